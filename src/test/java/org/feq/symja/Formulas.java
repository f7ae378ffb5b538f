package org.feq.symja;

import org.feq.equation.Expr;
import org.feq.formula.ExprPrinter;
import org.feq.spec.Spec;
import org.feq.syntax.Source;

/** Expressions from text and back. */
final class Formulas {
    private Formulas() {}

    /** A function that is analytic at 0. It may hold the parameter {@code Run}. */
    static Expr function(String text) {
        return Spec.parse(Source.of("test", (text.contains("Run") ? "param Run; " : "") + "f(z) = z + f(" + text + ")"))
                .family()
                .inner();
    }

    static String text(Expr e) {
        return ExprPrinter.text(e, "z");
    }
}
