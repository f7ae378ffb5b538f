package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.DIVIDE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.GF;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.SUPERSCRIPT;
import static org.feq.syntax.parser.FeqParser.TIMES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feq.error.FeqException;
import org.jspecify.annotations.Nullable;

/** Reads what the words around an equation say of its series: its name, its kind, and where it starts. */
final class Headings {
    private static final Set<String> ABBREVIATIONS = Set.of("gf", "ogf", "egf");
    private static final Set<String> ORDINARY = Set.of("gf", "ogf");
    private static final Set<String> EXPONENTIAL = Set.of("egf", "exponential");
    private static final Set<String> OTHER_KINDS = Set.of("dirichlet", "logarithmic", "lambert");
    private static final Set<String> ENDS = Set.of("which", "such", "is");

    /** The patterns are for a text without spaces, braces, commas and multiplication signs. */
    private static final String BOUND = "(?<above>>=|=|≥|\\\\ge(?:q|qslant)?|geq?|>)(?<first>-?\\d{1,3})";

    private static final String SERIES = "=(?i:sum)(?:_?(?<n>\\w)" + BOUND
            + "(?:(?:\\.\\.|\\^)\\(?\\+?(?i:oo|infty|infinity|inf|∞)\\)?)?|_(?<alone>\\w))?(?<term>.*)";

    /** The factors a(n), x^n and n!, as T, P and N, in the orders that people write. */
    private static final Set<String> TERMS =
            Set.of("TP", "PT", "TP/N", "T/NP", "(T/N)P", "T(P/N)", "FTNP", "TFPN", "FTPN");

    private static final String COEFFICIENT = "(?:(?<a>\\w)(?:\\(n\\)|_n)(?:=|is))?(?i:the)?(?<scaled>n!)?"
            + "(?:(?i:coefficients?of)(?<words>\\w\\^.*?)(?:(?:for)?n" + BOUND
            + ")?(?:in|of)[a-zA-Z.]*?|\\[(?<sign>\\w\\^.*)\\])";

    private static final String LETTER =
            "(?:var)?(?:phi|psi|theta|rho|sigma|epsilon|pi)|alpha|beta|gamma|delta|kappa|lambda|mu|nu|tau|omega|\\p{L}";

    private static final int LONGEST = 60;

    /** A heading, and the number of lexemes that say it. */
    record Phrase(Statement.Heading heading, int length) {}

    private Headings() {}

    /** Whether "g.f.", "egf" or "generating function" ends at a position. */
    static boolean namesKind(List<Lexeme> line, int i) {
        Lexeme lexeme = line.get(i);
        return lexeme.is(GF)
                || (lexeme.isWord(ABBREVIATIONS) && !Lexeme.match(line, i + 1, OPEN))
                || (i > 0
                        && line.get(i - 1).lowerCase().equals("generating")
                        && lexeme.lowerCase().equals("function"));
    }

    static boolean isSum(List<Lexeme> line, int i) {
        return Lexeme.match(line, i, NAME)
                && (line.get(i).lowerCase().equals("sum")
                        || line.get(i).lowerCase().startsWith("sum_"));
    }

    static boolean definesSeries(List<Lexeme> clause) {
        return Lexeme.isPlainCall(clause, 0) && isSum(clause, 5) && series(clause) != null;
    }

    /** The heading of "A(x) is the e.g.f. of this sequence". */
    static Statement.Heading ofDescription(List<Lexeme> words) {
        return new Statement.Heading(
                Lexeme.spanOf(words), isExponential(words), function(words), null, 0, Statement.Powers.PLAIN);
    }

