package org.feq.limbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feq.limbs.LongProducts.Product;
import org.feq.run.Interruption;

/** A sum of {@link LaneNumbers} and of their products, cut off below B^unit, with a bound for all that was cut. */
public final class LaneAccumulator {
    /** In quarters of B: a limb is exact up to 128, holds 2 after a carry, and receives less than 1 by carries. */
    private static final int CAPACITY = 125;

    private static final int LOAD_OF_SUMMAND = 2;

    /** A row adds to each place the low part of a product, B/2, and the high part of another: B/4, or B/2 if doubled. */
    private static final int LOAD_OF_ROW = 3;

    /** Three coefficients of a {@link LaneSpectrum} add under B/4, and two rests of at most B/2. */
    private static final int LOAD_OF_PIECES = 5;

    /** The limbs of the shorter factor that one loop takes. */
    private static final int ROWS = 4;

    /** The limbs of one factor that stay in the first-level cache while those of the other pass by. */
    private static final int BAND = 8;

    private final int lanes;
    private final double[] zero;

    /** The place of limbs[0], one below the unit. */
    private final int base;

    private double[][] limbs = new double[0][];

    /** What each limb may have received since its last carry. */
    private int[] loads = new int[0];

    private final List<Product> waiting = new ArrayList<>();
    private double lostUnits;

    /** Zero in so many lanes. */
    public LaneAccumulator(int lanes, int unit) {
        this.lanes = lanes;
        zero = LaneLoops.newLimb(lanes);
        base = unit - 1;
    }

    /** Adds x, which has all lanes or one. */
    public void add(LaneNumbers x) {
        if (x.isZero()) {
            return;
        }
        reach(x.high() + 1);
        for (int place = Math.max(x.low, base + 1); place < x.high(); place++) {
            x.addLimb(lanes, reserve(place - base, LOAD_OF_SUMMAND), x.sign, place);
        }
        lostUnits += x.low <= base ? 0.51 : 0;
    }

    /** Whether, at this length, four products of {@link LaneNumbers#reused} factors take less time than three. */
    public static boolean sharesTransforms(int limbs) {
        return limbs >= LongProducts.LEAST_COMPLEX_LIMBS;
    }

    /** Adds xy, where each factor has all lanes or one. */
    public void addProduct(LaneNumbers x, LaneNumbers y) {
        if (x.isZero() || y.isZero()) {
            return;
        }
        if (Math.max(x.lanes, y.lanes) < lanes) {
            LaneAccumulator single = new LaneAccumulator(1, base + 1);
            single.addProduct(x, y);
            add(single.finish());
            lostUnits += single.lostUnits;
        } else {
            int sign = x.sign * y.sign;
            schedule(x.lanes < y.lanes ? new Product(y, x, sign) : new Product(x, y, sign));
        }
    }

    /** Adds factor·x² for a factor of ±1. */
    public void addSquare(LaneNumbers x, int factor) {
        if (x.lanes < lanes) {
            addProduct(x, factor > 0 ? x : x.negate());
        } else {
            schedule(new Product(x, x, factor));
        }
    }

    /** Long products wait for {@link #finish}, so that they can share a transform. */
    private void schedule(Product product) {
        if (product.x().isZero() || product.y().isZero()) {
            return;
        }
        reach(product.top() + 2);
        if (product.isLong(base)) {
            waiting.add(product);
        } else {
            addByRows(product);
        }
    }

    private void addByRows(Product product) {
        boolean swap =
                product.y().lanes < lanes || product.y().length() < product.x().length();
        LaneNumbers x = swap ? product.y() : product.x();
        LaneNumbers y = swap ? product.x() : product.y();
        int factor = product.factor();
        int shift = x.low + y.low - base;
        if (product.isSquare() && x.length() >= 2 * BAND) {
            // A band meets itself, and twice the limbs below it: half the work.
            for (int from = Math.max(0, -shift / 2); from < x.length(); from += BAND) {
                int to = Math.min(x.length(), from + BAND);
                addBand(x, from, to, factor, padded(x, from, to), shift + from);
                addBand(x, from, to, 2 * factor, padded(x, 0, from), shift);
            }
        } else {
            double[][] padded = padded(y, 0, y.length());
            for (int from = Math.max(0, 1 - shift - y.length()); from < x.length(); from += BAND) {
                addBand(x, from, Math.min(x.length(), from + BAND), factor, padded, shift);
            }
        }
        // Each place below the base loses at most so many products of (B/2)² each.
        lostUnits += shift < 0 ? 0.26 * Math.abs(factor) * Math.min(x.length(), y.length()) : 0;
    }

