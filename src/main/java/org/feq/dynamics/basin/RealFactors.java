package org.feq.dynamics.basin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.run.Interruption;
import org.feq.run.Trace;

/**
 * Splits a square-free polynomial P with P(0) = 1 into real factors 1 − y/ρ and (1 − y/ρ)(1 − y/ρ̄), where y = z^d for
 * the largest d that P allows. Such a factor is negative only where |y| &gt; |ρ|. See docs/basin.md#branches.
 */
final class RealFactors {
    private static final int HIGHEST_DEGREE = 64;
    private static final int MOST_SWEEPS = 200;
    private static final int BITS = SimpleZero.LOW_PRECISION;

    private final int stride;

    /** P as a polynomial in y. */
    private final Polynomial deflated;

    /** Names one coefficient of one factor. */
    private record Key(Polynomial polynomial, int root, int power) {}

    private RealFactors(Polynomial polynomial) {
        stride = stride(polynomial);
        deflated = Polynomial.tabulate(polynomial.degree() / stride + 1, k -> polynomial.coefficient(k * stride));
    }

    /** The factors, whose product is exactly P; P itself if its zeros could not be told apart. */
    static List<Expr> of(Polynomial polynomial) {
        return new RealFactors(polynomial).split().orElseGet(() -> List.of(RationalForm.toExpr(polynomial)));
    }

    /** The largest d for which the polynomial is one in z^d; 0 for a constant. */
    static int stride(Polynomial polynomial) {
        return (int) IntStream.rangeClosed(1, polynomial.degree())
                .filter(k -> !polynomial.coefficient(k).isZero())
                .asLongStream()
                .reduce(0, Support::gcd);
    }

    private Optional<List<Expr>> split() {
        int degree = deflated.degree();
        if (degree == 1 || degree > HIGHEST_DEGREE) {
            return Optional.empty();
        }
        List<SimpleZero> zeros = new ArrayList<>();
        int count = 0;
        for (ComplexBall guess : guesses()) {
            boolean real = guess.im().magnitude().log2() < guess.magnitude().log2() - BITS / 2.0;
            Optional<SimpleZero> zero = real || guess.im().isPositive()
                    ? SimpleZero.near(deflated::evaluate, real ? ComplexBall.of(guess.re()) : guess)
                    : Optional.empty();
            if (zero.isPresent() && isNew(zero.get(), zeros)) {
                zeros.add(zero.get());
                count += box(zero.get()).isReal() ? 1 : 2;
            }
        }
        if (count != degree) {
            Trace.note("the zeros of a polynomial of degree %d under a root or logarithm were not isolated", degree);
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, zeros.size())
                .mapToObj(i -> factor(zeros.get(i), i))
                .toList());
    }

    private static ComplexBall box(SimpleZero zero) {
        return zero.at(BITS / 2);
    }

    private static boolean isNew(SimpleZero zero, List<SimpleZero> known) {
        ComplexBall box = box(zero);
        return (box.isReal() || box.im().isPositive())
                && known.stream().noneMatch(other -> box(other).overlaps(box));
    }

    /** Aberth's iteration on midpoints, from a circle with the zeros' mean modulus. */
    private List<ComplexBall> guesses() {
        int degree = deflated.degree();
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(BITS);
        Polynomial derivative = deflated.derivative();
        Ball radius = ComplexBallAlgebra.ball(deflated.coefficient(degree).abs(), BITS)
                .log()
                .divide(-degree)
                .exp();
        List<ComplexBall> roots = new ArrayList<>();
        for (int k = 0; k < degree; k++) {
            roots.add(ComplexBall.turn(7L * k + 1, 7L * degree, BITS)
                    .multiply(radius)
                    .midpoint());
        }
        boolean moving = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && moving; sweep++) {
            Interruption.check();
            moving = false;
            for (int k = 0; k < degree; k++) {
                ComplexBall y = roots.get(k);
                ComplexBall pull = derivative.evaluate(algebra, y).divide(deflated.evaluate(algebra, y));
                for (int j = 0; j < degree; j++) {
                    pull = j == k
                            ? pull
                            : pull.subtract(y.subtract(roots.get(j)).inverse());
                }
                ComplexBall step = pull.inverse();
                if (step.isFinite()) {
                    roots.set(k, y.subtract(step).midpoint());
                    moving |= step.magnitude().log2() > y.magnitude().log2() - BITS / 2.0;
                }
            }
        }
        return roots;
    }

    private Expr factor(SimpleZero zero, int index) {
        IntFunction<ComplexBall> inverse = bits -> zero.at(bits).inverse();
        List<IntFunction<Ball>> coefficients = box(zero).isReal()
                ? List.of(bits -> inverse.apply(bits).re().negate())
                : List.of(
                        bits -> inverse.apply(bits).re().multiply(-2),
                        bits -> inverse.apply(bits).abs().square());
        Polynomial rational = Polynomial.tabulate(
                coefficients.size() + 1, k -> k == 0 ? Rational.ONE : nearestRational(coefficients.get(k - 1)));
        if (rational.degree() == coefficients.size()
                && deflated.remainder(rational).isZero()
                && vanishesOnlyAt(rational, box(zero))) {
            return RationalForm.toExpr(rational.compose(Polynomial.ONE.shift(stride)));
        }
        List<Expr> terms = new ArrayList<>(List.of(Trees.ONE));
        for (int k = 1; k <= coefficients.size(); k++) {
            Expr coefficient = constant(new Key(deflated, index, k), coefficients.get(k - 1));
            terms.add(Trees.product(List.of(coefficient, Trees.power(Expr.Z, k * stride))));
        }
        return Trees.sum(terms);
    }

    /** A factor of P has the zero in the box if its cofactor has none there. */
    private boolean vanishesOnlyAt(Polynomial factor, ComplexBall box) {
        return !deflated.quotient(factor)
                .evaluate(new ComplexBallAlgebra(BITS), box)
                .containsZero();
    }

    /** By Gauss's lemma, the coefficients of a rational factor have the denominator of P. */
    private Rational nearestRational(IntFunction<Ball> number) {
        BigInteger denominator = deflated.denominator();
        int bits = BITS
                + denominator.bitLength()
                + (int) Math.max(0, number.apply(BITS).magnitude().exponent());
        return Rational.of(
                number.apply(bits).multiply(Ball.of(denominator, bits)).nearestInteger(), denominator);
    }

    /** A number that may be 0 is written as (x + 1) − 1. */
    private static Expr constant(Key key, IntFunction<Ball> number) {
        return number.apply(BITS).containsZero()
                ? Trees.difference(
                        new Expr.Real(
                                BallConstant.of(key, bits -> number.apply(bits).add(1))),
                        Trees.ONE)
                : new Expr.Real(BallConstant.of(key, number));
    }
}
