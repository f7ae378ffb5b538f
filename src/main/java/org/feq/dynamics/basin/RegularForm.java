package org.feq.dynamics.basin;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * The substitution f = p + z^J F after which no part of the equation is singular at 0, so that fixed-point numbers can
 * follow an orbit all the way there. It gives F = (a + m p(Q) − p)/z^J + m (Q/z)^J F(Q).
 *
 * @param head p, the terms of f below z^J
 * @param shift J
 * @param forcing a of the equation for F
 * @param factor m of the equation for F
 * @param inner Q
 */
record RegularForm(Expr head, int shift, Expr forcing, Expr factor, Expr inner) {
    /** Past this degree, the new a costs more than batches save. */
    private static final int HIGHEST_DEGREE = 64;

    /** Empty if a substitution is needed and a, m or Q is not rational. */
    static Optional<RegularForm> of(Basin basin) {
        Iteration iteration = basin.iteration();
        List<KnownFunction> parts = iteration.functions();
        int lowest = basin.trap().lowestIndex();
        if (lowest == 0 && parts.stream().allMatch(part -> isRegular(part, iteration.centre()))) {
            Expr zero = new Expr.Constant(Rational.ZERO);
            return Optional.of(new RegularForm(
                    zero,
                    0,
                    parts.get(0).expr(),
                    parts.get(1).expr(),
                    parts.get(2).expr()));
        }
        if (parts.stream().anyMatch(part -> part.rational().isEmpty())
                || !(basin.series() instanceof CentreSeries.Exact)) {
            return Optional.empty();
        }
        RationalFunction a = parts.get(0).rational().orElseThrow();
        RationalFunction m = parts.get(1).rational().orElseThrow();
        RationalFunction q = parts.get(2).rational().orElseThrow();
        // The trap has shown that m has no pole at 0 unless Q'(0) = 0.
        int shift = m.valuation() >= 0 ? 0 : (-m.valuation() - 1) / (q.valuation() - 1) + 1;
        if ((long) (shift - lowest) * q.degree() > HIGHEST_DEGREE) {
            return Optional.empty();
        }
        RationalFunction p = RationalFunction.ZERO;
        RationalFunction pOfQ = RationalFunction.ZERO;
        List<Rational> coefficients = basin.series().rationals(shift).orElseThrow();
        for (int n = lowest; n < shift; n++) {
            RationalFunction c = RationalFunction.of(Polynomial.of(coefficients.get(n - lowest)));
            p = p.add(c.multiply(RationalFunction.X.pow(n)));
            pOfQ = pOfQ.add(c.multiply(q.pow(n)));
        }
        return Optional.of(new RegularForm(
                RationalForm.toExpr(p),
                shift,
                RationalForm.toExpr(a.add(m.multiply(pOfQ)).subtract(p).divide(RationalFunction.X.pow(shift))),
                RationalForm.toExpr(m.multiply(q.divide(RationalFunction.X).pow(shift))),
                isRegular(parts.get(2), iteration.centre()) ? parts.get(2).expr() : RationalForm.toExpr(q)));
    }

    private static boolean isRegular(KnownFunction function, Centre centre) {
        return Obstacle.of(function.expr()).stream().allMatch(obstacle -> centre.signOf(obstacle.expr()) != 0);
    }
}
