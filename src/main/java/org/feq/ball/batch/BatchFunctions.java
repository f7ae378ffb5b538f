package org.feq.ball.batch;

import static org.feq.limbs.LaneNumbers.BITS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;

/** The inverse, exponential and logarithm of a batch. Guesses come from doubles, and need no proof. */
public final class BatchFunctions {
    /** The bits to which a guess in doubles is right. */
    private static final int GUESS_BITS = 44;

    private static final int LARGEST_ARGUMENT_BITS = 40;

    private BatchFunctions() {}

    /** 1/x to so many bits; not finite if a lane may be 0, or is tiny beside the others. */
    public static Batch inverse(Batch x, int bits) {
        Magnitude least = x.leastSize();
        if (least.isZero()) {
            return Batch.INDETERMINATE;
        }
        int useful =
                (int) Math.max(8, Math.min(bits, least.exponent() - x.radius().exponent() + 8));
        // For any y and e = 1 − xy, 1/x = y + ye + ye²/(1 − e).
        Batch y = useful <= 2 * GUESS_BITS
                ? guessInverse(x)
                : inverse(x.midpoint(), useful / 2 + 4).midpoint();
        Batch e = new BatchSum()
                .add(Batch.ONE)
                .addProduct(x.midpoint().negate(), y)
                .value(Magnitude.pow2(-useful));
        Magnitude rest = y.magnitude().multiply(e.magnitude().pow(2)).divide(Magnitude.ONE.subtractDown(e.magnitude()));
        return new BatchSum()
                .add(y)
                .addProduct(y, e)
                .value(Magnitude.pow2(-useful).divide(x.magnitude()))
                .widen(rest.add(x.radius().divide(least).divide(least)));
    }

    private static Batch guessInverse(Batch x) {
        double[] re = x.re.leading(x.top(), x.lanes());
        double[] im = x.im.leading(x.top(), x.lanes());
        for (int lane = 0; lane < re.length; lane++) {
            double norm = re[lane] * re[lane] + im[lane] * im[lane];
            re[lane] /= norm;
            im[lane] /= -norm;
        }
        return Batch.of(re, im, (1L - x.top()) * BITS);
    }

    /** e^x to so many bits of its largest lane: (e^(t/2^h))^(2^h), where t is x less whole turns. */
    public static Batch exp(Batch x, int bits) {
        if (x.magnitude().exponent() > LARGEST_ARGUMENT_BITS) {
            return Batch.INDETERMINATE;
        }
        int useful = (int) Math.max(8, Math.min(bits, 8 - x.radius().exponent()));
        Batch t = x.magnitude().exponent() < 2 ? x : withoutTurns(x, useful);
        int halvings = (int) Math.max(0, t.magnitude().exponent() + (int) (0.7 * StrictMath.cbrt(useful)) + 3);
        int working = useful + halvings + 4;
        Batch small = t.scale2(-halvings);
        Magnitude tolerance = Magnitude.pow2(-working);
        List<Rational> coefficients = new ArrayList<>();
        BigInteger factorial = BigInteger.ONE;
        Magnitude term = Magnitude.ONE;
        for (int n = 1; term.compareTo(tolerance) > 0; n++) {
            coefficients.add(Rational.of(BigInteger.ONE, factorial));
            factorial = factorial.multiply(BigInteger.valueOf(n));
            term = term.multiply(small.magnitude()).divide(Magnitude.of(n));
        }
        // |small| ≤ 1/2, so the tail is at most twice its first term.
        Batch value = BatchPolynomial.ofRationals(coefficients, working)
                .at(small, tolerance)
                .widen(term.scale2(1));
        for (int i = 0; i < halvings; i++) {
            value = value.multiply(value, value.magnitude().pow(2).scale2(-working));
        }
        return value;
    }

    private static Batch withoutTurns(Batch x, int bits) {
        double[] turns = x.im.leading(x.top(), x.lanes());
        for (int lane = 0; lane < turns.length; lane++) {
            turns[lane] = -Math.rint(Math.scalb(turns[lane], (x.top() - 1) * BITS) / (2 * Math.PI));
        }
        return new BatchSum()
                .add(x)
                .addProduct(Batch.of(Ball.pi(bits + BITS)), Batch.of(new double[turns.length], turns, 1))
                .value(Magnitude.pow2(-bits));
    }

    /** The principal logarithm to about 2^−bits; not finite near the cut. It is y + log(x·e^−y) for a guess y. */
    public static Batch log(Batch x, int bits) {
        if (x.leastSize().isZero()) {
            return Batch.INDETERMINATE;
        }
        int useful = (int)
                Math.max(8, Math.min(bits, x.leastSize().exponent() - x.radius().exponent() + 8));
        int spread = (int) (x.magnitude().exponent() - x.leastSize().exponent());
        Batch y = useful <= 12 * GUESS_BITS
                ? guessLog(x)
                : log(x.midpoint(), useful / 12 + 4).midpoint();
        Magnitude tolerance = Magnitude.pow2(-useful);
        Batch t = new BatchSum()
                .add(Batch.ONE.negate())
                .addProduct(x, exp(y.negate(), useful + spread + 4))
                .value(tolerance);
        if (t.magnitude().exponent() >= -1) {
            return Batch.INDETERMINATE;
        }
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.ZERO));
        Magnitude term = t.magnitude();
        for (int n = 1; term.compareTo(tolerance) > 0; n++) {
            coefficients.add(Rational.of(n % 2 == 0 ? -1 : 1, n));
            term = term.multiply(t.magnitude());
        }
        Batch value = y.add(BatchPolynomial.ofRationals(coefficients, useful).at(t, tolerance))
                .widen(term.scale2(1));
        return value.imaginaryPart().magnitude().toDouble() < Math.PI ? value : Batch.INDETERMINATE;
    }

    private static Batch guessLog(Batch x) {
        double[] re = x.re.leading(x.top(), x.lanes());
        double[] im = x.im.leading(x.top(), x.lanes());
        for (int lane = 0; lane < re.length; lane++) {
            double norm = re[lane] * re[lane] + im[lane] * im[lane];
            im[lane] = StrictMath.atan2(im[lane], re[lane]);
            re[lane] = StrictMath.log(norm) / 2 + (x.top() - 1.0) * BITS * StrictMath.log(2);
        }
        return Batch.of(re, im, 0);
    }
}
