package org.feq.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.feq.syntax.parser.FeqLexer;
import org.feq.syntax.parser.FeqParser;

/** A token of the grammar. The text of a name is in its plain form: {@code \Phi} is Phi, and an italic x is x. */
record Lexeme(int type, String text, Span span) {
    static List<Lexeme> scan(Source source) {
        FeqLexer lexer = new FeqLexer(CharStreams.fromString(source.text()));
        List<Lexeme> lexemes = new ArrayList<>();
        int depth = 0;
        int count = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            int type = token.getType();
            Span span = new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
            depth = Math.max(0, depth + nesting(type));
            if (depth > LanguageLimits.NESTING) {
                throw span.pastLimit("the nesting of brackets", LanguageLimits.NESTING, "multiply the formula out");
            }
            if (type == FeqParser.NEWLINE && (lexemes.isEmpty() || last(lexemes).is(type))) {
                continue;
            }
            if (++count > LanguageLimits.TOKENS) {
                throw span.pastLimit(
                        "the number of numbers, names and signs", LanguageLimits.TOKENS, "shorten the file");
            }
            if (type == FeqParser.NAME && span.end() - span.start() > LanguageLimits.NAME_LENGTH) {
                throw span.pastLimit("the length of this name", LanguageLimits.NAME_LENGTH, "choose a shorter one");
            }
            lexemes.add(new Lexeme(type, type == FeqParser.NAME ? plainName(span.text()) : span.text(), span));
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
                plain(
                        text.endsWith("}")
                                ? text.substring(text.indexOf('{') + 1, text.length() - 1)
                                : text.replace("\\", ""));
        };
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
