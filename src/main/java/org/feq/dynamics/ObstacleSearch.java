package org.feq.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.feq.ball.Ball;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.run.Interruption;
import org.feq.run.Trace;

/**
 * Covers ever larger discs, innermost cell of log z first. A cell that resists is explained by a dominant point, whose
 * clearing is then passed, or it ends the search. So f is proved analytic for ln |z| &lt; {@link #clearLevel}, but for 0,
 * the clearings and their mirror images. See docs/points.md#one-contour.
 */
public final class ObstacleSearch {
    /** How far beyond the nearest point, in ln |z|, others count as tied with it. */
    public static final double TIE = 5e-4;

    /** How far beyond it they are worth taking for a term of moderate index. */
    public static final double WIDE = 0.08;

    private static final double LARGEST_CELL = 0.3;
    private static final double CIRCLE_CELL = 0x1p-4;
    private static final double COARSE = 0x1p-12;
    private static final double FINEST = 0x1p-42;
    private static final double FARTHEST = Math.log(1e9);
    private static final double BEYOND_FIRST_POLE = 1;
    private static final int BUDGET = 400_000;
    private static final int MOST_POINTS = 64;
    private static final int MOST_ORBITS = 14;

    private final LiftedSolution f;
    private final double tie;
    private final PointFinder finder;

    /** The discs that the points would have if each were alone, nearest first. */
    private final List<Clearing> unshrunk = new ArrayList<>();

