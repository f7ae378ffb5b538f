package org.feq.limbs;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides which products of a sum go through a {@link LaneSpectrum}, and of what size. Only the top limbs of the factors
 * do, as many as fit; the rest are shorter products (after Mulders). The choice changes the time, and no bound.
 *
 * @param base the place below which limbs that meet are skipped
 * @param top the highest sum of the high places of two factors
 * @param points the size M of the transforms
 */
record LongProducts(int base, int top, int points) {
    /** Shorter products do not repay the compilation of the loops. */
    static final int LEAST_LIMBS = 128;

    /** From so many limbs, the four products of two complex numbers share enough transforms to beat three by rows. */
    static final int LEAST_COMPLEX_LIMBS = 180;

    private static final int LEAST_POINTS = 1 << 8;

    /** At most so many points times lanes, which take 16 bytes each. */
    private static final int MOST_VALUES = 1 << 20;

    // Times for one point in one lane, in products of two limbs.
    private static final double LEVEL = 1;
    private static final double SPLIT_OR_JOIN = 2;
    private static final double POINTWISE = 3;

    /** The factor times the limbs of x and y, whose signs do not count. It is ±1, or ±2 if x ≠ y; x has all lanes. */
    record Product(LaneNumbers x, LaneNumbers y, int factor) {
        @SuppressWarnings("ReferenceEquality") // Only one and the same number is squared.
        boolean isSquare() {
            return x == y;
        }

        int top() {
            return x.high() + y.high();
        }

        boolean isLong(int base) {
            return Math.min(top() - base, Math.max(x.length(), y.length())) >= LEAST_LIMBS;
        }
    }

    /** The size that saves the most; 0 points if none saves anything. */
    static LongProducts plan(List<Product> products, int base, int lanes) {
        int top = Integer.MIN_VALUE;
        for (Product product : products) {
            top = Math.max(top, product.top());
        }
        LongProducts best = new LongProducts(base, top, 0);
        double most = 0;
        for (int points = LEAST_POINTS;
                points <= Math.min(LaneSpectrum.MOST_POINTS, MOST_VALUES / lanes);
                points *= 2) {
            LongProducts plan = new LongProducts(base, top, points);
            double saved = -plan.transformTime();
            for (Product product : products) {
                saved += Math.max(0, plan.saving(product));
            }
            if (saved > most) {
                most = saved;
                best = plan;
            }
        }
        return best;
    }

    boolean serves(Product product) {
        return saving(product) > 0;
    }

    /** The place of the lowest coefficient of the sum. */
    int low() {
        return top - 2 * LaneSpectrum.width(points);
    }

    /** The lowest place of x that is transformed. */
    private int cutOfX(Product product) {
        return product.x.high() - LaneSpectrum.width(points);
    }

    /** That of y, which is padded above if the product is lower than the highest. */
    private int cutOfY(Product product) {
        return low() - cutOfX(product);
    }

    LaneSpectrum left(Product product) {
        return product.x.spectrum(cutOfX(product), points);
    }

    LaneSpectrum right(Product product) {
        return product.y.spectrum(cutOfY(product), points);
    }

    /** Whether {@link #left} and {@link #right} are the same. */
    boolean isSymmetric(Product product) {
        return product.isSquare() && product.top() == top;
    }

    /** What the product of {@link #left} and {@link #right} leaves out. */
    List<Product> rest(Product product) {
        LaneNumbers head = product.x.from(cutOfX(product));
        LaneNumbers tail = product.x.below(cutOfX(product));
        List<Product> rest = new ArrayList<>();
        if (isSymmetric(product)) {
            rest.add(new Product(head, tail, 2 * product.factor));
            rest.add(new Product(tail, tail, product.factor));
        } else {
            rest.add(new Product(head, product.y.below(cutOfY(product)), product.factor));
            rest.add(new Product(tail, product.y, product.factor));
        }
        return rest;
    }

    private double saving(Product product) {
        int m = Math.min(product.x.length(), LaneSpectrum.width(points));
        int n = Math.max(0, Math.min(product.y.length(), product.y.high() - cutOfY(product)));
        int kept = product.top() - base;
        double pairs = triangle(kept) - triangle(kept - m) - triangle(kept - n) + triangle(kept - m - n);
        double transforms =
                share(product.x, product.x.lanes) + (isSymmetric(product) ? 0 : share(product.y, product.x.lanes));
        return (product.isSquare() ? pairs / 2 : pairs) - transforms * transformTime() - POINTWISE * points;
    }

    private static double triangle(double side) {
        return side > 0 ? side * side / 2 : 0;
    }

    /** The transforms that one product is charged for a factor. A single lane costs about as much as 16 of many. */
    private double share(LaneNumbers x, int lanes) {
        return x.lanes < lanes ? Math.min(1, 16.0 / lanes) : 1.0 / x.uses();
    }

    private double transformTime() {
        return points * (LEVEL * Integer.numberOfTrailingZeros(points) + SPLIT_OR_JOIN);
    }
}