    /** The heading of "E.g.f. A(x) satisfies" or "G.f. A(x) = Sum_{n>=1} a(n)*x^n satisfies". */
    static Statement.Heading of(List<Lexeme> words) {
        int equals = Lexeme.find(words, EQUALS);
        while (equals >= 0 && equals < words.size() && !isSum(words, equals + 1)) {
            equals++;
        }
        if (equals < 0 || equals == words.size()) {
            requireNoArithmetic(words);
            return ofDescription(words);
        }
        int start = Math.max(0, equals - 4);
        requireNoArithmetic(words.subList(0, start));
        int end = equals + 1;
        while (end < words.size()
                && !words.get(end).isWord(Prose.VERBS)
                && !words.get(end).isWord(ENDS)) {
            end++;
        }
        List<Lexeme> sum = words.subList(start, end);
        Statement.Heading series = series(sum);
        if (series == null) {
            throw Lexeme.spanOf(sum)
                    .outside(
                            "this series is neither an ordinary nor an exponential generating function",
                            "keep only the equation to get the Taylor coefficients of its solution");
        }
        return new Statement.Heading(
                Lexeme.spanOf(words),
                isExponential(words) || series.exponential(),
                series.function(),
                series.sequence(),
                series.firstIndex(),
                series.powers());
    }

    /** The heading of A(x) = Sum_{n>=1} a(n) x^n, perhaps over n!, or in powers such as x^(2n-1). */
    private static Statement.@Nullable Heading series(List<Lexeme> sum) {
        if (sum.size() > LONGEST || !Lexeme.isPlainCall(sum, 0)) {
            return null;
        }
        Matcher series = Pattern.compile(SERIES).matcher(squeezed(Lexeme.from(sum, 4)));
        if (!series.matches()) {
            return null;
        }
        String index = series.group("n") != null
                ? series.group("n")
                : series.group("alone") != null ? series.group("alone") : "n";
        String term = series.group("term").replaceAll("\\\\[dt]?frac", "#");
        Matcher sequence = Pattern.compile("(" + LETTER + ")(?:\\(" + index + "\\)|_" + index + ")")
                .matcher(term);
        Matcher power = power(sum.get(2).text(), index).matcher(term);
        if (!sequence.find() || !power.find()) {
            return null;
        }
        String shape = term.replace(power.group(), "<P>")
                .replace(sequence.group(), "<T>")
                .replace(factorial(power, index), "<N>");
        if (!TERMS.contains(shape.replaceAll("<(.)>", "$1").replace('#', 'F'))
                || !shape.replaceAll("<.>|[#/()]", "").isEmpty()) {
            return null;
        }
        return heading(sum, shape.contains("<N>"), sum.get(0).text(), sequence.group(1), series, powers(power));
    }

    /** The words "a(n) = coefficient of x^n in A(x)" or "a(n) = n! [x^n] A(x)", if a line starts with such. */
    static Optional<Phrase> ofCoefficient(List<Lexeme> line) {
        int call = Lexeme.isPlainCall(line, 0) ? 4 : 0;
        boolean said = false;
        for (; call < Math.min(line.size(), LONGEST) && !Lexeme.isPlainCall(line, call); call++) {
            said |= line.get(call).lowerCase().startsWith("coefficient")
                    || (Lexeme.reads(line, call, "[") && Lexeme.reads(line, 2, "n"));
        }
        if (!said || !Lexeme.isPlainCall(line, call)) {
            return Optional.empty();
        }
        Matcher phrase = Pattern.compile(COEFFICIENT).matcher(squeezed(line.subList(0, call)));
        if (!phrase.matches()) {
            return Optional.empty();
        }
        String term = phrase.group("words") != null ? phrase.group("words") : phrase.group("sign");
        Matcher power = power(line.get(call + 2).text(), "n").matcher(term);
        if (!power.lookingAt()) {
            return Optional.empty();
        }
        String divisor = term.substring(power.end());
        boolean scaled = phrase.group("scaled") != null;
        boolean plain = powers(power).equals(Statement.Powers.PLAIN);
        if (divisor.isEmpty() ? scaled && !plain : scaled || !divisor.equals("/" + factorial(power, "n"))) {
            return Optional.empty();
        }
        // In "… in A(x) = x + A(x^2)" the name starts the equation too.
        boolean equation = Lexeme.match(line, call + 4, EQUALS);
        if (!equation
                && call + 4 < line.size()
                && (Lines.isOperator(line.get(call + 4)) || line.get(call + 4).is(SUPERSCRIPT))) {
            throw holdsFormula(line.get(call + 4));
        }
        List<Lexeme> words = line.subList(0, call + 4);
        boolean exponential = scaled || !divisor.isEmpty() || isExponential(words);
        Statement.Heading heading =
                heading(words, exponential, line.get(call).text(), phrase.group("a"), phrase, powers(power));
        return Optional.of(new Phrase(heading, call));
    }

