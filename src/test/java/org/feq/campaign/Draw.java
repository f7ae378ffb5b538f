package org.feq.campaign;

import java.util.function.UnaryOperator;

/**
 * The equation f^k = a + m·f(Q)^l.
 *
 * @param definitions lines of the file that define constants of a, m and Q
 */
record Draw(Piece a, Piece m, Piece q, int k, int l, String definitions) {
    Draw(Piece a, Piece m, Piece q) {
        this(a, m, q, 1, 1, "");
    }

    String plain() {
        return text(a.plain(), m.plain(), q.plain()).replace("#", "z");
    }

    String disguised() {
        return text(a.disguised(), m.disguised(), q.disguised()).replace("#", "z");
    }

    /** The equation of g(z) = f(cz). */
    String rescaled(String c) {
        return text(a.plain(), m.plain(), "(" + q.plain() + ")/(" + c + ")").replace("#", "(" + c + "*z)");
    }

    private String text(String forcing, String factor, String inner) {
        return definitions + "f(z)" + (k == 1 ? "" : "^(" + k + ")") + " = "
                + (forcing.equals("0") ? "" : forcing + " + ") + factor + "*f(" + inner + ")"
                + (l == 1 ? "" : "^(" + l + ")");
    }

    /** What the equation makes of f(z)^k. */
    Rough rightSide(Rough z, UnaryOperator<Rough> f) {
        return a.at(z).plus(m.at(z).times(f.apply(q.at(z)).pow(l)));
    }

    boolean isLinear() {
        return k == 1 && l == 1;
    }
}
