package org.feq.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.feq.syntax.parser.FeqParser;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree of a file.
 *
 * @param function the name of the unknown function, if the file has one
 * @param variable the name of the variable, if the file has one
 */
public record Document(@Nullable String function, @Nullable String variable, List<Statement> statements) {
    /** Reads a whole file. */
    public static Document parse(Source source) {
        Prose prose = new Prose();
        for (List<Lexeme> line : Lines.of(source)) {
            prose.read(line);
        }
        Operators.refuseWithoutEquation(source, prose);
        return of(prose.headings(), prose.clauses());
    }

    /** What the words have said, and the clauses that are left for the parser. */
    static Document of(List<Statement> headings, List<List<Lexeme>> written) {
        for (List<Lexeme> clause : written) {
            Operators.refuseWhole(clause);
        }
        List<List<Lexeme>> clauses =
                ImplicitDefinitions.mark(Expansions.asInitialValues(Expansions.byPowers(written, headings)));
        Vocabulary vocabulary = new Vocabulary(clauses);
        List<Statement> statements = new ArrayList<>(headings);
        for (List<Lexeme> clause : clauses) {
            statements.add(TreeBuilder.statement(vocabulary.classify(clause)));
        }
        return new Document(vocabulary.function(), vocabulary.variable(), List.copyOf(statements));
    }

    /** The powers to which the words assign the terms of the sequence. */
    public Statement.Powers powers() {
        return headings()
                .map(Statement.Heading::powers)
                .filter(powers -> !powers.equals(Statement.Powers.PLAIN))
                .findFirst()
                .orElse(Statement.Powers.PLAIN);
    }

    /** The index of the first term, if the words give it. */
    public OptionalInt offset() {
        return statements.stream()
                .filter(Statement.Offset.class::isInstance)
                .mapToInt(offset -> ((Statement.Offset) offset).index())
                .findFirst();
    }

    /** The same with some terms of the sequence, by their powers, as initial values that stand at a place. */
    public Document withTerms(Map<Integer, BigInteger> terms, Span place) {
        boolean exponential = headings().anyMatch(Statement.Heading::exponential);
        List<Statement> all = new ArrayList<>(statements);
        terms.forEach((power, term) -> {
            String value = "[z^" + power + "]f(z) = " + term + (exponential ? "/" + power + "!" : "");
            List<Lexeme> clause = new ArrayList<>();
            for (Lexeme lexeme : Lexeme.meaning(value, place)) {
                boolean called = lexeme.text().equals("f");
                String name = Objects.requireNonNullElse(called ? function : variable, lexeme.text());
                clause.add(
                        lexeme.is(FeqParser.NAME)
                                ? new Lexeme(called ? FeqParser.FUNCTION : FeqParser.NAME, name, place)
                                : lexeme);
            }
            all.add(TreeBuilder.statement(clause));
        });
        return new Document(function, variable, List.copyOf(all));
    }

    private Stream<Statement.Heading> headings() {
        return statements.stream()
                .filter(Statement.Heading.class::isInstance)
                .map(Statement.Heading.class::cast)
                .filter(heading ->
                        heading.function() == null || heading.function().equals(function));
    }

    /** Reads the {@code expect} lines alone, whatever is wrong with the others. */
    public static List<Statement> parseExpectations(Source source) {
        List<Statement> statements = new ArrayList<>();
        for (List<Lexeme> line : Lines.of(source)) {
            for (List<Lexeme> part : Keywords.statements(line)) {
                if (part.get(0).is(FeqParser.EXPECT)) {
                    statements.add(TreeBuilder.statement(Vocabulary.classifyClosed(part)));
                }
            }
        }
        return statements;
    }

    /** Reads a text that is one formula, such as the value of an option. */
    public static Syntax parseFormula(Source source) {
        List<Lexeme> lexemes = Lexeme.scan(source);
        if (lexemes.isEmpty()) {
            throw Span.beginning(source).invalid("the value is empty", "write a number");
        }
        return TreeBuilder.formula(Vocabulary.classifyClosed(lexemes));
    }
}
