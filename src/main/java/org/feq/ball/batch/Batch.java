package org.feq.ball.batch;

import static org.feq.limbs.LaneNumbers.BITS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.limbs.LaneNumbers;

/**
 * Immutable complex discs, one in each lane, with a common radius. A batch of one lane is a constant, and combines with
 * any other. An operation spends no work below its tolerance, an absolute error, nor far below the radius that its
 * operands cause; the radius of the result holds every error whatever the tolerance is.
 */
public final class Batch {
    public static final Batch ZERO = new Batch(LaneNumbers.ZERO, LaneNumbers.ZERO, Magnitude.ZERO);
    public static final Batch ONE = of(ComplexBall.one(2));
    public static final Batch INDETERMINATE = new Batch(LaneNumbers.ZERO, LaneNumbers.ZERO, Magnitude.INFINITY);

    /** Sizes beyond 2^±this count as infinite, or as mere error. */
    static final long RANGE = 1 << 24;

    final LaneNumbers re;
    final LaneNumbers im;
    private final Magnitude radius;
    private final Magnitude largest;
    private final Magnitude least;

    Batch(LaneNumbers re, LaneNumbers im, Magnitude radius) {
        this.re = re;
        this.im = im;
        this.radius = radius;
        int top = top();
        double[] x = re.leading(top, lanes());
        double[] y = im.leading(top, lanes());
        double most = 0;
        double fewest = Double.POSITIVE_INFINITY;
        for (int lane = 0; lane < x.length; lane++) {
            double norm = x[lane] * x[lane] + y[lane] * y[lane];
            most = norm > most ? norm : most;
            fewest = norm < fewest ? norm : fewest;
        }
        long scale = (top - 1L) * BITS;
        largest = Magnitude.of(Math.sqrt(most) * (1 + 0x1p-48)).scale2(scale);
        least = Magnitude.of(Math.max(0, Math.sqrt(fewest) * (1 - 0x1p-48) - 0x1p-94))
                .scale2(scale);
    }

    private Batch(Batch sizes, LaneNumbers re, LaneNumbers im, Magnitude radius) {
        this.re = re;
        this.im = im;
        this.radius = radius;
        largest = sizes.largest;
        least = sizes.least;
    }

    /** The constant. */
    public static Batch of(ComplexBall value) {
        return of(List.of(value));
    }

    /** The real constant. */
    public static Batch of(Ball value) {
        return of(ComplexBall.of(value));
    }

    /** One lane for each ball. */
    public static Batch of(List<ComplexBall> values) {
        Magnitude radius = Magnitude.ZERO;
        Magnitude size = Magnitude.ZERO;
        long last = Long.MAX_VALUE;
        for (ComplexBall value : values) {
            radius = radius.max(value.radius());
            size = size.max(value.magnitude());
            last = Math.min(last, Math.min(lastPlace(value.re()), lastPlace(value.im())));
        }
        if (size.exponent() > RANGE || size.exponent() < -RANGE || last == Long.MAX_VALUE) {
            return ZERO.widen(size);
        }
        int low = (int) Math.floorDiv(Math.max(last, Math.max(radius.exponent() - 8, -2 * RANGE)), (long) BITS);
        long place = (long) low * BITS;
        BigInteger[] re = new BigInteger[values.size()];
        BigInteger[] im = new BigInteger[values.size()];
        for (int lane = 0; lane < re.length; lane++) {
            re[lane] = values.get(lane).re().toFixed(-place);
            im[lane] = values.get(lane).im().toFixed(-place);
        }
        Magnitude cut = last < place ? Magnitude.pow2(place + 1) : Magnitude.ZERO;
        return new Batch(LaneNumbers.of(re, low), LaneNumbers.of(im, low), radius.add(cut));
    }

    private static long lastPlace(Ball x) {
        return x.mantissa().signum() == 0 ? Long.MAX_VALUE : x.exponent();
    }

    /** Exactly (re + i·im)·2^scale in each lane. */
    static Batch of(double[] re, double[] im, long scale) {
        List<ComplexBall> values = new ArrayList<>();
        for (int lane = 0; lane < re.length; lane++) {
            values.add(new ComplexBall(Ball.of(re[lane], 53), Ball.of(im[lane], 53)).scale2(scale));
        }
        return of(values);
    }

