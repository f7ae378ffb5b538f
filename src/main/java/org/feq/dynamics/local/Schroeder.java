package org.feq.dynamics.local;

import java.util.Optional;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.SimpleZero;
import org.feq.run.Interruption;

/**
 * Ψ, the inverse of Π, continued along the segment from the periodic point. The segment is cut into pieces. For each, an
 * interval Newton step proves that Π is one-to-one on a box that holds the last value, and takes there every value of
 * the piece. See docs/method.md#the-expansion.
 */
public final class Schroeder {
    private static final int MOST_PIECES = 3000;

    private final LocalFunctions rough;
    private final boolean withParticular;

    /** The flag asks that g, too, meet no cut along the way, so that its principal branches continue it. */
    public Schroeder(LocalAnalysis analysis, boolean withParticular) {
        this.withParticular = withParticular;
        rough = new LocalFunctions(analysis, SimpleZero.LOW_PRECISION);
    }

    /** Ψ(z), to the precision of {@code fine}; empty if the segment comes too near a critical value of Π. */
    public Optional<ComplexBall> at(ComplexBall z, LocalFunctions fine) {
        ComplexBall start = rough.series().constants().point();
        ComplexBall way = z.withPrecision(SimpleZero.LOW_PRECISION).subtract(start);
        ComplexBall w = ComplexBall.zero(SimpleZero.LOW_PRECISION);
        double done = 0;
        double step = 1;
        for (int piece = 0; done < 1; piece++) {
            Interruption.check();
            if (piece > MOST_PIECES || step < 0x1p-30) {
                return Optional.empty();
            }
            double next = Math.min(1, done + step);
            ComplexBall from = start.add(way.multiply(Ball.of(done, 64)));
            ComplexBall to = start.add(way.multiply(Ball.of(next, 64)));
            ComplexBall targets = from.union(to);
            BallSeries local = rough.poincareWithSlope(w.midpoint());
            Magnitude reach = targets.subtract(local.get(0))
                    .divide(local.get(1))
                    .magnitude()
                    .scale2(1);
            ComplexBall box = w.widen(reach.add(start.magnitude().scale2(-90)));
            ComplexBall image = newton(rough, box, targets);
            if (image.isFinite()
                    && box.contains(image)
                    && (!withParticular || rough.at(image).particular().isFinite())) {
                w = refine(rough, image, to, 3);
                done = next;
                step *= 1.5;
            } else {
                step /= 2;
            }
        }
        ComplexBall value = refine(fine, w.withPrecision(z.precision()), z, 24);
        return Optional.of(z.isReal() && start.isReal() ? ComplexBall.of(value.re()) : value);
    }

    private static ComplexBall refine(LocalFunctions functions, ComplexBall start, ComplexBall target, int steps) {
        ComplexBall box = start;
        for (int step = 0; step < steps; step++) {
            ComplexBall image = newton(functions, box, target);
            if (!image.isFinite() || image.radius().compareTo(box.radius()) >= 0) {
                break;
            }
            box = image;
        }
        return box;
    }

    /** Holds every w in the box with Π(w) in the target. */
    private static ComplexBall newton(LocalFunctions functions, ComplexBall box, ComplexBall target) {
        ComplexBall centre = box.midpoint();
        ComplexBall excess = functions.poincareWithSlope(centre).get(0).subtract(target);
        return centre.subtract(excess.divide(functions.poincareWithSlope(box).get(1)));
    }
}