    private final List<Clearing> clearings = new ArrayList<>();
    private final PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::left));
    private final List<Cell> passed = new ArrayList<>();
    private final Cell last;
    private double nearest = Double.POSITIVE_INFINITY;
    private boolean poleFirst;
    private double highest = FARTHEST;
    private double checkpoint = COARSE;

    /** Runs the search. It takes points of any kind up to so far beyond the nearest one. */
    public ObstacleSearch(LiftedSolution f, double tie) {
        this.f = f;
        this.tie = tie;
        finder = new PointFinder(f);
        last = run();
    }

    private Cell run() {
        double covered = Ball.of(f.core().radius(), 64).log().lowerDouble();
        for (int tries = 0; ; tries++) {
            Interruption.check();
            if (open.isEmpty() || open.element().left() >= covered) {
                open.add(Cell.upperHalf(covered, covered + LARGEST_CELL / 2));
                covered += LARGEST_CELL / 2;
            }
            Cell cell = open.remove();
            if (cell.left() >= highest || tries > BUDGET || !settle(cell)) {
                Trace.note(
                        "the cover reached |z| = %.8g with %d cells, past %d points",
                        Math.exp(cell.left()), tries, clearings.size());
                return cell;
            }
        }
    }

    /** Proves the cell, or queues what must be proved in its place. */
    private boolean settle(Cell cell) {
        if (cell.size() > LARGEST_CELL) {
            return open.addAll(cell.halves());
        }
        Disc logZ = cell.disc();
        for (Clearing clearing : clearings) {
            if (clearing.holds(logZ)) {
                return passed.add(cell);
            }
        }
        Disc z = logZ.exp();
        if (f.isAnalytic(z)) {
            return true;
        }
        boolean finest = cell.size() <= resolution(cell, z)
                && clearings.stream().noneMatch(clearing -> clearing.dwarfedBy(logZ));
        List<DominantPoint> found = cell.size() <= CIRCLE_CELL ? explain(cell, z, finest) : List.of();
        if (!found.isEmpty()) {
            found.forEach(this::admit);
            return open.add(cell);
        }
        return !finest && open.addAll(cell.halves());
    }

    /** The size at which a resisting cell ends the search: fine enough to find an orbit, or to place the arc. */
    private double resolution(Cell cell, Disc z) {
        if (cell.left() > nearest + tie) {
            return Math.min(COARSE, (cell.left() - nearest) / 64);
        }
        boolean explained = cell.size() < 0x1p-22
                && finder.failures().stream()
                        .anyMatch(failure -> failure.location().subtract(z).lower() < 512 * z.radius());
        if (explained) {
            return cell.size();
        }
        // Along a whole curve of resisting cells, finer ones would only multiply.
        return isMonomial() || (cell.size() <= COARSE && Diagnosis.creeps(f.basin(), z.centre()))
                ? COARSE / 16
                : FINEST;
    }

    private boolean isMonomial() {
        return Support.of(f.basin().iteration().inner()).stride() == 0;
    }

    private List<DominantPoint> explain(Cell cell, Disc z, boolean finest) {
        double level = nearest + tie;
        if (unshrunk.size() >= MOST_POINTS) {
            return List.of();
        }
        List<DominantPoint> found = finder.onCircle(z, level);
        if (found.isEmpty() && (finest || cell.size() <= checkpoint)) {
            checkpoint = Math.min(checkpoint, cell.size() / 8);
            boolean orbits = cell.left() <= level
                    && unshrunk.stream()
                                    .filter(clearing -> clearing.point() instanceof OrbitPoint)
                                    .count()
                            < MOST_ORBITS;
            found =
                    finder
                            .germ(z, level, poleFirst || isWide())
                            .or(() -> orbits ? finder.orbit(z) : Optional.empty())
                            .stream()
                            .toList();
        }
        return found;
    }

    /** Adds the point. Where clearings shrink for it, the cells that they had let pass are opened again. */
    private void admit(DominantPoint point) {
        unshrunk.add(Clearing.of(point));
        unshrunk.sort(Comparator.comparingDouble(Clearing::level));
        clearings.clear();
        for (Clearing whole : unshrunk) {
            if (clearings.stream().noneMatch(nearer -> nearer.shields(whole))) {
                Clearing added = whole;
                for (int i = 0; i < clearings.size(); i++) {
                    Clearing other = clearings.get(i);
                    clearings.set(i, other.apartFrom(added));
                    added = added.apartFrom(other);
                }
                clearings.add(added);
            }
        }
        open.addAll(passed);
        passed.clear();
        checkpoint = COARSE;
        Optional<Clearing> first =
                clearings.stream().filter(clearing -> !clearing.isRemovable()).findFirst();
        nearest = first.map(Clearing::level).orElse(Double.POSITIVE_INFINITY);
        poleFirst = first.filter(Clearing::isPole).isPresent();
        highest = Math.min(FARTHEST, nearest + BEYOND_FIRST_POLE);
        for (Clearing clearing : clearings) {
            boolean late = !clearing.isPole() && clearing.level() > nearest + tie;
            highest = Math.min(highest, late ? clearing.level() : clearing.highestLevel());
        }
    }

    /** The proof that the points found are all the singularities up to some arc, or the refusal. */
    public Singularities prove() {
        return Singularities.of(this).orElseThrow(() -> Diagnosis.of(this));
    }

    /** Whether it went beyond a point at which f may be singular. */
    public boolean hasPassedPoints() {
        return clearLevel() > nearest + 1e-12;
    }

    boolean isWide() {
        return tie > TIE;
    }

    LiftedSolution solution() {
        return f;
    }

    /** Nearest first; some may lie beyond the clear level. */
    List<Clearing> clearings() {
        return clearings;
    }

    PointFinder finder() {
        return finder;
    }

    /** About the least ln |ζ| of a point that may be singular. */
    double nearestLevel() {
        return nearest;
    }

    double clearLevel() {
        return Math.min(highest, last.left());
    }

    /** Whether the search ended only because the rays of a point may be no longer. */
    boolean endedAtRays() {
        return last.left() >= highest && clearings.stream().anyMatch(clearing -> clearing.highestLevel() <= highest);
    }

    /** Whether the search went as far as it ever goes. */
    boolean isComplete() {
        return last.left() >= FARTHEST;
    }

    /** The small disc that stopped the search, if one did; or the point just behind it that had no expansion. */
    public Optional<Disc> obstacle() {
        Disc z = last.disc().exp();
        // Before an essential singularity the discs overflow early.
        boolean huge = !(f.basin().iteration().forcing().image(z.centre()).upper()
                        + f.basin().iteration().factor().image(z.centre()).upper()
                < 1e30);
        double reach = huge ? 0.25 * z.upper() : 512 * z.radius();
        return last.left() < highest && last.size() <= 8 * COARSE
                ? finder.unexpanded().stream()
                        .filter(point -> point.subtract(z).upper() < reach)
                        .findFirst()
                        .map(point -> point.widen(1e-12 * z.upper()))
                        .or(() -> Optional.of(z))
                : Optional.empty();
    }
}