    /** re + i·im, for batches with real midpoints. */
    static Batch of(Batch re, Batch im) {
        return new Batch(re.re, im.re, re.radius.add(im.radius));
    }

    /** One lane of each batch, as a batch. */
    static Batch gather(List<Batch> batches, int lane) {
        Magnitude radius = Magnitude.ZERO;
        List<ComplexBall> midpoints = new ArrayList<>();
        for (Batch batch : batches) {
            radius = radius.max(batch.radius);
            midpoints.add(batch.midpoint().get(lane, 2));
        }
        return of(midpoints).widen(radius);
    }

    /** The square around the disc of a lane. */
    public ComplexBall get(int lane, int precision) {
        return new ComplexBall(
                Ball.dyadic(re.integer(lane), (long) re.low() * BITS, radius, precision),
                Ball.dyadic(im.integer(lane), (long) im.low() * BITS, radius, precision));
    }

    /** The squares around the discs of the first lanes. */
    public List<ComplexBall> toList(int count, int precision) {
        List<ComplexBall> values = new ArrayList<>();
        for (int lane = 0; lane < count; lane++) {
            values.add(get(lane, precision));
        }
        return values;
    }

    int lanes() {
        return Math.max(re.lanes(), im.lanes());
    }

    /** The place above the highest limb. */
    int top() {
        return re.isZero() ? im.high() : im.isZero() ? re.high() : Math.max(re.high(), im.high());
    }

    /** At least the distance of every point from the midpoint of its lane. */
    public Magnitude radius() {
        return radius;
    }

    /** At least |z| for every point of every lane. */
    public Magnitude magnitude() {
        return largest.add(radius);
    }

    /** At least the modulus of every midpoint. */
    Magnitude midpointSize() {
        return largest;
    }

    /** At most |z| for every point of every lane. */
    Magnitude leastSize() {
        return least.subtractDown(radius);
    }

    /** Whether the radius is finite. If not, no lane says anything. */
    public boolean isFinite() {
        return radius.isFinite();
    }

    Batch midpoint() {
        return new Batch(this, re, im, Magnitude.ZERO);
    }

    /** Holds every point within that distance of its disc. */
    public Batch widen(Magnitude error) {
        return new Batch(this, re, im, radius.add(error));
    }

    /** The same discs, for about so many products: see {@link LaneNumbers#reused}. */
    Batch reused(int products) {
        return new Batch(this, re.reused(products), im.reused(products), radius);
    }

    /** Holds −z in each lane, without rounding. */
    public Batch negate() {
        return new Batch(this, re.negate(), im.negate(), radius);
    }

    /** Holds iz in each lane, without rounding. */
    public Batch timesI() {
        return new Batch(this, im.negate(), re, radius);
    }

    Batch realPart() {
        return new Batch(re, LaneNumbers.ZERO, radius);
    }

    Batch imaginaryPart() {
        return new Batch(im, LaneNumbers.ZERO, radius);
    }

    /** For real midpoints: whether every point has a positive real part. */
    boolean isPositive() {
        for (double value : re.leading(top(), lanes())) {
            if (value <= 0) {
                return false;
            }
        }
        return !leastSize().isZero();
    }

    /** Holds the sum in each lane; it is cut only far below the radii. */
    public Batch add(Batch other) {
        return new BatchSum().add(this).add(other).value(Magnitude.ZERO);
    }

    /** Holds the difference in each lane, like {@link #add}. */
    public Batch subtract(Batch other) {
        return add(other.negate());
    }

    /** Holds the product in each lane. */
    @SuppressWarnings(
            "ReferenceEquality") // Only one and the same batch is squared, and only ONE itself saves a product.
    public Batch multiply(Batch other, Magnitude tolerance) {
        if (this == ONE && other == ONE) {
            return ONE;
        }
        return other == this && Squares.suits(this)
                ? new Squares(this, tolerance).square()
                : new BatchSum().addProduct(this, other).value(tolerance);
    }

    /** This batch times 2^shift. */
    Batch scale2(long shift) {
        return multiply(of(Ball.one(2).scale2(shift)), Magnitude.ZERO);
    }
}
