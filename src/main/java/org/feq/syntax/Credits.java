package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COLON;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.ELLIPSIS;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.GF;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.OTHER;
import static org.feq.syntax.parser.FeqParser.TIMES;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.List;
import java.util.Set;

/** Removes what the OEIS puts at the two ends of a line: the entry's number, and who contributed it when. */
final class Credits {
    private static final Set<String> MONTHS =
            Set.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Set<String> REMARKS =
            Set.of("from", "start", "end", "corrected", "edited", "added", "simplified", "see", "cf");

    private Credits() {}

    static List<Lexeme> strip(List<Lexeme> whole) {
        List<Lexeme> rest = withPlainLabel(whole.subList(prefixLength(whole), whole.size()));
        if (Keywords.begins(rest)) {
            return rest;
        }
        List<Lexeme> line = withoutRecurrence(rest);
        boolean equation = Lexeme.find(line, EQUALS) >= 0;
        if (!equation && !line.isEmpty() && line.get(0).isWord(REMARKS)) {
            return List.of();
        }
        int end = line.size() - (equation ? markLength(line) : 0);
        for (int i = end - 1; i >= 0 && !line.get(i).is(EQUALS); i--) {
            boolean remark = line.get(i).is(OPEN) && isRemark(line.subList(0, end), i);
            if (remark || (line.get(i).is(MINUS) && isSignature(line, i))) {
                end = i;
            }
        }
        return line.subList(0, end);
    }

    /** Writes (1) for the "1." or "1)" of a list. In Mathematica, "2. f[z]" is a product. */
    private static List<Lexeme> withPlainLabel(List<Lexeme> line) {
        boolean listed = Lexeme.match(line, 0, NUMBER, DOT, NAME) || Lexeme.match(line, 0, NUMBER, CLOSE, NAME);
        return listed
                        && line.get(0).text().matches("\\d\\d?")
                        && Lexeme.reads(line, 3, "(")
                        && Lexeme.find(line, EQUALS) >= 0
                        && line.get(1).span().end() < line.get(2).span().start()
                ? Lexeme.fill("(?) ?", List.of(line.subList(0, 1), Lexeme.from(line, 2)))
                : line;
    }

    /** The length of a final "(*)" or "... (1)" after a bracket, by which a text refers to the equation. */
    private static int markLength(List<Lexeme> line) {
        int n = line.size();
        return Lexeme.match(line, n - 5, CLOSE, ELLIPSIS, OPEN, NUMBER, CLOSE)
                ? 4
                : Lexeme.match(line, n - 3, OPEN, TIMES, CLOSE) ? 3 : 0;
    }

    /** Drops a further sentence "Recurrence: …" after an equation, which says the same of the terms. */
    private static List<Lexeme> withoutRecurrence(List<Lexeme> line) {
        for (int i = Lexeme.find(line, EQUALS) + 1; i > 0 && i < line.size(); i++) {
            if (Lexeme.match(line, i, DOT, NAME, COLON)
                    && line.get(i + 1).lowerCase().equals("recurrence")) {
                return line.subList(0, i + 1);
            }
        }
        return line;
    }

    /** The length of "%F A014535" or "A014535". */
    private static int prefixLength(List<Lexeme> line) {
        boolean tagged = Lexeme.match(line, 0, OTHER, NAME)
                && line.get(0).text().equals("%")
                && line.get(1).text().length() == 1;
        int length = tagged ? 2 : 0;
        boolean numbered =
                length < line.size() && isEntry(line.get(length)) && !(Lexeme.isPlainCall(line, length) && !tagged);
        return numbered ? length + 1 : length;
    }

    /** Whether this is the number of an OEIS entry. */
    static boolean isEntry(Lexeme lexeme) {
        String text = lexeme.text();
        return text.length() == 7 && text.startsWith("A") && Lexeme.isDigits(text.substring(1));
    }

    /** Whether the line ends in brackets such as "[From _Name_, date]", "[Odlyzko, 1982]" or "(End)". */
    private static boolean isRemark(List<Lexeme> line, int open) {
        if (open + 2 >= line.size()
                || Lines.isOperator(line.get(open + 2))
                || (open > 0 && Lines.isOperator(line.get(open - 1)))) {
            return false;
        }
        Lexeme word = line.get(open + 1);
        boolean author = word.is(NAME)
                && word.text().length() > 3
                && Character.isUpperCase(word.text().charAt(0))
                && !line.get(open + 2).is(OPEN)
                && (Lexeme.match(line, open - 1, DOT)
                        || (line.get(open).text().equals("[") && Lexeme.match(line, open - 1, CLOSE)));
        int close = Lexeme.closing(line, open);
        boolean last = close + 1 >= line.size()
                || (close + 2 == line.size() && line.get(close + 1).is(DOT));
        // In a sentence, a long word that is nowhere else is no factor: "(conjectured)", "(Odlyzko, p. 180)".
        boolean aside = word.text().matches("\\p{L}{8,}|\\p{Lu}\\p{Ll}{5,}")
                && !word.isCommand()
                && Lexeme.find(line, GF) >= 0
                && Lexeme.match(line, open - 1, CLOSE)
                && !line.get(open + 2).is(OPEN)
                && word.span().source().text().indexOf(word.text())
                        == word.span().source().text().lastIndexOf(word.text());
        return last && (author || aside || word.isWord(REMARKS) || isCredit(line.subList(open + 1, close)));
    }

    /** Whether some words start with "_Name_", or end in a year after a comma or a day. */
    private static boolean isCredit(List<Lexeme> words) {
        int end = words.size() - 1;
        return Lexeme.match(words, 0, UNDERSCORE, NAME)
                || (end > 1
                        && words.get(0).is(NAME)
                        && words.get(end).text().matches("(19|20)\\d\\d")
                        && (words.get(end - 1).is(NUMBER)
                                || (words.get(end - 1).is(COMMA)
                                        && words.get(end - 2).text().length() > 2)));
    }

    /** "- _Name_", or "- Name Surname, Jul 10 2006" as a browser copies it. */
    private static boolean isSignature(List<Lexeme> line, int dash) {
        if (dash + 1 < line.size() && line.get(dash + 1).text().equals("_")) {
            return true;
        }
        int words = 0;
        for (int i = dash + 1; i < line.size() && i < dash + 40; i++) {
            Lexeme lexeme = line.get(i);
            if (lexeme.isWord(MONTHS) && Lexeme.match(line, i + 1, NUMBER)) {
                return words > 0;
            }
            // An address, as in "(name(AT)example.org)".
            if (lexeme.is(OPEN)
                    && words > 1
                    && line.get(i - 1).span().end() < lexeme.span().start()) {
                i = Lexeme.closing(line, i);
                continue;
            }
            // In "- x. - Name" and "- x - Name" the first dash is a minus sign.
            boolean hyphen = lexeme.is(MINUS)
                    && words > 0
                    && line.get(i - 1).text().length() > 1
                    && line.get(i - 1).span().end() == lexeme.span().start();
            boolean inName = lexeme.is(DOT) || lexeme.is(COMMA) || lexeme.text().equals("'") || hyphen;
            if (!lexeme.is(NAME) && !inName) {
                return false;
            }
            if (words == 0 && !Character.isUpperCase(lexeme.text().codePointAt(0))) {
                return false;
            }
            words++;
        }
        return false;
    }
}
