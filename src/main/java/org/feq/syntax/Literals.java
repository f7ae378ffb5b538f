package org.feq.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** The values of numbers and quotations. */
final class Literals {
    private Literals() {}

    /** A number such as 12, 0.3, 1e-3, ² or ½. */
    static Syntax number(Lexeme lexeme) {
        Span span = lexeme.span();
        if (lexeme.text().length() > LanguageLimits.LONG_NUMBER_DIGITS) {
            throw span.pastLimit("the length of this number", LanguageLimits.LONG_NUMBER_DIGITS, "round it");
        }
        String text = Lexeme.plain(lexeme.text()).toLowerCase(Locale.ROOT);
        int slash = text.indexOf('⁄');
        if (slash >= 0) {
            Syntax denominator = new Syntax.Reciprocal(span, decimal(span, text.substring(slash + 1)));
            return new Syntax.Product(span, List.of(decimal(span, text.substring(0, slash)), denominator));
        }
        return decimal(span, text);
    }

    private static Syntax decimal(Span span, String text) {
        int e = text.indexOf('e');
        String mantissa = e < 0 ? text : text.substring(0, e);
        BigInteger exponent = e < 0 ? BigInteger.ZERO : new BigInteger(text.substring(e + 1));
        int point = mantissa.indexOf('.');
        int places = point < 0 ? 0 : mantissa.length() - point - 1;
        BigInteger digits = new BigInteger(mantissa.replace(".", ""));
        return new Syntax.Literal(span, digits, exponent.subtract(BigInteger.valueOf(places)), e >= 0 || point >= 0);
    }

    /** The text between quotes, in which \" is a quote and \\ a backslash. */
    static String string(Lexeme lexeme) {
        String text = lexeme.text();
        StringBuilder result = new StringBuilder();
        boolean straight = text.startsWith("\"");
        for (int i = 1; i < text.length(); i++) {
            if ((straight ? "\"" : "\"“”").indexOf(text.charAt(i)) >= 0) {
                return Span.harmless(result.toString());
            }
            if (straight && (text.startsWith("\\\"", i) || text.startsWith("\\\\", i))) {
                i++;
            }
            result.append(text.charAt(i));
        }
        throw lexeme.span().invalid("this quotation is never closed", "add a `\"` before the end of the line");
    }
}
