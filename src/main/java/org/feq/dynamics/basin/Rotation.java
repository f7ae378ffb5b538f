package org.feq.dynamics.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * The rotation z ↦ ζz with ζ = e^(iπ/d), which turns z^d into −z^d. It proves symmetries that exchange the parts of a
 * formula, as in e^z + e^−z. See docs/basin.md#symmetries.
 *
 * @param half d, so that ζ^d = −1
 */
record Rotation(int half) {
    /** A product, as a rational function times other factors. */
    private record Factors(RationalFunction rational, List<Expr> others) {
        static Factors of(Expr e) {
            List<Expr> all = new ArrayList<>();
            collect(e, 1, all);
            List<Expr> rational = all.stream().filter(RationalForm::isRational).toList();
            all.removeIf(RationalForm::isRational);
            return new Factors(RationalForm.of(Trees.product(rational)).orElseThrow(), all);
        }

        private static void collect(Expr e, int sign, List<Expr> all) {
            if (e instanceof Expr.Product product) {
                product.factors().forEach(factor -> collect(factor, sign, all));
            } else if (e instanceof Expr.Quotient quotient) {
                collect(quotient.numerator(), sign, all);
                collect(quotient.denominator(), -sign, all);
            } else if (sign < 0 && e instanceof Expr.Call call && call.function() == Elementary.EXP) {
                all.add(new Expr.Call(Elementary.EXP, Trees.times(Rational.of(sign), call.argument())));
            } else {
                all.add(Trees.power(e, sign));
            }
        }
    }

    /** The k modulo 2d with x(ζz) = ζ^k y(z), on principal branches, if one is found. */
    OptionalInt phase(Expr x, Expr y) {
        Factors from = Factors.of(x);
        Factors to = Factors.of(y);
        OptionalInt total = phase(from.rational, to.rational);
        List<Expr> open = new ArrayList<>(to.others);
        if (total.isEmpty() || from.others.size() != open.size()) {
            return OptionalInt.empty();
        }
        long sum = total.getAsInt();
        for (Expr factor : from.others) {
            OptionalInt k = OptionalInt.empty();
            int partner = 0;
            for (; partner < open.size() && k.isEmpty(); partner++) {
                k = phaseOfFactor(factor, open.get(partner));
            }
            if (k.isEmpty()) {
                return k;
            }
            open.remove(partner - 1);
            sum += k.getAsInt();
        }
        return reduced(sum);
    }

    private OptionalInt reduced(long k) {
        return OptionalInt.of(Math.floorMod(k, 2 * half));
    }

    private OptionalInt phase(RationalFunction x, RationalFunction y) {
        if (x.isZero() || !isInOneClass(x.numerator()) || !isInOneClass(x.denominator())) {
            return OptionalInt.empty();
        }
        RationalFunction image =
                RationalFunction.of(turned(x.numerator())).divide(RationalFunction.of(turned(x.denominator())));
        return image.subtract(y).isZero()
                ? reduced(x.valuation())
                : image.add(y).isZero() ? reduced(x.valuation() + (long) half) : OptionalInt.empty();
    }

    private boolean isInOneClass(Polynomial p) {
        return RealFactors.stride(p.shift(-p.valuation())) % half == 0;
    }

    /** ζ^−v p(ζz), where v is the valuation. */
    private Polynomial turned(Polynomial p) {
        int valuation = p.valuation();
        return Polynomial.tabulate(
                p.degree() + 1,
                k -> (k - valuation) / half % 2 == 0
                        ? p.coefficient(k)
                        : p.coefficient(k).negate());
    }

    private OptionalInt phaseOfFactor(Expr x, Expr y) {
        if (x instanceof Expr.Sum from && y instanceof Expr.Sum to) {
            return phaseOfSum(terms(from), terms(to));
        } else if (x instanceof Expr.Power from
                && y instanceof Expr.Power to
                && from.exponent().equals(to.exponent())) {
            OptionalInt k = phase(from.base(), to.base());
            return k.isPresent() && (from.exponent().isInteger() || k.getAsInt() == 0)
                    ? reduced(k.getAsInt() * from.exponent().numerator().longValueExact())
                    : OptionalInt.empty();
        } else if (x instanceof Expr.Call from && y instanceof Expr.Call to && from.function() == to.function()) {
            OptionalInt k = phase(from.argument(), to.argument());
            return k.orElse(-1) == 0 ? k : k.orElse(-1) == half ? parity(from.function()) : OptionalInt.empty();
        }
        return x instanceof Expr.Real && x.equals(y) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    private OptionalInt parity(Elementary function) {
        return switch (function) {
            case EXP, LOG -> OptionalInt.empty();
            case COS, SEC, COSH, SECH -> OptionalInt.of(0);
            case SIN, TAN, COT, CSC, SINH, TANH, COTH, CSCH, ASIN, ATAN, ASINH, ATANH -> OptionalInt.of(half);
        };
    }

    /** The rational terms count as one. */
    private static List<Expr> terms(Expr.Sum sum) {
        List<Expr> terms = new ArrayList<>(sum.terms());
        terms.removeIf(RationalForm::isRational);
        Expr rational =
                Trees.sum(sum.terms().stream().filter(RationalForm::isRational).toList());
        if (!RationalForm.of(rational).orElseThrow().isZero()) {
            terms.add(rational);
        }
        return terms;
    }

    /** Each term must go to another with one and the same phase. */
    private OptionalInt phaseOfSum(List<Expr> from, List<Expr> to) {
        if (from.size() != to.size()) {
            return OptionalInt.empty();
        }
        int[][] phases = from.stream()
                .map(x -> to.stream().mapToInt(y -> phase(x, y).orElse(-1)).toArray())
                .toArray(int[][]::new);
        return IntStream.of(phases[0])
                .filter(k -> k >= 0 && isMatched(phases, k))
                .findFirst();
    }

    private static boolean isMatched(int[][] phases, int k) {
        boolean[] taken = new boolean[phases.length];
        for (int[] row : phases) {
            OptionalInt partner = IntStream.range(0, row.length)
                    .filter(j -> !taken[j] && row[j] == k)
                    .findFirst();
            if (partner.isEmpty()) {
                return false;
            }
            taken[partner.getAsInt()] = true;
        }
        return true;
    }
}
