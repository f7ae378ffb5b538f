package org.feq.ball;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/** The discrete Fourier transform: a mixed-radix Stockham FFT in fixed point, with one error bound for all outputs. */
public final class Dft {
    private static final int[] ODD_PARTS = {1, 3, 5, 9, 15, 25, 27, 45};

    /** A butterfly of radix r adds less than r times this to the error of each of its outputs. */
    private static final int BUTTERFLY_ERROR = 16;

    /** Below this many bits in all, a pass is too short to share among threads. */
    private static final long PARALLEL_BITS = 1 << 19;

    private final int length;
    private final int rootScale;

    /** e^(−2πij/length)·2^rootScale. */
    private final FixedComplex[] roots;

    private Dft(int length, int valueBits) {
        this.length = length;
        // Values stay below 2·length·2^valueBits and roots err by under 16·length, so a root costs under one unit.
        this.rootScale = valueBits + 2 * TruncatedProducts.bitLength(length) + 6;
        this.roots = new FixedComplex[length];
        FixedComplex root = FixedComplex.of(ComplexBall.turn(-1, length, rootScale + 8), rootScale);
        roots[0] = new FixedComplex(BigInteger.ONE.shiftLeft(rootScale), BigInteger.ZERO);
        for (int j = 1; j < length; j++) {
            Interruption.check();
            if (2 * j > length) {
                roots[j] = conjugate(roots[length - j]);
            } else if (length % 4 == 0 && 8L * j > length) {
                FixedComplex mirrored = 4L * j >= length ? roots[j - length / 4] : conjugate(roots[length / 4 - j]);
                roots[j] = mirrored.turnClockwise(1);
            } else {
                roots[j] = roots[j - 1].multiply(root, rootScale);
            }
        }
    }

    private static FixedComplex conjugate(FixedComplex z) {
        return new FixedComplex(z.re(), z.im().negate());
    }

    /** The least fast length that is at least the given one. */
    public static int goodLength(int atLeast) {
        long best = Long.MAX_VALUE;
        for (int odd : ODD_PARTS) {
            long length = odd;
            while (length < atLeast) {
                length *= 2;
            }
            best = Math.min(best, length);
        }
        return Math.toIntExact(best);
    }

    /**
     * X_k = Σ x_j·e^(−2πijk/N), for any length N; a prime factor p of N costs about p·N products. Every radius is the
     * sum of the radii of x, plus a rounding error below 2^−precision·max|x_j|.
     */
    public static ComplexBall[] transform(ComplexBall[] x) {
        int length = x.length;
        int precision = 1;
        Magnitude largest = Magnitude.ZERO;
        Magnitude radii = Magnitude.ZERO;
        for (ComplexBall value : x) {
            precision = Math.max(precision, value.precision());
            largest = largest.max(value.magnitude());
            radii = radii.add(value.radius());
        }
        ComplexBall[] result = new ComplexBall[length];
        if (largest.isZero() || !largest.isFinite()) {
            Arrays.fill(result, ComplexBall.zero(precision).widen(largest));
            return result;
        }
        int valueBits = precision + TruncatedProducts.bitLength(length) + 8;
        long scale = valueBits - largest.exponent() - 1;
        FixedComplex[] values = new FixedComplex[length];
        Arrays.setAll(values, j -> FixedComplex.of(x[j], scale));
        FixedComplex[] sums = new Dft(length, valueBits).passes(values);
        Magnitude error = Magnitude.of((2.0 + 2 * BUTTERFLY_ERROR) * length)
                .scale2(-scale)
                .add(radii);
        for (int k = 0; k < length; k++) {
            result[k] = sums[k].toBall(scale, error, precision);
        }
        return result;
    }

    /** After each pass, the values are length/done transforms of length done, one after another. */
    private FixedComplex[] passes(FixedComplex[] input) {
        FixedComplex[] values = input;
        int done = 1;
        while (done < length) {
            int radix = radix(length / done);
            values = pass(values, done, radix);
            done *= radix;
        }
        return values;
    }

    /** The odd factors go first, where the fewest roots are needed. */
    private static int radix(int remaining) {
        int odd = remaining >> Integer.numberOfTrailingZeros(remaining);
        if (odd == 1) {
            return remaining % 4 == 0 ? 4 : 2;
        }
        int factor = 3;
        while (odd % factor != 0) {
            factor += 2;
        }
        return factor;
    }

    private FixedComplex[] pass(FixedComplex[] from, int done, int radix) {
        FixedComplex[] to = new FixedComplex[length];
        int stride = length / radix;
        IntConsumer butterfly = index -> {
            int k = index % done;
            FixedComplex[] group = new FixedComplex[radix];
            for (int j = 0; j < radix; j++) {
                group[j] = rotate(from[index + j * stride], j * k * (stride / done));
            }
            FixedComplex[] sums = radix % 2 == 0 ? evenButterfly(group) : oddButterfly(group);
            for (int j = 0; j < radix; j++) {
                to[(index - k) * radix + k + j * done] = sums[j];
            }
        };
        if ((long) length * rootScale < PARALLEL_BITS) {
            IntStream.range(0, stride).forEach(butterfly);
        } else {
            Parallel.forEach(stride, butterfly);
        }
        return to;
    }

    private FixedComplex rotate(FixedComplex value, int index) {
        return 4L * index % length == 0
                ? value.turnClockwise((int) (4L * index / length))
                : value.multiply(roots[index], rootScale);
    }

    private static FixedComplex[] evenButterfly(FixedComplex[] x) {
        if (x.length == 2) {
            return new FixedComplex[] {x[0].add(x[1]), x[0].subtract(x[1])};
        }
        FixedComplex evenSum = x[0].add(x[2]);
        FixedComplex evenGap = x[0].subtract(x[2]);
        FixedComplex oddSum = x[1].add(x[3]);
        FixedComplex oddGap = x[1].subtract(x[3]).turnClockwise(1);
        return new FixedComplex[] {
            evenSum.add(oddSum), evenGap.add(oddGap), evenSum.subtract(oddSum), evenGap.subtract(oddGap)
        };
    }

    /** x_j and x_(r−j) meet conjugate roots, so their sum needs only the cosine and their difference the sine. */
    private FixedComplex[] oddButterfly(FixedComplex[] x) {
        int radix = x.length;
        FixedComplex[] sums = new FixedComplex[radix];
        sums[0] = Arrays.stream(x).reduce(FixedComplex.ZERO, FixedComplex::add);
        for (int k = 1; 2 * k < radix; k++) {
            FixedComplex cosines = x[0];
            FixedComplex sines = FixedComplex.ZERO;
            for (int j = 1; 2 * j < radix; j++) {
                FixedComplex root = roots[(int) ((long) j * k % radix) * (length / radix)];
                cosines = cosines.add(x[j].add(x[radix - j]).multiply(root.re(), rootScale));
                sines = sines.add(x[j].subtract(x[radix - j]).multiply(root.im(), rootScale));
            }
            sums[k] = cosines.subtract(sines.turnClockwise(1));
            sums[radix - k] = cosines.add(sines.turnClockwise(1));
        }
        return sums;
    }
}
