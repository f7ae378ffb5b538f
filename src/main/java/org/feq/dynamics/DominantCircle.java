package org.feq.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.ball.Ball;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.LocalAnalysis;

/**
 * The proof that f has no singularity on or inside a circle but that circle's points.
 *
 * @param points those on and above the real axis
 */
public record DominantCircle(Basin basin, InvariantCircle circle, List<DominantPoint> points, Notch notch)
        implements Singularities {
    /**
     * The outer part of the contour: the circle |z| = ρ e^ε, from notch to notch.
     *
     * @param margin ε
     * @param bound B_2 ≥ |f| on it, outside the discs |t| ≤ {@link #rayLimit}
     */
    public record Arc(double margin, double bound) {}

    private static final double SMALLEST_CELL = 1e-7;

    /** Proves it, or refuses with the reason. */
    static DominantCircle prove(Basin basin, InvariantCircle circle) {
        Map<Integer, LocalAnalysis> bases = new HashMap<>();
        List<DominantPoint> points = new ArrayList<>();
        for (int index : circle.indices()) {
            if (index <= circle.count()) {
                int target = index;
                int depth = 0;
                for (; circle.cycle(target).isEmpty(); depth++) {
                    target = circle.image(target);
                }
                LocalAnalysis base = bases.computeIfAbsent(target, i -> LocalAnalysis.of(basin, circle, i));
                points.add(new DominantPoint(index, depth, base));
            }
        }
        String where = "the circle |z| = " + Refusal.roughly(circle.roughRadius());
        Notch notch = Notch.of(points)
                .orElseThrow(() -> Refusal.because(
                        "a or m has a pole or a branch point at one of the preperiodic points of Q on " + where));
        DominantCircle proof = new DominantCircle(basin, circle, List.copyOf(points), notch);
        Ball logRadius = proof.logRadius();
        double logTrap = Ball.of(basin.core().radius(), 64).log().lowerDouble();
        if (!Double.isFinite(proof.cover(logTrap, logRadius.upperDouble(), SMALLEST_CELL))) {
            throw Refusal.because(where + " carries, besides periodic points of Q, another singularity or one so near"
                    + " that the disc could not be covered");
        }
        return proof;
    }

    /** A dominant point that is real and fixed; the positive one if there are two. */
    public Optional<LocalAnalysis> realFixedPoint() {
        return points.stream()
                .map(DominantPoint::base)
                .filter(base -> base.point().isReal() && base.point().period() == 1)
                .min(Comparator.comparingInt(base -> base.point().index()));
    }

    /** The longest that the rays may be: well inside the notch, and clear of the neighbouring points' rays. */
    public double rayLimit() {
        return Math.min(0.75 * notch.radius(), 3.0 / circle.count());
    }

    /** Pushes the outer circle as far as the rays and the basin allow. */
    public Arc arc() {
        Ball logRadius = logRadius();
        double most = Disc.down(notch.slope() * rayLimit());
        Arc arc = new Arc(0, 0);
        for (double step = most; arc.margin < most && step > arc.margin / 16 && step > SMALLEST_CELL; step /= 2) {
            double next = arc.margin + step;
            double bound = cover(
                    logRadius.add(Ball.of(arc.margin, 64)).lowerDouble(),
                    logRadius.add(Ball.of(next, 64)).upperDouble(),
                    step / 64);
            arc = Double.isFinite(bound) ? new Arc(next, bound) : arc;
        }
        if (arc.margin == 0) {
            throw Refusal.because("other singularities lie too near the circle of convergence to bound the remainder");
        }
        return arc;
    }

    private Ball logRadius() {
        return circle.radius().realAt(SimpleZero.LOW_PRECISION).log();
    }

    /** Covers an annulus, apart from the discs |t| ≤ rayLimit. The lower half follows by conjugation. */
    private double cover(double logInner, double logOuter, double smallest) {
        Disc logRadius = Disc.of(logRadius());
        List<Disc> centres = points.stream()
                .map(point -> logRadius.add(Disc.around(0, Math.PI * point.index() / circle.count(), 0)))
                .toList();
        double limit = rayLimit();
        return Cover.sup(Cell.upperHalf(logInner, logOuter), smallest, logZ -> {
            for (Disc centre : centres) {
                if (logZ.subtract(centre).upper() <= limit) {
                    return 0;
                }
            }
            return basin.bound(logZ.exp());
        });
    }
}
