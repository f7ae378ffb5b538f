package org.feq.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.feq.ball.Ball;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Basin;
import org.feq.run.Interruption;

/**
 * Covers ever larger discs, innermost cell first, until a cell of log z resists. A pole of a or m is isolated and
 * passed. So f is proved analytic in 0 &lt; |z| &lt; {@link #clearRadius}, but for the poles found and their conjugates.
 */
final class ObstacleSearch {
    private static final double RESOLUTION = 0x1p-12;
    private static final double LARGEST_CELL = 0.3;
    private static final double FARTHEST = Math.log(1e6);
    private static final double BEYOND_FIRST_POLE = 1;
    private static final int BUDGET = 150_000;
    private static final int MOST_POLES = 64;

    private final Basin basin;
    private final List<Pole> poles = new ArrayList<>();
    private final PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::left));
    private final Cell last;

    ObstacleSearch(Basin basin) {
        this.basin = basin;
        last = run();
    }

    private Cell run() {
        double covered = Ball.of(basin.core().radius(), 64).log().lowerDouble();
        double farthest = FARTHEST;
        for (int tries = 0; ; tries++) {
            Interruption.check();
            if (open.isEmpty() || open.element().left() >= covered) {
                open.add(Cell.upperHalf(covered, covered + LARGEST_CELL / 2));
                covered += LARGEST_CELL / 2;
            }
            Cell cell = open.remove();
            if (cell.left() > farthest || tries > BUDGET) {
                return cell;
            }
            Disc z = cell.disc().exp();
            if (cell.size() <= LARGEST_CELL && (isNearPole(z) || Double.isFinite(basin.bound(z)))) {
                continue;
            }
            if (cell.size() > RESOLUTION) {
                open.addAll(cell.halves());
                continue;
            }
            Optional<Pole> pole = Pole.near(basin, z)
                    .filter(found -> poles.size() < MOST_POLES
                            && !isNearPole(found.region().centre()));
            if (pole.isEmpty()) {
                return cell;
            }
            poles.add(pole.get());
            farthest = Math.min(farthest, cell.left() + BEYOND_FIRST_POLE);
            open.add(cell);
        }
    }

    private boolean isNearPole(Disc z) {
        return poles.stream().anyMatch(pole -> pole.region().contains(z));
    }

    double clearRadius() {
        return Disc.down(Math.exp(last.left()));
    }

    /** Whether the search went as far as it ever goes. */
    boolean isComplete() {
        return last.left() > FARTHEST;
    }

    /** The poles on and above the real axis; some may lie beyond the clear radius. */
    List<Pole> poles() {
        return List.copyOf(poles);
    }

    /** The small disc that stopped the search, if one did. */
    Optional<Disc> obstacle() {
        return last.size() <= 8 * RESOLUTION ? Optional.of(last.disc().exp()) : Optional.empty();
    }
}
