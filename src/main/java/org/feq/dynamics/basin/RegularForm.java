package org.feq.dynamics.basin;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * The substitution f = p + z^J F after which no part of the equation is singular at 0, so that fixed-point numbers can
 * follow an orbit all the way there (docs/basin.md#batches). It gives F = (a + m p(Q) − p)/z^J + m (Q/z)^J F(Q).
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

    /** Empty if the singularities at 0 cancel neither in rational functions nor as plain powers of z. */
    static Optional<RegularForm> of(Basin basin) {
        Iteration iteration = basin.iteration();
        List<KnownFunction> parts = iteration.functions();
        int lowest = basin.trap().lowestIndex();
        if (lowest == 0 && parts.stream().allMatch(part -> isRegular(part.expr(), iteration.centre()))) {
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
            return iteration.centre().isOrigin() ? withoutHead(basin) : Optional.empty();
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
                isRegular(parts.get(2).expr(), iteration.centre())
                        ? parts.get(2).expr()
                        : RationalForm.toExpr(q)));
    }

    /** With p = 0, and J the first index whose coefficient may not vanish. */
    private static Optional<RegularForm> withoutHead(Basin basin) {
        Iteration iteration = basin.iteration();
        int lowest = basin.trap().lowestIndex();
        List<Ball> first = basin.series().balls(basin.trap().order(), SimpleZero.LOW_PRECISION);
        int shift = lowest + (int) first.stream().takeWhile(Ball::isZero).count();
        Expr inner = iteration.inner().expr();
        Expr forcing = iteration.forcing().isZero()
                ? Trees.ZERO
                : Shifted.of(Trees.quotient(iteration.forcing().expr(), Trees.power(Expr.Z, shift)))
                        .whole();
        Expr factor = Shifted.of(Trees.product(
                        List.of(iteration.factor().expr(), Trees.power(new Expr.Quotient(inner, Expr.Z), shift))))
                .whole();
        return Optional.of(new RegularForm(
                        Trees.ZERO, shift, forcing, factor, Shifted.of(inner).whole()))
                .filter(form -> Stream.of(form.forcing, form.factor, form.inner)
                        .allMatch(part -> isRegular(part, iteration.centre())));
    }

    /** A function as z^exponent · rest, with the powers of z that its formula shows taken out. */
    private record Shifted(int exponent, Expr rest) {
        static Shifted of(Expr e) {
            List<Shifted> parts = e.parts().stream().map(Shifted::of).toList();
            if (e instanceof Expr.Sum) {
                int least = parts.stream().mapToInt(Shifted::exponent).min().orElseThrow();
                return new Shifted(
                        least,
                        Trees.sum(parts.stream()
                                .map(term -> new Shifted(term.exponent - least, term.rest).whole())
                                .toList()));
            } else if (e instanceof Expr.Product) {
                return new Shifted(
                        parts.stream().mapToInt(Shifted::exponent).sum(),
                        Trees.product(parts.stream().map(Shifted::rest).toList()));
            } else if (e instanceof Expr.Quotient) {
                return new Shifted(
                        parts.get(0).exponent - parts.get(1).exponent,
                        Trees.quotient(parts.get(0).rest, parts.get(1).rest));
            } else if (e instanceof Expr.Power power && power.exponent().isInteger()) {
                int n = power.exponent().numerator().intValueExact();
                Expr base = parts.get(0).rest;
                return new Shifted(
                        Math.multiplyExact(n, parts.get(0).exponent),
                        base.equals(Trees.ONE) ? base : Trees.power(base, n));
            }
            Iterator<Shifted> next = parts.iterator();
            return e instanceof Expr.Variable
                    ? new Shifted(1, Trees.ONE)
                    : new Shifted(0, e.map(part -> next.next().whole()));
        }

        Expr whole() {
            return Trees.product(List.of(Trees.power(Expr.Z, exponent), rest));
        }
    }

    private static boolean isRegular(Expr function, Centre centre) {
        return Obstacle.of(function).stream().allMatch(obstacle -> centre.signOf(obstacle.expr()) != 0);
    }
}
