package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COLON;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.COMPARISON;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.GF;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.RANGE;
import static org.feq.syntax.parser.FeqParser.SEMICOLON;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes the formulas out of sentences such as "G.f. A(x) satisfies: (1) A(x) = …, with A(0) = 1.". */
final class Prose {
    /** Words that end the introduction of an equation. */
    static final Set<String> VERBS =
            Set.of("satisfies", "satisfy", "satisfying", "obeys", "solves", "that", "by", "then");

    /** Words after which a formula starts. */
    private static final Set<String> OPENERS =
            Set.of(("equation relation identity recursion have get obtain find is gives yields"
                            + " put set take choose fix assume suppose define consider solve namely reads becomes")
                    .split(" "));

    private static final Set<String> FILLERS =
            Set.of(("the following functional equation equations formula formulas formulae identity identities"
                            + " relation relations also initial condition conditions value values")
                    .split(" "));
    private static final Set<String> CONJUNCTIONS = Set.of("with", "where", "and", "for", "when");
    private static final Set<String> CONSEQUENCES =
            Set.of(("if provided thus hence therefore whence so which equivalently or since because"
                            + " implies iff rightarrow longrightarrow leftrightarrow")
                    .split(" "));
    private static final Set<String> COPULAS = Set.of("is", "be", "being", "denotes");
    private static final Set<String> PREPOSITIONS = Set.of("of", "to");
    private static final Set<String> ASIDES = Set.of("see", "cf");
    private static final Set<String> BEFORE_OFFSET = Set.of("with", "for", "at", "using", "starting", "an");
    private static final Set<String> SUBLABELS = Set.of("a", "b", "c", "d");

    private final List<Statement> headings = new ArrayList<>();
    private final List<List<Lexeme>> clauses = new ArrayList<>();
    private final Map<String, List<Lexeme>> famous = new LinkedHashMap<>();

    private boolean labelled;

    /** What the prose has said of the series. */
    List<Statement> headings() {
        return headings;
    }

    /** Whether a formula had a number before it. */
    boolean isLabelled() {
        return labelled;
    }

    /** Whether a word such as "where" ties what follows to a formula before it. */
    static boolean continuesSentence(Lexeme word) {
        return word.isWord(CONJUNCTIONS) || word.lowerCase().equals("here");
    }

    /** Whether this word ends a formula. */
    static boolean isConnective(Lexeme word) {
        return word.isWord(CONJUNCTIONS) || word.isWord(CONSEQUENCES);
    }

    /** The length of "thus", "i.e." or other words that start a consequence at a position; 0 if none do. */
    static int connectiveLength(List<Lexeme> line, int i) {
        String word = line.get(i).lowerCase();
        if ((word.equals("i") && Lexeme.reads(line, i + 1, ".", "e", "."))
                || (word.equals("e") && Lexeme.reads(line, i + 1, ".", "g", "."))) {
            return 4;
        }
        if ((word.equals("that") && Lexeme.reads(line, i + 1, "is"))
                || (word.equals("so") && Lexeme.reads(line, i + 1, "that"))) {
            return 2;
        }
        return line.get(i).isWord(CONSEQUENCES)
                        && !isOperand(line, i)
                        && !Lexeme.match(line, i + 1, EQUALS)
                        && !(word.equals("if") && Lexeme.match(line, i + 1, OPEN))
                ? 1
                : 0;
    }

    /** The statements that are left for the parser. */
    List<List<Lexeme>> clauses() {
        Map<String, List<Lexeme>> undefined = new LinkedHashMap<>(famous);
        for (List<Lexeme> clause : clauses) {
            Clauses.defined(clause).ifPresent(undefined::remove);
        }
        List<List<Lexeme>> all = new ArrayList<>(clauses);
        all.addAll(undefined.values());
        return all;
    }

    void read(List<Lexeme> whole) {
        List<Lexeme> line = withoutOffset(whole);
        Optional<Headings.Phrase> phrase = Headings.ofCoefficient(line);
        if (phrase.isPresent()) {
            headings.add(phrase.get().heading());
            line = Lexeme.from(line, phrase.get().length());
        }
        for (List<Lexeme> part : Keywords.statements(Keywords.begins(line) ? line : withoutIntroduction(line))) {
            if (Keywords.isKeyword(part.get(0)) && !part.get(0).is(LET)) {
                clauses.add(part);
            } else {
                split(withoutAsideBrackets(withoutIntroduction(part)));
            }
        }
    }

