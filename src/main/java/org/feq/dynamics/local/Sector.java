package org.feq.dynamics.local;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;

/**
 * A sector |arg w| ≤ θ that Π maps into the basin. Then |λ_ν| ≤ B e^{−2π|ν|θ/β}. This is step 5 of
 * docs/method.md#what-is-proved-step-by-step.
 *
 * @param halfAngle θ, which is above π/2
 * @param bound B ≥ |Λ| on the strip |Im x| ≤ θ/β
 */
public record Sector(double halfAngle, Magnitude bound) {
    private static final double WIDEST = 3;
    private static final int EDGE_PIECES = 128;
    private static final double NARROWEST_GAP = 2e-4;

    /**
     * Covers one period of the sector, widening it row by row. Empty if no angle above π/2 is reached.
     *
     * @param resolution the part of θ − π/2 below which widening stops
     */
    static Optional<Sector> cover(PeriodicPoint point, LocalBounds bounds, LocalDiscs discs, double resolution) {
        Ball beta = point.rough().beta();
        double outer = Math.log(discs.reach()) - 0.4;
        double inner = Math.nextDown(outer - beta.upperDouble());
        Function<Disc, Magnitude> solution = logW -> point.basin().size(discs.poincare(logW.exp()));
        double theta = 0;
        Magnitude sup = Magnitude.ZERO;
        double step = Math.PI / 2;
        while (theta < WIDEST && step >= Math.max(NARROWEST_GAP, resolution * (theta - Math.PI / 2))) {
            double next = Math.min(WIDEST, theta + step);
            double smallest = theta == 0 ? NARROWEST_GAP / 8 : Math.min(step, beta.doubleValue()) / 64;
            Magnitude row = Cover.size(new Cell(inner, outer, theta, next), smallest, solution);
            if (!point.isReal() && row.isFinite()) {
                row = row.max(Cover.size(new Cell(inner, outer, -next, -theta), smallest, solution));
            }
            if (row.isFinite()) {
                theta = next;
                sup = sup.max(row);
            } else if (theta == 0) {
                return Optional.empty();
            }
            step /= 2;
        }
        if (theta < Math.PI / 2 + NARROWEST_GAP) {
            return Optional.empty();
        }
        // Λ = w^−s (f(Π)/h − g − b_k E).
        Ball s = point.rough().exponent();
        Magnitude power = s.multiply(Ball.of(-inner, 64))
                .max(s.multiply(Ball.of(-outer, 64)))
                .exp()
                .magnitude();
        Magnitude singular = bounds.homogeneous()
                .size()
                .multiply(sup)
                .add(bounds.particular()
                        .from(0, Magnitude.exp(outer))
                        .multiply(Magnitude.exp(-inner).pow(point.poleOrder())))
                .add(discs.series().resonance().bound(inner, outer));
        return Optional.of(new Sector(theta, singular.multiply(power)));
    }

    /**
     * The same sector with a B from values of Λ, for a point without a resonant term. |Λ| is periodic, so by the
     * maximum principle it is largest on the sector's edges.
     */
    Sector sharpened(PeriodicPoint point, LocalDiscs discs) {
        if (point.basin().iteration().unit() != 0) {
            return this;
        }
        double outer = Math.log(discs.reach()) - 0.4;
        double step = Disc.up(point.rough().beta().upperDouble() / EDGE_PIECES) + 1e-12;
        Disc minusS = Disc.of(point.rough().exponent().negate());
        ToDoubleFunction<Disc> lambda = logW -> {
            LocalValues<Disc> values = discs.at(logW.exp());
            Disc singular = point.basin()
                    .image(values.poincare())
                    .divide(values.homogeneous())
                    .subtract(values.particular());
            return singular.multiply(logW.multiply(minusS).exp()).upper();
        };
        double sup = 0;
        for (int piece = 0; piece < EDGE_PIECES; piece++) {
            for (double edge : point.isReal() ? new double[] {halfAngle} : new double[] {halfAngle, -halfAngle}) {
                Cell segment = new Cell(outer - (piece + 1) * step, outer - piece * step, edge, edge);
                sup = Math.max(sup, Cover.sup(segment, step / 256, lambda));
            }
        }
        return new Sector(halfAngle, bound.min(Magnitude.of(sup)));
    }

    /** The sector of Λ^power. */
    public Sector raised(int power) {
        return new Sector(halfAngle, bound.pow(power));
    }
}