    private static Statement.Heading heading(
            List<Lexeme> words,
            boolean exponential,
            String function,
            @Nullable String sequence,
            Matcher bound,
            Statement.Powers powers) {
        int first = 0;
        if (bound.group("first") != null) {
            first = powers.of(Integer.parseInt(bound.group("first"))
                    + (bound.group("above").equals(">") ? 1 : 0));
        }
        if (first > LanguageLimits.DEGREE) {
            throw Lexeme.spanOf(words)
                    .pastLimit("the first power of the series", LanguageLimits.DEGREE, "keep only the equation");
        }
        return new Statement.Heading(Lexeme.spanOf(words), exponential, function, sequence, first, powers);
    }

    /** x^n, x^(n), x^(2n-1) and the like. */
    private static Pattern power(String variable, String index) {
        return Pattern.compile(
                Pattern.quote(variable) + "\\^(?:" + index + "|\\((([1-9]?)" + index + "([+-]\\d{1,2})?)\\))");
    }

    private static Statement.Powers powers(Matcher power) {
        boolean step = power.group(2) != null && !power.group(2).isEmpty();
        return new Statement.Powers(
                step ? Integer.parseInt(power.group(2)) : 1,
                power.group(3) == null ? 0 : Integer.parseInt(power.group(3)));
    }

    private static String factorial(Matcher power, String index) {
        return power.group(1) == null || power.group(1).equals(index) ? index + "!" : "(" + power.group(1) + ")!";
    }

    /** The text without spaces, commas, multiplication signs and braces; those of an exponent become round brackets. */
    private static String squeezed(List<Lexeme> words) {
        StringBuilder text = new StringBuilder();
        int exponentEnd = -1;
        for (int i = 0; i < words.size(); i++) {
            Lexeme lexeme = words.get(i);
            if (Lexeme.match(words, i - 1, POWER, OPEN)) {
                exponentEnd = Lexeme.closing(words, i);
                text.append('(');
            } else if (i == exponentEnd) {
                text.append(')');
            } else if (!lexeme.is(TIMES) && !"{},:".contains(lexeme.text())) {
                text.append(lexeme.is(MINUS) ? "-" : lexeme.is(EQUALS) ? "=" : lexeme.text());
            }
        }
        return text.toString();
    }

    /** In "Expansion of A(x)^2, where A(x) satisfies", the sequence is not that of the equation. */
    private static void requireNoArithmetic(List<Lexeme> words) {
        for (Lexeme word : words) {
            if (List.of(PLUS, TIMES, DIVIDE, POWER, SUPERSCRIPT, EQUALS).contains(word.type())) {
                throw holdsFormula(word);
            }
        }
    }

    private static FeqException holdsFormula(Lexeme sign) {
        return sign.span()
                .invalid(
                        "the words before the equation hold a formula",
                        "keep only the equation; feq gives the coefficients of the function that it defines");
    }

    private static @Nullable String function(List<Lexeme> words) {
        for (int i = 0; i < words.size(); i++) {
            // a(n) is the sequence.
            if (Lexeme.isPlainCall(words, i)
                    && !words.get(i + 2).text().equals("n")
                    && words.get(i + 2).text().length() <= 2) {
                return words.get(i).text();
            }
        }
        return null;
    }

    private static boolean isExponential(List<Lexeme> words) {
        boolean exponential = false;
        for (Lexeme word : words) {
            String kind = word.lowerCase().replace(".", "").replace(" ", "");
            if (word.isWord(OTHER_KINDS) || (word.is(GF) && !ORDINARY.contains(kind) && !kind.equals("egf"))) {
                throw word.span()
                        .outside(
                                "only ordinary and exponential generating functions are covered",
                                "keep only the equation to get the Taylor coefficients of its solution");
            }
            exponential |= EXPONENTIAL.contains(kind);
        }
        return exponential;
    }
}
