package org.feq.ball.batch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Stirling;

/** {@link Stirling}'s series on batches. */
final class BatchStirling {
    /** The bits that a product with z may lose. */
    private static final int GUARD = 32;

    private final Stirling series;
    private final BatchPolynomial coefficients;
    private final Ball halfLogTwoPi;

    /** For at most so many bits. */
    BatchStirling(Stirling series, int bits) {
        this.series = series;
        coefficients = polynomial(series.coefficients(), bits);
        halfLogTwoPi = Ball.pi(bits).scale2(1).log().scale2(-1);
    }

    /** The early coefficients are short fractions, which cost less than full-length balls. */
    private static BatchPolynomial polynomial(List<Ball> balls, int bits) {
        List<Rational> exact = new ArrayList<>();
        for (Ball ball : balls) {
            BigInteger denominator = Stirling.denominator(exact.size() + 1);
            Ball numerator = ball.multiply(Ball.of(denominator, bits));
            if (numerator.radius().exponent() >= -1) {
                break;
            }
            exact.add(Rational.of(numerator.nearestInteger(), denominator));
        }
        int width = BatchPolynomial.width(balls.size());
        int split = exact.size() - exact.size() % width;
        return BatchPolynomial.ofRationals(exact.subList(0, split), width, bits)
                .followedBy(balls.subList(split, balls.size()).stream()
                        .map(ComplexBall::of)
                        .toList());
    }

    /**
     * log Γ(z) + πy/2, for z = x + iy far out with x > 0 or y > 0. There log z = log(−iz) + iπ/2, so the first term of
     * Stirling's series and πy/2 add up to (z − ½)·log(−iz) + (x − ½)·iπ/2.
     */
    Batch dampedLogGamma(Batch z, int bits) {
        Magnitude distance =
                z.realPart().isPositive() ? z.leastSize() : z.imaginaryPart().leastSize();
        if (!z.realPart().isPositive() && !z.imaginaryPart().isPositive()) {
            return Batch.INDETERMINATE;
        }
        Magnitude tolerance = Magnitude.pow2(-bits);
        int terms = series.terms(bits, distance);
        Batch inverse = BatchFunctions.inverse(z, bits);
        Batch sum = coefficients.truncate(terms - 1).at(inverse.multiply(inverse, tolerance), tolerance);
        Batch lowered = z.subtract(Batch.ONE.scale2(-1));
        return new BatchSum()
                .addProduct(lowered, BatchFunctions.log(z.timesI().negate(), bits + GUARD))
                .addProduct(
                        lowered.realPart(),
                        Batch.of(Ball.pi(bits + GUARD).scale2(-1)).timesI())
                .addProduct(sum, inverse)
                .add(z.negate())
                .add(Batch.of(halfLogTwoPi))
                .value(tolerance)
                .widen(series.remainder(terms, distance));
    }
}
