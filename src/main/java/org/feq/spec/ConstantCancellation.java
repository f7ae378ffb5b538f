package org.feq.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.error.LimitExceededException;
import org.feq.real.RealNumber;

/**
 * Finds the rational series behind a formula whose irrational constants cancel, such as exp(1 + z)/e or
 * log(2 + z) − log 2. Each part is written as Σ u g_u, with numbers u and formulas g_u whose series are rational.
 */
final class ConstantCancellation {
    private static final int MOST_NUMBERS = 32;

    private final AnalyticAtZero germs;
    private final ExprArithmetic tidy;

    /** The formula has a part that is not of this form. */
    private static final class Entangled extends RuntimeException {
        private static final long serialVersionUID = 1;

        Entangled() {
            super(null, null, false, false);
        }
    }

    private ConstantCancellation(AnalyticAtZero germs, Budget budget) {
        this.germs = germs;
        this.tidy = new ExprArithmetic(budget);
    }

    /** The same function without irrational constants, or else the formula itself. */
    static Expr apply(Expr e, AnalyticAtZero germs, Budget budget) {
        try {
            ConstantCancellation cancellation = new ConstantCancellation(germs, budget);
            return ExprArithmetic.isOpen(e) ? e : rational(cancellation.split(e));
        } catch (Entangled | LimitExceededException kept) {
            return e;
        }
    }

    private static Expr rational(Map<RealNumber, Expr> sum) {
        if (!Set.of(RealNumber.ONE).containsAll(sum.keySet())) {
            throw new Entangled();
        }
        return sum.getOrDefault(RealNumber.ONE, ExprArithmetic.ZERO);
    }

    private Map<RealNumber, Expr> split(Expr e) {
        if (germs.hasRationalSeries(e)) {
            return times(RealNumber.ONE, e);
        } else if (ExprArithmetic.isNumber(e)) {
            return times(germs.number(e), ExprArithmetic.ONE);
        }
        List<Map<RealNumber, Expr>> parts = e.parts().stream().map(this::split).toList();
        if (e instanceof Expr.Sum) {
            return sum(parts);
        } else if (e instanceof Expr.Product) {
            return parts.stream().reduce(this::multiply).orElseThrow();
        } else if (e instanceof Expr.Quotient) {
            return multiply(parts.get(0), power(parts.get(1), Rational.ONE.negate()));
        } else if (e instanceof Expr.Power power) {
            return power(parts.get(0), power.exponent());
        } else if (e instanceof Expr.Call call && call.function() == Elementary.LOG) {
            Map.Entry<RealNumber, Expr> x = normalised(parts.get(0));
            return sum(List.of(
                    split(new Expr.Call(Elementary.LOG, x.getKey().toExpr())),
                    times(RealNumber.ONE, germs.call(Elementary.LOG, x.getValue()))));
        } else if (e instanceof Expr.Call call && call.function() == Elementary.EXP) {
            RealNumber start = germs.valueAtZero(call.argument()).orElseThrow();
            Expr rest = rational(sum(List.of(parts.get(0), times(start.negate(), ExprArithmetic.ONE))));
            return times(germs.number(new Expr.Call(Elementary.EXP, start.toExpr())), germs.call(Elementary.EXP, rest));
        }
        Expr plain = e.map(argument -> rational(parts.get(0)));
        if (!germs.hasRationalSeries(plain)) {
            throw new Entangled();
        }
        return times(RealNumber.ONE, plain);
    }

    private Map<RealNumber, Expr> power(Map<RealNumber, Expr> x, Rational r) {
        if (x.size() > 1 && r.isInteger() && r.signum() > 0 && r.compareTo(Rational.of(MOST_NUMBERS)) < 0) {
            return Collections.nCopies(r.numerator().intValue(), x).stream()
                    .reduce(this::multiply)
                    .orElseThrow();
        }
        Map.Entry<RealNumber, Expr> base = normalised(x);
        return times(base.getKey().pow(r), germs.power(base.getValue(), new Expr.Constant(r)));
    }

    /** A sum of one term, as its first coefficient and a formula that starts with the coefficient 1. */
    private Map.Entry<RealNumber, Expr> normalised(Map<RealNumber, Expr> x) {
        if (x.size() != 1) {
            throw new Entangled();
        }
        Map.Entry<RealNumber, Expr> term = x.entrySet().iterator().next();
        RealNumber first = germs.leading(term.getValue()).orElseThrow().coefficient();
        return Map.entry(term.getKey().multiply(first), tidy.divide(term.getValue(), first.toExpr()));
    }

    private Map<RealNumber, Expr> multiply(Map<RealNumber, Expr> x, Map<RealNumber, Expr> y) {
        List<Map<RealNumber, Expr>> products = new ArrayList<>();
        x.forEach((u, g) -> y.forEach((v, h) -> products.add(times(u.multiply(v), tidy.multiply(g, h)))));
        return sum(products);
    }

    private Map<RealNumber, Expr> times(RealNumber number, Expr series) {
        Map<RealNumber, Expr> sum = new LinkedHashMap<>();
        if (!ExprArithmetic.isZero(series)) {
            number.summands().forEach((u, c) -> sum.put(u, tidy.multiply(new Expr.Constant(c), series)));
        }
        return sum;
    }

    private Map<RealNumber, Expr> sum(List<Map<RealNumber, Expr>> summands) {
        Map<RealNumber, Expr> sum = new LinkedHashMap<>();
        summands.forEach(summand -> summand.forEach((u, g) -> sum.merge(u, g, (x, y) -> tidy.sum(List.of(x, y)))));
        if (sum.size() > MOST_NUMBERS) {
            throw new Entangled();
        }
        sum.values().removeIf(germs::isZero);
        return sum;
    }
}