    /** Takes out "with offset 1", "(offset 1)" or a line "offset 1". */
    private List<Lexeme> withoutOffset(List<Lexeme> line) {
        for (int i = 0; i < line.size(); i++) {
            int number = Lexeme.match(line, i + 1, COLON) || Lexeme.reads(line, i + 1, "of") ? i + 2 : i + 1;
            boolean negative = Lexeme.match(line, number, MINUS) && !isOperand(line, i);
            number += negative ? 1 : 0;
            if (!line.get(i).lowerCase().equals("offset")
                    || number >= line.size()
                    || !line.get(number).text().matches("\\d{1,3}")) {
                continue;
            }
            headings.add(new Statement.Offset(
                    line.get(i).span().to(line.get(number).span()),
                    Integer.parseInt(line.get(number).text()) * (negative ? -1 : 1)));
            int start = i;
            int end = Lexeme.match(line, number + 1, COMMA, NUMBER) && touchesNumbers(line, number + 1)
                    ? number + 3
                    : number + 1;
            while (start > 0 && line.get(start - 1).isWord(BEFORE_OFFSET)) {
                start--;
            }
            boolean bracketed = Lexeme.match(line, start - 1, OPEN) && Lexeme.match(line, end, CLOSE);
            List<Lexeme> rest = new ArrayList<>(line.subList(0, bracketed ? start - 1 : start));
            rest.addAll(Lexeme.from(line, bracketed ? end + 1 : end));
            return rest;
        }
        return line;
    }

    private List<Lexeme> withoutIntroduction(List<Lexeme> line) {
        int length = introductionLength(line);
        if (length == 0) {
            return line;
        }
        headings.add(Headings.of(line.subList(0, length)));
        return line.subList(Lexeme.match(line, length, EQUALS) ? length + 1 : length, line.size());
    }

    /** The introduction runs to the verb, or else over "G.f." or to a colon. */
    static int introductionLength(List<Lexeme> line) {
        boolean equation = Lexeme.find(line, EQUALS) >= 0;
        int length = 0;
        for (int i = 0, depth = 0; i < line.size(); i++) {
            Lexeme lexeme = line.get(i);
            depth += lexeme.nesting();
            if (depth > 0) {
                continue;
            }
            boolean solution = i > 0 && line.get(i - 1).lowerCase().equals("solution") && lexeme.isWord(PREPOSITIONS);
            if (solution || (lexeme.isWord(VERBS) && !isOperand(line, i))) {
                return equation ? lastOpener(line, i + 1) : i + 1;
            }
            if ((lexeme.is(EQUALS) && !Headings.isSum(line, i + 1))
                    || (lexeme.is(SEMICOLON) && Keywords.begins(line.subList(i + 1, line.size())))) {
                break;
            }
            if (lexeme.is(COLON) || Headings.namesKind(line, i)) {
                length = i + 1;
            }
            if (lexeme.isWord(COPULAS) && length == 0 && !equation) {
                return 0;
            }
        }
        return equation && !Keywords.begins(line) ? lastOpener(line, length) : length;
    }

    /** The end of the last word such as "equation" or "satisfies" in the run of words from a position on. */
    private static int lastOpener(List<Lexeme> line, int from) {
        int end = from;
        for (int i = from; i + 1 < line.size(); i++) {
            Lexeme word = line.get(i);
            boolean hyphen = Lexeme.match(line, i - 1, NAME, MINUS, NAME)
                    && line.get(i - 1).text().length() > 2;
            if (Lexeme.isPlainCall(line, i) && Lexeme.match(line, i + 4, NAME)) {
                i += 3;
            } else if (!word.is(NAME) && !word.is(COMMA) && !word.is(GF) && !hyphen) {
                break;
            }
            Lexeme next = line.get(i + 1);
            boolean operand =
                    Lines.isOperator(next) || word.span().end() == next.span().start();
            end = (word.isWord(OPENERS) || word.isWord(VERBS)) && !operand ? i + 1 : end;
        }
        return end;
    }

    private static boolean isOperand(List<Lexeme> line, int i) {
        return i > 0 && Lines.isOperator(line.get(i - 1));
    }

    /** Opens up a final "(with A(0) = 1)". */
    private static List<Lexeme> withoutAsideBrackets(List<Lexeme> line) {
        int close = line.size() - (Lexeme.match(line, line.size() - 1, DOT) ? 2 : 1);
        if (!Lexeme.match(line, close, CLOSE)) {
            return line;
        }
        int open = Lexeme.opening(line, close);
        if (open < 0 || !line.get(open + 1).isWord(CONJUNCTIONS)) {
            return line;
        }
        List<Lexeme> opened = new ArrayList<>(line.subList(0, open));
        opened.addAll(line.subList(open + 1, close));
        return opened;
    }

    private void split(List<Lexeme> line) {
        boolean remark = false;
        for (int start = 0, end = 0, depth = 0; end <= line.size(); end++) {
            if (end < line.size() && (depth > 0 || !separates(line, start, end))) {
                depth += line.get(end).nesting();
                continue;
            }
            List<Lexeme> clause = line.subList(start, end);
            boolean range = start > 0 && line.get(start - 1).lowerCase().equals("for");
            start = end + 1;
            if (Lexeme.find(clause, EQUALS) < 0) {
                // Words go on to the next formula: "is the Catalan function, see A000108", "for |x| < 1".
                remark |= range
                        || (!clauses.isEmpty() && Lexeme.find(clause, COMPARISON) >= 0)
                        || (!clause.isEmpty() && clause.get(0).isWord(ASIDES));
                if (remark) {
                    continue;
                }
            }
            boolean introduced = Lexeme.match(clause, 0, NAME, NAME)
                    && clause.get(0).text().length() > 1
                    && lastOpener(clause, 0) > 0
                    && Lexeme.find(clause, EQUALS) >= 0;
            remark = add(withoutLabel(withoutFillers(introduced ? withoutIntroduction(clause) : clause)));
        }
    }

