package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.run.Lazy;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.FractionSum;
import org.feq.symja.Derivatives;

/**
 * Taylor series at a point of a {@link FreeField}. The low coefficients are Symja's derivatives at the point. Their
 * formulas soon grow too long, so the others come from arithmetic on series, where g(u)' = g'(u) u' with Symja's g'.
 */
final class ExactTaylor {
    /** The highest derivative that is taken as a formula. */
    static final int LOW_ORDER = 4;

    /** The most nodes of a formula that is differentiated again. */
    private static final int SHORT = 2_000;

    private final FreeField free;
    private final Fraction point;
    private final Map<Expr, Coefficients> series = new HashMap<>();

    ExactTaylor(FreeField free, Fraction point) {
        this.free = free;
        this.point = point;
    }

    /** The first coefficients of e(point + x). */
    FractionSeries of(Expr e, int length) {
        int low = e.contains(Expr.Variable.class) ? Math.min(length - 1, LOW_ORDER) : 0;
        List<Expr> derivatives = Derivatives.whileShort(e, low, SHORT);
        List<Fraction> coefficients = new ArrayList<>();
        for (int k = 0; k < length; k++) {
            coefficients.add(
                    k < derivatives.size()
                            ? free.value(derivatives.get(k), point)
                                    .multiply(Germ.factorial(k).inverse())
                            : coefficient(e, k));
        }
        return new FractionSeries(coefficients);
    }

    /** [x^n] e(point + x), by arithmetic on series. */
    Fraction coefficient(Expr e, int n) {
        return series(e).get(n);
    }

    private Coefficients series(Expr e) {
        Coefficients known = series.get(e);
        if (known == null) {
            known = build(e);
            series.put(e, known);
        }
        return known;
    }

    private Coefficients build(Expr e) {
        if (e instanceof Expr.Variable || !e.contains(Expr.Variable.class)) {
            int slope = e instanceof Expr.Variable ? 1 : 0;
            return new Coefficients(
                    (y, n) -> n == 0 ? free.value(e, point) : free.field().of(n == 1 ? slope : 0));
        }
        List<Coefficients> parts = e.parts().stream().map(this::series).toList();
        if (e instanceof Expr.Sum) {
            return new Coefficients(
                    (y, n) -> sum(0, parts.size() - 1, k -> parts.get(k).get(n)));
        } else if (e instanceof Expr.Quotient) {
            return product(parts.get(0), power(parts.get(1), Rational.of(-1)));
        } else if (e instanceof Expr.Power power) {
            return power(parts.get(0), power.exponent());
        } else if (e instanceof Expr.Call call) {
            return call(call, parts.get(0));
        }
        return parts.stream().reduce(this::product).orElseThrow();
    }

    private Coefficients product(Coefficients u, Coefficients v) {
        return new Coefficients((y, n) -> sum(0, n, k -> u.get(k).unreducedProduct(v.get(n - k))));
    }

    /** By squaring for a whole r > 0; else n u_0 y_n = Σ_{k≥1} ((r + 1) k − n) u_k y_{n−k}. */
    private Coefficients power(Coefficients u, Rational r) {
        if (r.isInteger() && r.signum() > 0) {
            if (r.equals(Rational.ONE)) {
                return u;
            }
            Coefficients half = power(u, Rational.of(r.numerator().shiftRight(1)));
            return r.numerator().testBit(0) ? product(product(half, half), u) : product(half, half);
        }
        Lazy<Fraction> reciprocal = new Lazy<>(() -> u.get(0).inverse());
        return new Coefficients((y, n) -> n == 0
                ? free.power(u.get(0), r)
                : sum(
                                1,
                                n,
                                k -> u.get(k)
                                        .multiply(r.add(Rational.ONE)
                                                .multiply(Rational.of(k, n))
                                                .subtract(Rational.ONE))
                                        .unreducedProduct(y.get(n - k)))
                        .multiply(reciprocal.get()));
    }

    /** n y_n = Σ_{k≥1} k u_k [x^(n−k)] g'(u). The slope g'(u) may hold g(u) itself, but only up to x^(n−1) is asked. */
    private Coefficients call(Expr.Call call, Coefficients u) {
        Lazy<Coefficients> slope = new Lazy<>(() -> series(Derivatives.upTo(new Expr.Call(call.function(), Expr.Z), 1)
                .get(1)
                .substitute(call.argument())));
        return new Coefficients((y, n) -> n == 0
                ? free.call(call.function(), u.get(0))
                : sum(
                        1,
                        n,
                        k -> u.get(k)
                                .multiply(Rational.of(k, n))
                                .unreducedProduct(slope.get().get(n - k))));
    }

    private Fraction sum(int first, int last, IntFunction<Fraction> term) {
        FractionSum sum = new FractionSum(free.field());
        for (int k = first; k <= last; k++) {
            sum.add(term.apply(k));
        }
        return sum.value();
    }

    /** A series whose coefficients are found when they are asked for, each from those before it. */
    private static final class Coefficients {
        private final BiFunction<Coefficients, Integer, Fraction> rule;
        private final List<Fraction> known = new ArrayList<>();

        Coefficients(BiFunction<Coefficients, Integer, Fraction> rule) {
            this.rule = rule;
        }

        Fraction get(int n) {
            while (known.size() <= n) {
                known.add(rule.apply(this, known.size()));
            }
            return known.get(n);
        }
    }
}
