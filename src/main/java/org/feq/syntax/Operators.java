package org.feq.syntax;

import java.util.List;
import org.feq.syntax.parser.FeqParser;

/** Names the operators that people write in functional equations and that the method does not cover. */
final class Operators {
    private static final String FORM = "feq solves f(z) = a(z) + m(z) f(Q(z)), with a, m and Q in closed form";

    private Operators() {}

    /** Throws if the name at a position is such an operator. */
    static void refuse(List<Lexeme> clause, int i) {
        Lexeme name = clause.get(i);
        String word = name.lowerCase();
        int subscript = word.indexOf('_');
        String kind =
                switch (subscript < 0 ? word : word.substring(0, subscript)) {
                    case "sum" -> "a sum over an index";
                    case "product", "prod" -> "a product over an index";
                    case "integral", "integrate", "int" -> "an integral";
                    case "derivative", "deriv", "diff" -> "a derivative";
                    case "series", "serreverse", "reversion", "inverseseries" -> "a series reversion";
                    case "limit", "lim" -> "a limit";
                    default -> null;
                };
        if (word.equals("d")
                && Lexeme.match(clause, i + 1, FeqParser.DIVIDE, FeqParser.NAME)
                && clause.get(i + 2).text().length() == 2
                && clause.get(i + 2).text().startsWith("d")) {
            kind = "a derivative";
        }
        if (kind != null) {
            throw name.span().outside("the equation has " + kind, FORM);
        }
        if (Credits.isEntry(name) && !Lexeme.isPlainCall(clause, i) && !Lexeme.match(clause, i + 1, FeqParser.OPEN)) {
            throw name.span()
                    .invalid("feq cannot look up the OEIS entry " + name.text(), "write its generating function out");
        }
    }
}
