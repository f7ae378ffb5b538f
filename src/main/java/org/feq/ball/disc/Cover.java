package org.feq.ball.disc;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.feq.ball.Magnitude;
import org.feq.run.Interruption;

/** Proves a bound on a cell by halving it until the bound holds on a disc around every piece. */
public final class Cover {
    private static final int BUDGET = 100_000;
    private static final double LARGEST = 0.3;

    /** A bound that is more than so many times that at the centre is worth sharpening. */
    private static final double SLACK = 4;

    private Cover() {}

    /**
     * The largest of the bounds on the pieces, or infinity if the cover fails.
     *
     * @param smallest the size of a piece at which to give up
     * @param bound a bound on a disc; infinite where none was found
     */
    public static Magnitude size(Cell region, double smallest, Function<Disc, Magnitude> bound) {
        Queue<Cell> open = new ArrayDeque<>();
        open.add(region);
        Magnitude sup = Magnitude.ZERO;
        int halvings = 0;
        // Breadth first, so that a point that fails is met before much is spent on its surroundings.
        for (Cell cell = open.poll(); cell != null; cell = open.poll()) {
            Interruption.check();
            if (cell.size() <= LARGEST) {
                Disc disc = cell.disc();
                Magnitude value = bound.apply(disc);
                if (value.compareTo(sup) <= 0) {
                    continue;
                }
                Magnitude atCentre = bound.apply(disc.centre());
                boolean last = cell.size() < smallest;
                boolean sharp = atCentre.isZero() || value.compareTo(atCentre.multiply(SLACK)) <= 0;
                if (value.isFinite() && (last || halvings > BUDGET / 8 || sharp)) {
                    sup = value;
                    continue;
                }
                if (last || !atCentre.isFinite()) {
                    return Magnitude.INFINITY;
                }
            }
            if (++halvings > BUDGET) {
                return Magnitude.INFINITY;
            }
            open.addAll(cell.halves());
        }
        return sup;
    }

    /** The same on the circle |z − centre| = radius. */
    public static Magnitude sizeOnCircle(Disc centre, double radius, Function<Disc, Magnitude> bound) {
        Cell angles = new Cell(0, 0, -Cell.HALF_TURN, Cell.HALF_TURN);
        return size(
                angles,
                0x1p-12,
                angle -> bound.apply(angle.exp().multiply(radius).add(centre)));
    }

    /** {@link #size} for a bound in doubles, which is infinite or NaN where none was found. */
    public static double sup(Cell region, double smallest, ToDoubleFunction<Disc> bound) {
        return size(region, smallest, z -> Magnitude.of(bound.applyAsDouble(z))).toDouble();
    }

    /** The same on the circle |z − centre| = radius. */
    public static double supOnCircle(Disc centre, double radius, ToDoubleFunction<Disc> bound) {
        return sizeOnCircle(centre, radius, z -> Magnitude.of(bound.applyAsDouble(z)))
                .toDouble();
    }

    /** The same on the disc |w| ≤ radius. */
    public static double supOnDisc(double radius, ToDoubleFunction<Disc> bound) {
        return sup(
                new Cell(-1, 1, -1, 1),
                0x1p-7,
                cell -> cell.lower() > 1 ? 0 : bound.applyAsDouble(cell.multiply(radius)));
    }
}
