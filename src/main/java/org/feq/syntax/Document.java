package org.feq.syntax;

import java.util.ArrayList;
import java.util.List;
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
        List<List<Lexeme>> clauses = ImplicitDefinitions.mark(prose.clauses());
        Vocabulary vocabulary = new Vocabulary(clauses);
        List<Statement> statements = new ArrayList<>(prose.headings());
        for (List<Lexeme> clause : clauses) {
            statements.add(TreeBuilder.statement(vocabulary.classify(clause)));
        }
        return new Document(vocabulary.function(), vocabulary.variable(), List.copyOf(statements));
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
