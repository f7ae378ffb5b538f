package org.feq.formula;

import org.feq.equation.Expr;
import org.feq.equation.Family;

/** Prints expressions and normal forms. The text can be read back; LaTeX and MathML have their names escaped. */
public final class ExprPrinter {
    private ExprPrinter() {}

    /** As in {@code x^2/(1 - x)^2}. */
    public static String text(Expr e, String variable) {
        return Layout.text(variable).print(e);
    }

    /** For math mode, without the dollar signs. */
    public static String latex(Expr e, String variable) {
        return Layout.latex(variable).print(e);
    }

    /** One {@code mrow}, without the {@code math} element around it. */
    public static String mathMl(Expr e, String variable) {
        return Layout.mathMl(variable).print(e);
    }

    /** As in {@code f(z) = z + f(z^2 + z^3)}. */
    public static String equationText(Family family, String function, String variable) {
        return Layout.text(variable).print(family, function);
    }

    /** For math mode, without the dollar signs. */
    public static String equationLatex(Family family, String function, String variable) {
        return Layout.latex(variable).print(family, function);
    }

    /** One {@code mrow}, without the {@code math} element around it. */
    public static String equationMathMl(Family family, String function, String variable) {
        return Layout.mathMl(variable).print(family, function);
    }
}