    private static boolean separates(List<Lexeme> line, int start, int i) {
        Lexeme lexeme = line.get(i);
        if (lexeme.is(COLON) || lexeme.lowerCase().equals("for")) {
            // "is the g.f. for the Catalan numbers: C(x) = …"
            return lexeme.is(COLON)
                    ? copula(line.subList(start, i)) < i - start
                    : !Lexeme.match(line, i + 1, OPEN, NAME, EQUALS) && (i == 0 || !Headings.namesKind(line, i - 1));
        }
        if (lexeme.is(COMMA) && touchesNumbers(line, i) && !Lexeme.match(line, i + 2, NAME)) {
            throw line.get(i - 1)
                    .span()
                    .to(line.get(i + 1).span())
                    .invalid("a number has a comma in it", "write decimals with a point, and no separators: 0.5, 1000");
        }
        return lexeme.is(COMMA) || lexeme.is(DOT) || lexeme.is(RANGE) || lexeme.isWord(CONJUNCTIONS);
    }

    static boolean touchesNumbers(List<Lexeme> line, int comma) {
        return Lexeme.match(line, comma - 1, NUMBER, COMMA, NUMBER)
                && line.get(comma - 1).span().end() + 1
                        == line.get(comma + 1).span().start();
    }

    /** The position of the first "is", or the length of the clause. */
    private static int copula(List<Lexeme> clause) {
        int end = 0;
        while (end < clause.size() && !clause.get(end).isWord(COPULAS)) {
            end++;
        }
        return end;
    }

    /** Files a clause, and tells whether it ends in words. */
    private boolean add(List<Lexeme> clause) {
        int name = Lexeme.match(clause, 0, LET) ? 1 : 0;
        int words = name + (Lexeme.isPlainCall(clause, name) ? 4 : 1);
        if (Lexeme.match(clause, name, NAME) && words + 1 < clause.size()) {
            Optional<List<Lexeme>> definition =
                    FamousSeries.definition(clause.get(name), clause.subList(words, clause.size()));
            if (definition.isPresent()) {
                famous.put(clause.get(name).text(), definition.get());
                return true;
            }
        }
        int end = copula(clause);
        if (Lexeme.find(clause.subList(end, clause.size()), EQUALS) >= 0) {
            throw Lexeme.spanOf(clause.subList(end, clause.size()))
                    .invalid("feq does not understand these words", "write the formula in them on a line of its own");
        }
        List<Lexeme> formula = clause.subList(0, end);
        int first = Lexeme.match(formula, 0, LET) ? 1 : 0;
        boolean bareName = formula.size() == first + 4 && Lexeme.isPlainCall(formula, first);
        if (bareName && (end < clause.size() || !headings.isEmpty())) {
            headings.add(Headings.ofDescription(clause));
        } else if (Headings.definesSeries(formula)) {
            headings.add(Headings.of(formula));
        } else if (!formula.isEmpty()) {
            famous.putAll(FamousSeries.calledByNumber(formula));
            clauses.add(formula);
        }
        return end < clause.size();
    }

    private static List<Lexeme> withoutFillers(List<Lexeme> clause) {
        int start = 0;
        while (start < clause.size()
                && (clause.get(start).is(COLON)
                        || (clause.get(start).isWord(FILLERS) && !Lexeme.isPlainCall(clause, start)))) {
            start++;
        }
        return clause.subList(start, clause.size());
    }

    /** Drops a leading "(1)", "(1.a)" or, in prose, "(1a)". */
    private List<Lexeme> withoutLabel(List<Lexeme> clause) {
        int length = 0;
        if (Lexeme.match(clause, 0, OPEN, NUMBER, CLOSE)) {
            length = 3;
        } else if (Lexeme.match(clause, 0, OPEN, NUMBER, DOT, NAME, CLOSE)) {
            length = 5;
        } else if (Lexeme.match(clause, 0, OPEN, NUMBER, NAME, CLOSE) && !headings.isEmpty()) {
            length = clause.get(2).isWord(SUBLABELS) ? 4 : 0;
        }
        if (length == 0 || length == clause.size()) {
            return clause.subList(length, clause.size());
        }
        Lexeme next = clause.get(length);
        if (Lines.isOperator(next) && !next.is(MINUS)) {
            return clause;
        }
        Span label = Lexeme.spanOf(clause.subList(0, length));
        String number = clause.get(1).text();
        boolean apart = label.end() < next.span().start() || number.equals("1");
        if (!apart || next.is(MINUS) || !Lexeme.isDigits(number)) {
            throw label.invalid(
                    label.quoted() + " can be read two ways: as the number of the equation, or as a part of it",
                    "remove it, or remove its brackets");
        }
        labelled = true;
        return clause.subList(length, clause.size());
    }
}
