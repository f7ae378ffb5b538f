package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.DIVIDE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.GF;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.SUPERSCRIPT;
import static org.feq.syntax.parser.FeqParser.TIMES;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what the words around an equation say of its series: its name, its kind, and where it starts. */
final class Headings {
    private static final Set<String> ABBREVIATIONS = Set.of("gf", "ogf", "egf");
    private static final Set<String> ORDINARY = Set.of("gf", "ogf");
    private static final Set<String> EXPONENTIAL = Set.of("egf", "exponential");
    private static final Set<String> OTHER_KINDS = Set.of("dirichlet", "logarithmic", "lambert");
    private static final Set<String> ENDS = Set.of("which", "such", "is");

    /** A(x) = Sum_{n>=0} a(n) x^n, perhaps over n!, without spaces, braces and multiplication signs. */
    private static final String SERIES = "([^(]+)\\(([^)]+)\\)=(?i:sum)_?(\\w)(>=|=|≥|geq?|>)(-?\\d{1,3})"
            + "(?:(?:\\.\\.|\\^)(?i:oo|inf|infty|infinity|∞))?(\\w)(?:\\(\\3\\)|_\\3)\\2\\^\\3(/\\3!)?";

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
        return new Statement.Heading(Lexeme.spanOf(words), isExponential(words), function(words), null, 0);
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
        Matcher series = series(sum);
        if (series == null) {
            throw Lexeme.spanOf(sum)
                    .outside(
                            "this series is neither an ordinary nor an exponential generating function",
                            "keep only the equation to get the Taylor coefficients of its solution");
        }
        int firstIndex = Integer.parseInt(series.group(5)) + (series.group(4).equals(">") ? 1 : 0);
        boolean exponential = isExponential(words) || series.group(7) != null;
        return new Statement.Heading(Lexeme.spanOf(words), exponential, series.group(1), series.group(6), firstIndex);
    }

    private static @Nullable Matcher series(List<Lexeme> sum) {
        if (sum.size() > 50) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (Lexeme lexeme : sum) {
            boolean mute = lexeme.is(TIMES) || "{},:".contains(lexeme.text());
            text.append(mute ? "" : lexeme.text());
        }
        Matcher matcher = Pattern.compile(SERIES).matcher(text);
        return matcher.matches() ? matcher : null;
    }

    /** In "Expansion of A(x)^2, where A(x) satisfies", the sequence is not that of the equation. */
    private static void requireNoArithmetic(List<Lexeme> words) {
        for (Lexeme word : words) {
            if (List.of(PLUS, TIMES, DIVIDE, POWER, SUPERSCRIPT, EQUALS).contains(word.type())) {
                throw word.span()
                        .invalid(
                                "the words before the equation hold a formula",
                                "keep only the equation; feq gives the coefficients of the function that it defines");
            }
        }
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