    /** Adds the tops of the waiting products by one transform, or else all by rows. Shorter ones may be left waiting. */
    private void addWaiting() {
        List<Product> products = List.copyOf(waiting);
        waiting.clear();
        LongProducts plan = LongProducts.plan(products, base, lanes);
        if (plan.points() == 0) {
            products.forEach(this::addByRows);
            return;
        }
        LaneSpectrum sum = new LaneSpectrum(lanes, plan.points());
        for (Product product : products) {
            if (!plan.serves(product)) {
                waiting.add(product);
                continue;
            }
            LaneSpectrum x = plan.left(product);
            LaneSpectrum y = plan.isSymmetric(product) ? x : plan.right(product);
            if (!sum.takes(x, y, product.factor())) {
                add(sum, plan);
                sum = new LaneSpectrum(lanes, plan.points());
            }
            sum.addProduct(x, y, product.factor());
            // A product that ends above the base is exact, and its unit may be far above the error aimed at.
            lostUnits += product.x().low + product.y().low < base ? 0.01 : 0;
            product.x().release(x);
            if (!plan.isSymmetric(product)) {
                product.y().release(y);
            }
            plan.rest(product).forEach(this::schedule);
        }
        add(sum, plan);
    }

    private void add(LaneSpectrum sum, LongProducts plan) {
        sum.invert();
        for (int place = Math.max(plan.low(), base); place < plan.top(); place++) {
            double[] limb = reserve(place - base, LOAD_OF_PIECES);
            sum.addLimb(place - plan.low(), limb, reserve(place - base + 1, 1));
        }
        sum.release();
    }

    /** The limbs from … to − 1 between four zeros on either side. */
    private double[][] padded(LaneNumbers y, int from, int to) {
        double[][] padded = new double[to - from + 2 * ROWS][];
        Arrays.fill(padded, zero);
        System.arraycopy(y.limbs, from, padded, ROWS, to - from);
        return padded;
    }

    /**
     * Adds factor times the rows from … to − 1 of x times the padded limbs, on four rows and two places at a time. Row i
     * and limb j meet at limbs[i + j + shift].
     */
    private void addBand(LaneNumbers x, int from, int to, int factor, double[][] padded, int shift) {
        Interruption.check();
        int length = padded.length - 2 * ROWS;
        double[][] rows = new double[BAND][];
        for (int i = from; i < from + BAND; i++) {
            rows[i - from] = i >= to ? zero : factor == 1 ? x.limbs[i] : scaled(x.limbs[i], x.lanes, factor);
        }
        int load = (LOAD_OF_ROW + Math.abs(factor) - 1) * (to - from);
        int first = Math.max(from, -shift);
        int end = to + length - 1;
        for (int k = first; k < end; k += 2) {
            double[] c0 = k == first ? reserve(k + shift, load) : limbs[k + shift];
            double[] c1 = reserve(k + shift + 1, load);
            double[] c2 = reserve(k + shift + 2, load);
            for (int i = from; i < to && i <= k + 1; i += ROWS) {
                // Limb k − i − 3 is the lowest that these rows meet here.
                int at = k - i + 1;
                if (at - ROWS >= length) {
                    continue;
                }
                if (x.lanes == 1) {
                    LaneLoops.scaleAdd(lanes, c0, c1, c2, rows, i - from, padded, at);
                } else {
                    LaneLoops.multiplyAdd(lanes, c0, c1, c2, rows, i - from, padded, at);
                }
            }
        }
    }

    private static double[] scaled(double[] limb, int count, int factor) {
        double[] multiple = LaneLoops.newLimb(count);
        LaneLoops.add(count, multiple, factor, limb);
        return multiple;
    }

    /** The sum. The accumulator must not be added to afterwards. */
    public LaneNumbers finish() {
        while (!waiting.isEmpty()) {
            addWaiting();
        }
        for (int i = 1; i < limbs.length; i++) {
            LaneLoops.carry(lanes, limbs[i - 1], limbs[i]);
        }
        lostUnits += limbs.length == 0 || LaneNumbers.isZero(limbs[0]) ? 0 : 0.51;
        return LaneNumbers.of(lanes, base, limbs, 1);
    }

    /** At least the distance of {@link #finish} from the exact sum in units of B^unit, once that was called. */
    public double lostUnits() {
        return lostUnits;
    }

    /** Makes room below a place that is so high that the top limb only ever receives small carries. */
    private void reach(int high) {
        int known = limbs.length;
        if (high - base > known) {
            limbs = Arrays.copyOf(limbs, high - base);
            loads = Arrays.copyOf(loads, high - base);
            for (int i = known; i < limbs.length; i++) {
                limbs[i] = LaneLoops.newLimb(lanes);
            }
        }
    }

    /** A limb that can take so many more quarters of B. */
    private double[] reserve(int index, int quarters) {
        if (loads[index] + quarters > CAPACITY) {
            LaneLoops.carry(lanes, limbs[index], limbs[index + 1]);
            loads[index] = 0;
        }
        loads[index] += quarters;
        return limbs[index];
    }
}
