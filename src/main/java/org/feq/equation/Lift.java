package org.feq.equation;

import org.feq.algebra.Rational;

/** How the user's f is made from the solution L of the linear equation L = a + m L(Q). */
public sealed interface Lift {
    /** f = L. */
    @SuppressWarnings("ClassInitializationDeadlock") // No other code makes an Identity.
    Lift NONE = new Identity();

    /** The constant factor c of f. */
    Expr scale();

    /** The power v of z in front. */
    int valuation();

    /** The same with another constant factor, which f = L does not have. */
    default Lift withScale(Expr scale) {
        if (this instanceof Root root) {
            return new Root(scale, root.valuation, root.lead, root.order, root.exponent);
        }
        return this instanceof Exponential exponential ? new Exponential(scale, exponential.valuation) : this;
    }

    /** f = L. */
    record Identity() implements Lift {
        @Override
        public Expr scale() {
            return new Expr.Constant(Rational.ONE);
        }

        @Override
        public int valuation() {
            return 0;
        }
    }

    /**
     * f = c z^v exp(L), where L(0) = 0.
     *
     * @param scale c, which is free of z and not 0
     * @param valuation v
     */
    record Exponential(Expr scale, int valuation) implements Lift {}

    /**
     * f = c z^v (L/(b z^k))^r, where L = b z^k + … and the power is the one that is 1 at z = 0.
     *
     * @param scale c, which is free of z and not 0
     * @param valuation v = kr
     * @param lead b, which is free of z and not 0
     * @param order k
     * @param exponent r, which is neither 0 nor 1
     */
    record Root(Expr scale, int valuation, Expr lead, int order, Rational exponent) implements Lift {}
}
