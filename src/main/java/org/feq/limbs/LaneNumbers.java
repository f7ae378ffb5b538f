package org.feq.limbs;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact real numbers, one in each lane: ±Σ limb_i·B^(low + i), with B = 2^48 and |limb| ≤ B/2. A single lane stands for
 * the same number in every lane. Immutable, so limbs are shared.
 */
public final class LaneNumbers {
    /** The bits of a limb. */
    public static final int BITS = 48;

    public static final LaneNumbers ZERO = new LaneNumbers(1, 1, 0, new double[0][], null);

    private static final int BYTES = BITS / Byte.SIZE;

    final int lanes;
    final int sign;
    final int low;
    final double[][] limbs;

    private final @Nullable KeptSpectrum kept;

    private LaneNumbers(int lanes, int sign, int low, double[][] limbs, @Nullable KeptSpectrum kept) {
        this.kept = kept;
        this.lanes = lanes;
        this.sign = sign;
        this.low = low;
        this.limbs = limbs;
    }

    /** From carried limbs, of which those before {@code from} are left out, and those at the ends that are all 0. */
    static LaneNumbers of(int lanes, int low, double[][] limbs, int from) {
        int start = from;
        int end = limbs.length;
        while (end > start && isZero(limbs[end - 1])) {
            end--;
        }
        while (start < end && isZero(limbs[start])) {
            start++;
        }
        return start >= end
                ? ZERO
                : new LaneNumbers(lanes, 1, low + start, Arrays.copyOfRange(limbs, start, end), null);
    }

    /** values[lane]·B^low. */
    public static LaneNumbers of(BigInteger[] values, int low) {
        int bits = 0;
        for (BigInteger value : values) {
            bits = Math.max(bits, value.bitLength());
        }
        double[][] limbs = LaneLoops.newLimbs(bits / BITS + 2, values.length);
        for (int lane = 0; lane < values.length; lane++) {
            split(values[lane], limbs, lane);
        }
        return of(values.length, low, limbs, 0);
    }

    private static void split(BigInteger value, double[][] limbs, int lane) {
        byte[] bytes = value.abs().toByteArray();
        int sign = value.signum();
        long carry = 0;
        int i = 0;
        for (int end = bytes.length; end > 0 || carry != 0; end -= BYTES) {
            long limb = 0;
            for (int at = Math.max(0, end - BYTES); at < end; at++) {
                limb = limb << Byte.SIZE | (bytes[at] & 0xff);
            }
            limb += carry;
            carry = (limb + (1L << (BITS - 1))) >> BITS;
            limbs[i++][lane] = (double) (sign * (limb - (carry << BITS)));
        }
    }

    static boolean isZero(double[] limb) {
        for (double value : limb) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether this processor multiplies them at speed. Without a fused multiply-add they are right, but very slow. */
    public static boolean areFast() {
        return LaneLoops.FUSED;
    }

    /** How many numbers there are. */
    public int lanes() {
        return lanes;
    }

    /** The place of the lowest limb. */
    public int low() {
        return low;
    }

    /** The number of limbs. */
    public int length() {
        return limbs.length;
    }

    /** Whether all of them are 0. */
    public boolean isZero() {
        return limbs.length == 0;
    }

    /** The place above the highest limb. */
    public int high() {
        return low + limbs.length;
    }

    /** The opposite numbers, in the same limbs. */
    public LaneNumbers negate() {
        return new LaneNumbers(lanes, -sign, low, limbs, kept);
    }

    /**
     * The same numbers, for about so many long products, which share a transform of up to twelve times their memory.
     * Only one thread may multiply by the result.
     */
    public LaneNumbers reused(int products) {
        return products <= uses() ? this : new LaneNumbers(lanes, sign, low, limbs, new KeptSpectrum(products));
    }

    /** The products that share one transform. */
    int uses() {
        return kept == null ? 1 : kept.products;
    }

    /** As {@link LaneSpectrum#of}. The result must not be changed. */
    LaneSpectrum spectrum(int place, int points) {
        return kept == null ? LaneSpectrum.of(this, place, points) : kept.of(this, place, points);
    }

    /** Ends the use of a result of {@link #spectrum}. */
    void release(LaneSpectrum spectrum) {
        if (kept == null) {
            spectrum.release();
        } else {
            kept.release(spectrum);
        }
    }

    /** The limbs from a place on, without the sign. */
    LaneNumbers from(int place) {
        return of(lanes, low, limbs, Math.max(0, place - low));
    }

    /** The limbs below a place, without the sign. */
    LaneNumbers below(int place) {
        return of(lanes, low, Arrays.copyOf(limbs, Math.max(0, Math.min(limbs.length, place - low))), 0);
    }

    /** The number in a lane, divided by B^low. */
    public BigInteger integer(int lane) {
        int column = lanes == 1 ? 0 : lane;
        return sum(column, column + 1);
    }

    /** The sum of all lanes, divided by B^low. */
    BigInteger total() {
        return sum(0, lanes);
    }

    private BigInteger sum(int firstLane, int endLane) {
        byte[] bytes = new byte[limbs.length * BYTES + Integer.BYTES];
        int at = bytes.length;
        long rest = 0;
        for (double[] limb : limbs) {
            for (int lane = firstLane; lane < endLane; lane++) {
                rest += sign * (long) limb[lane];
            }
            for (int i = 0; i < BYTES; i++, rest >>= Byte.SIZE) {
                bytes[--at] = (byte) rest;
            }
        }
        for (; at > 0; rest >>= Byte.SIZE) {
            bytes[--at] = (byte) rest;
        }
        return new BigInteger(bytes);
    }

    /** Writes the limbs of a single number, from a place on, into a lane. */
    void copyTo(double[][] target, int lane, int place) {
        for (int i = Math.max(0, place - low); i < limbs.length; i++) {
            target[low + i - place][lane] = sign * limbs[i][0];
        }
    }

    /** The numbers in units of B^(top − 1), for top ≥ high(), each within 2^−51 of itself plus 2^−96. */
    public double[] leading(int top, int count) {
        double[] values = new double[count];
        double weight = sign * LaneLoops.INVERSE_BASE * LaneLoops.INVERSE_BASE;
        for (int place = top - 3; place < top; place++, weight *= LaneLoops.BASE) {
            if (place >= low && place < high()) {
                addLimb(count, values, weight, place);
            }
        }
        return values;
    }

    /** Adds factor times the limb at a place to each of so many lanes. */
    void addLimb(int count, double[] sum, double factor, int place) {
        if (lanes == 1) {
            LaneLoops.add(count, sum, factor * limbs[place - low][0]);
        } else {
            LaneLoops.add(count, sum, factor, limbs[place - low]);
        }
    }
}
