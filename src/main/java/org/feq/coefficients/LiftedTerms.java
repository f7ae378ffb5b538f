package org.feq.coefficients;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.algebra.SeriesRecurrences;
import org.feq.coefficients.solver.Coefficients;
import org.feq.coefficients.solver.Solver;
import org.feq.coefficients.solver.TermSource;
import org.feq.equation.Elementary;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.Lift;
import org.feq.equation.RationalForm;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/** The coefficients of f, from those of the linear solution L by its {@link Lift}. See docs/coefficients.md#powers-of-f. */
final class LiftedTerms implements TermSource {
    private static final int PILOT = 64;
    private static final double OBJECT_BYTES = 120;

    private final Lift lift;
    private final Rational scale;
    private final int valuation;
    private final int order;
    private final Supplier<TermSource> source;

    /** Whether the source gives z L' in place of L. */
    private final boolean differentiated;

    /** The most bits of a numerator and of a denominator, in the first half and in the whole of the pilot run. */
    private double @Nullable [][] sizes;

    private LiftedTerms(Lift lift, Supplier<TermSource> source, boolean differentiated) {
        this.lift = lift;
        this.scale = LaurentExpansion.of(lift.scale(), 1).coefficient(0);
        this.valuation = lift instanceof Lift.Root root ? root.valuation() : ((Lift.Exponential) lift).valuation();
        this.order = lift instanceof Lift.Root root ? root.order() : 0;
        this.source = source;
        this.differentiated = differentiated;
    }

    static LiftedTerms of(Equation equation, Supplier<TermSource> linear) {
        Optional<TermSource> slope = equation.lift() instanceof Lift.Exponential ? slope(equation) : Optional.empty();
        return new LiftedTerms(equation.lift(), slope.isPresent() ? slope::get : linear, slope.isPresent());
    }

    /**
     * For a constant m, D = z L' solves D = z a' + m (z Q'/Q) D(Q) with D(0) = 0. That equation is often rational, and
     * lacks the denominators of a logarithm. For Q'(0) = 0 it leaves no other coefficient free.
     */
    private static Optional<TermSource> slope(Equation equation) {
        Optional<RationalFunction> a = derivative(equation.forcing());
        Optional<RationalFunction> q = Triangulation.logDerivative(equation.inner());
        if (a.isEmpty()
                || q.isEmpty()
                || !(equation.factor() instanceof Expr.Constant m)
                || LaurentExpansion.leading(equation.inner()).valuation() < 2) {
            return Optional.empty();
        }
        Equation differentiated = new Equation(
                RationalForm.toExpr(a.get().multiply(RationalFunction.X)),
                RationalForm.toExpr(q.get().multiply(RationalFunction.of(Polynomial.X.scale(m.value())))),
                equation.inner(),
                Map.of(),
                false);
        return Optional.of(new Solver(
                Triangulation.of(differentiated, new CoefficientNames("f", "z")).system()));
    }

    /** e', if e is a rational function plus multiples of logarithms whose derivatives are rational. */
    private static Optional<RationalFunction> derivative(Expr e) {
        if (RationalForm.isRational(e)) {
            return RationalForm.of(e).map(RationalFunction::derivative);
        } else if (e instanceof Expr.Sum sum) {
            Optional<RationalFunction> total = Optional.of(RationalFunction.ZERO);
            for (Expr term : sum.terms()) {
                total = total.flatMap(partial -> derivative(term).map(partial::add));
            }
            return total;
        } else if (e instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(0) instanceof Expr.Constant c) {
            return derivative(product.factors().get(1)).map(RationalFunction.of(Polynomial.of(c.value()))::multiply);
        } else if (e instanceof Expr.Call call && call.function() == Elementary.LOG) {
            return Triangulation.logDerivative(call.argument());
        }
        return Optional.empty();
    }

    int valuation() {
        return valuation;
    }

    /** The last index of L on which f up to this index depends. */
    private int needed(int to) {
        return order + Math.max(0, to - valuation);
    }

    @Override
    public Coefficients solve(int to, Progress progress) {
        int length = needed(to) + 1 - order;
        Coefficients linear = source.get().solve(needed(to), progress);
        Polynomial known = Polynomial.tabulate(length, i -> linear.get(order + i));
        Polynomial unit = lift instanceof Lift.Root root
                ? SeriesRecurrences.power(known, root.exponent(), Rational.ONE, length, progress)
                : SeriesRecurrences.expOfIntegral(
                        differentiated ? known : known.derivative().shift(1), length, progress);
        return n ->
                n < valuation ? Rational.ZERO : unit.coefficient(n - valuation).multiply(scale);
    }

    /** The bits of the numerator (part 0) or denominator (1) of term n, by a power law through the pilot run. */
    private synchronized double bits(double n, int part) {
        if (sizes == null) {
            sizes = new double[2][2];
            Coefficients first = solve(pilotIndex(), Progress.NONE);
            for (int i = 0; i <= PILOT; i++) {
                Rational c = first.get(valuation + i);
                for (int half = i <= PILOT / 2 ? 0 : 1; half < 2; half++) {
                    sizes[0][half] = Math.max(sizes[0][half], c.numerator().bitLength());
                    sizes[1][half] = Math.max(sizes[1][half], c.denominator().bitLength());
                }
            }
        }
        double power = Math.log(sizes[part][1] / sizes[part][0]) / Math.log(2);
        return sizes[part][1] * Math.pow(n / PILOT, Math.min(power, power < 1.6 ? 1.15 : 2));
    }

    @Override
    public double seconds(int to, boolean factorials) {
        double n = needed(to) + 1.0 - order;
        double bits = bits(n, 0);
        double products = (lift instanceof Lift.Root ? 2 : 1) * n * (20_000 + bits * 12 * Math.log(1 + n / PILOT));
        double fractions = n * bits(n, 1) * (0.002 * bits + 0.02 * n);
        return source.get().seconds(needed(to), factorials)
                + 1e-9 * (products + fractions + 0.12 * n * Math.pow(bits, 1.5));
    }

    @Override
    public double bytes(int to, boolean listed, boolean factorials) {
        double n = needed(to) + 1.0 - order;
        return source.get().bytes(needed(to), true, factorials) + 8 * n * (OBJECT_BYTES + bits(n, 0) / Byte.SIZE);
    }

    @Override
    public int pilotIndex() {
        return valuation + PILOT;
    }
}
