package org.feq.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.feq.syntax.parser.FeqLexer;
import org.feq.syntax.parser.FeqParser;

/** A token of the grammar. The text of a name is in its plain form: {@code \Phi} is Phi, and an italic x is x. */
record Lexeme(int type, String text, Span span) {
    /** LaTeX commands that end before a digit, where a name would go on. */
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(?:(?:[cdst]|nice)?frac|sqrt|cdot|times|q?quad|over|[lgn]eq?|equiv|eqno|displaystyle)(?=\\d)");

    static List<Lexeme> scan(Source source) {
        return scan(List.of(source.whole()));
    }

    /** The lexemes of some parts of a source, one after another. */
    static List<Lexeme> scan(List<Span> parts) {
        List<Lexeme> lexemes = new ArrayList<>();
        int depth = 0;
        for (Span part : parts) {
            CharStream text = CharStreams.fromString(part.text());
            FeqLexer lexer = new FeqLexer(text);
            for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
                int type = token.getType();
                Span span = part.part(token.getStartIndex(), token.getStopIndex() + 1);
                Matcher command =
                        type == FeqParser.NAME && span.text().startsWith("\\") ? COMMAND.matcher(span.text()) : null;
                if (command != null && command.lookingAt()) {
                    lexemes.addAll(scan(List.of(span.part(0, command.end()))));
                    text.seek(token.getStartIndex() + command.end());
                    continue;
                }
                depth = Math.max(0, depth + nesting(type));
                if (depth > LanguageLimits.NESTING) {
                    throw span.pastLimit("the nesting of brackets", LanguageLimits.NESTING, "multiply the formula out");
                }
                if (type == FeqParser.NEWLINE
                        && (lexemes.isEmpty() || last(lexemes).is(type))) {
                    continue;
                }
                requireFew(lexemes.size() + 1, span);
                if (type == FeqParser.NAME && span.end() - span.start() > LanguageLimits.NAME_LENGTH) {
                    throw span.pastLimit("the length of this name", LanguageLimits.NAME_LENGTH, "choose a shorter one");
                }
                lexemes.add(new Lexeme(type, type == FeqParser.NAME ? plainName(span.text()) : span.text(), span));
            }
        }
        return lexemes;
    }

    static void requireFew(long count, Span place) {
        if (count > LanguageLimits.TOKENS) {
            throw place.pastLimit("the number of numbers, names and signs", LanguageLimits.TOKENS, "shorten the file");
        }
    }

    /**
     * The lexemes of a template in which each {@code ?} stands for the next of some parts. What the template adds takes
     * its place in the source from the part before it, or else from the first.
     */
    static List<Lexeme> fill(String template, List<List<Lexeme>> parts) {
        List<Lexeme> lexemes = new ArrayList<>();
        int next = 0;
        for (Lexeme lexeme : scan(Source.of("", template))) {
            if (lexeme.text.equals("?")) {
                lexemes.addAll(parts.get(next++));
            } else {
                Span span = (lexemes.isEmpty() ? parts.get(0).get(0) : last(lexemes)).span;
                lexemes.add(new Lexeme(lexeme.type, lexeme.text, span));
            }
        }
        return lexemes;
    }

    /** The lexemes of a formula that some words stand for. Messages about it point at the words. */
    static List<Lexeme> meaning(String formula, Span words) {
        List<Lexeme> lexemes = new ArrayList<>();
        for (Lexeme lexeme : scan(Source.of("", formula))) {
            lexemes.add(new Lexeme(lexeme.type, lexeme.text, words));
        }
        return lexemes;
    }

    private static String plainName(String text) {
        return switch (text) {
            case "√" -> "sqrt";
            case "∑" -> "sum";
            case "∏" -> "product";
            case "∫" -> "integral";
            default ->
                text.startsWith("\\[")
                        ? namedCharacter(text.substring(2, text.length() - 1))
                        : plain(
                                text.endsWith("}")
                                        ? text.substring(text.indexOf('{') + 1, text.length() - 1)
                                        : text.replace("\\", ""));
        };
    }

    /** Mathematica's Phi is the letter phi, and its CapitalPhi is Phi. */
    private static String namedCharacter(String name) {
        return name.matches("Capital.+")
                ? name.substring("Capital".length())
                : name.replace("Curly", "var").toLowerCase(Locale.ROOT);
    }

    /** The text with raised, lowered and styled characters replaced by ordinary ones. */
    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
            }
        }
        return text;
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    static Lexeme last(List<Lexeme> lexemes) {
        return lexemes.get(lexemes.size() - 1);
    }

    static Span spanOf(List<Lexeme> lexemes) {
        return lexemes.get(0).span.to(last(lexemes).span);
    }

    /** Whether the lexemes from a position on begin with these types. */
    static boolean match(List<Lexeme> lexemes, int from, int... types) {
        for (int i = 0; i < types.length; i++) {
            if (from < 0 || from + i >= lexemes.size() || !lexemes.get(from + i).is(types[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether a name applied to a name, as in A(x), starts at a position. */
    static boolean isPlainCall(List<Lexeme> lexemes, int from) {
        return match(lexemes, from, FeqParser.NAME, FeqParser.OPEN, FeqParser.NAME, FeqParser.CLOSE);
    }

    /** The position of the first lexeme of a type, or -1. */
    static int find(List<Lexeme> lexemes, int type) {
        for (int i = 0; i < lexemes.size(); i++) {
            if (lexemes.get(i).is(type)) {
                return i;
            }
        }
        return -1;
    }

    /** The position of the bracket that closes the one at a position, or the number of lexemes if none does. */
    static int closing(List<Lexeme> lexemes, int open) {
        int close = open;
        for (int depth = 1; depth > 0 && ++close < lexemes.size(); ) {
            depth += lexemes.get(close).nesting();
        }
        return close;
    }

    /** The position of the innermost bracket that is open at a position, or -1. */
    static int opening(List<Lexeme> lexemes, int position) {
        int open = position;
        for (int depth = -1; depth < 0 && --open >= 0; ) {
            depth += lexemes.get(open).nesting();
        }
        return open;
    }

    /** The parts between the lexemes of a type that stand in no bracket. Parts may be empty. */
    static List<List<Lexeme>> split(List<Lexeme> lexemes, int type) {
        List<List<Lexeme>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0, depth = 0; i < lexemes.size(); i++) {
            depth += lexemes.get(i).nesting();
            if (depth <= 0 && lexemes.get(i).is(type)) {
                parts.add(lexemes.subList(start, i));
                start = i + 1;
            }
        }
        parts.add(lexemes.subList(start, lexemes.size()));
        return parts;
    }

    /** The lexemes from a position on. */
    static List<Lexeme> from(List<Lexeme> lexemes, int start) {
        return lexemes.subList(Math.min(start, lexemes.size()), lexemes.size());
    }

    /** Whether the lexemes from a position on begin with these texts. */
    static boolean reads(List<Lexeme> lexemes, int from, String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (from < 0
                    || from + i >= lexemes.size()
                    || !lexemes.get(from + i).text.equals(texts[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is a name that was written with a backslash. */
    boolean isCommand() {
        return is(FeqParser.NAME) && span.text().startsWith("\\");
    }

    boolean is(int wanted) {
        return type == wanted;
    }

    /** Whether this is one of some lower-case words, in any case. */
    boolean isWord(Set<String> words) {
        return is(FeqParser.NAME) && words.contains(lowerCase());
    }

    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The change in the number of open brackets. */
    int nesting() {
        return nesting(type);
    }

    private static int nesting(int type) {
        return type == FeqParser.OPEN ? 1 : type == FeqParser.CLOSE ? -1 : 0;
    }

    Lexeme as(int newType) {
        return new Lexeme(newType, text, span);
    }
}
