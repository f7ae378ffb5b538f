package org.feq.ball.batch;

import static org.feq.limbs.LaneNumbers.BITS;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Magnitude;
import org.feq.limbs.LaneAccumulator;
import org.feq.limbs.LaneNumbers;

/** A sum of batches and of products of two batches, which is rounded only once. */
public final class BatchSum {
    /** From so many limbs, three real products and five more sums beat four products. */
    static final int LONG_LIMBS = 24;

    /** The bits between the error aimed at and the unit, since a long product loses many units. */
    private static final int GUARD = 10;

    private final List<Batch> summands = new ArrayList<>();
    private final List<Batch> factors = new ArrayList<>();
    private Magnitude radius = Magnitude.ZERO;
    private Magnitude size = Magnitude.ZERO;
    private int lanes = 1;

    /** The place of the last limb of the exact sum. */
    private long lowest = Integer.MAX_VALUE;

    /** Adds a summand, and returns this sum. */
    public BatchSum add(Batch x) {
        summands.add(x);
        radius = radius.add(x.radius());
        size = size.add(x.midpointSize());
        lanes = Math.max(lanes, x.lanes());
        lowest = Math.min(lowest, low(x));
        return this;
    }

    /** Adds a product, which is computed only by {@link #value}, and returns this sum. */
    public BatchSum addProduct(Batch x, Batch y) {
        if (x.equals(Batch.ONE) || y.equals(Batch.ONE)) {
            return add(x.equals(Batch.ONE) ? y : x);
        }
        factors.add(x);
        factors.add(y);
        radius = radius.add(x.radius().multiply(y.magnitude())).add(y.radius().multiply(x.midpointSize()));
        size = size.add(x.midpointSize().multiply(y.midpointSize()));
        lanes = Math.max(lanes, Math.max(x.lanes(), y.lanes()));
        lowest = Math.min(lowest, low(x) + low(y));
        return this;
    }

    private static long low(Batch x) {
        return Math.min(x.re.isZero() ? Integer.MAX_VALUE : x.re.low(), x.im.isZero() ? Integer.MAX_VALUE : x.im.low());
    }

    /** Holds the sum in each lane. It is cut near the tolerance, or near the radius if that is larger. */
    public Batch value(Magnitude tolerance) {
        Magnitude aim = tolerance.max(radius.scale2(-4));
        if (size.exponent() > Batch.RANGE) {
            return Batch.INDETERMINATE;
        }
        if (size.compareTo(aim) <= 0 || size.exponent() < -Batch.RANGE) {
            return Batch.ZERO.widen(radius.add(size));
        }
        int unit = (int) Math.max(lowest, Math.floorDiv(aim.exponent() - GUARD, (long) BITS));
        LaneAccumulator re = new LaneAccumulator(lanes, unit);
        LaneAccumulator im = new LaneAccumulator(lanes, unit);
        double lost = 0;
        for (int i = 0; i < factors.size(); i += 2) {
            lost += addProduct(re, im, factors.get(i), factors.get(i + 1), unit);
        }
        for (Batch x : summands) {
            re.add(x.re);
            im.add(x.im);
        }
        LaneNumbers real = re.finish();
        LaneNumbers imaginary = im.finish();
        lost += re.lostUnits() + im.lostUnits();
        return new Batch(real, imaginary, radius.add(Magnitude.of(lost).scale2((long) unit * BITS)));
    }

    /** Returns the lost units that the two accumulators do not know of. */
    @SuppressWarnings("ReferenceEquality") // Only one and the same batch is squared.
    private double addProduct(LaneAccumulator re, LaneAccumulator im, Batch x, Batch y, int unit) {
        int shortest = Math.min(
                Math.min(Math.min(x.re.length(), x.im.length()), Math.min(y.re.length(), y.im.length())),
                x.top() + y.top() - unit);
        if (shortest < LONG_LIMBS) {
            addFourProducts(re, im, x, y);
            return 0;
        }
        if (LaneAccumulator.sharesTransforms(shortest)) {
            Batch left = x.reused(2);
            addFourProducts(re, im, left, x == y ? left : y.reused(2));
            return 0;
        }
        // (a + ib)(c + id) = (a + b)c − b(c + d) + i((a + b)c + a(d − c)).
        LaneAccumulator shared = new LaneAccumulator(lanes, unit);
        shared.addProduct(exactSum(x.re, x.im), y.re);
        LaneNumbers common = shared.finish();
        re.addProduct(x.im, exactSum(y.re.negate(), y.im.negate()));
        im.addProduct(x.re, exactSum(y.im, y.re.negate()));
        re.add(common);
        im.add(common);
        return 2 * shared.lostUnits();
    }

    @SuppressWarnings("ReferenceEquality") // Only one and the same batch is squared.
    private static void addFourProducts(LaneAccumulator re, LaneAccumulator im, Batch x, Batch y) {
        if (x == y) {
            re.addSquare(x.re, 1);
            re.addSquare(x.im, -1);
        } else {
            re.addProduct(x.re, y.re);
            re.addProduct(x.im.negate(), y.im);
        }
        im.addProduct(x.re, y.im);
        im.addProduct(x.im, y.re);
    }

    private static LaneNumbers exactSum(LaneNumbers x, LaneNumbers y) {
        LaneAccumulator sum = new LaneAccumulator(Math.max(x.lanes(), y.lanes()), Math.min(x.low(), y.low()));
        sum.add(x);
        sum.add(y);
        return sum.finish();
    }
}
