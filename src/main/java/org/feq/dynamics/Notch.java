package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.local.LocalAnalysis;

/**
 * The neighbourhood of the dominant points in the variable t = −log(z/p). As |V − 1| ≤ η on |w| ≤ r, Rouché's theorem
 * gives the inverse w = T(t) on |t| ≤ τ_0 = r(1 − η)/ρ, with |T| ≤ r and |arg U| ≤ asin η. So the part |arg t| ≤ φ =
 * θ − asin η of that disc lies in the basin, and only the opposite wedge is left out.
 *
 * @param reach r
 * @param distortion η
 * @param radius τ_0
 * @param angle φ, above π/2
 * @param sizes the bounds on |w| ≤ r for each dominant point
 */
public record Notch(double reach, double distortion, double radius, double angle, List<Sizes> sizes) {
    /** Bounds for |H| and |G| of a {@link DominantPoint}. */
    public record Sizes(double singular, double regular) {}

    /** How much larger than near w = 0 the bounds may be. */
    private static final double TOLERATED_GROWTH = 1e4;

    /** A notch that lets the contour bend far; empty if the points are not proved regular. */
    static Optional<Notch> of(List<DominantPoint> points) {
        List<LocalAnalysis> bases =
                points.stream().map(DominantPoint::base).distinct().toList();
        double theta = bases.stream()
                .mapToDouble(base -> base.sector().halfAngle())
                .min()
                .orElseThrow();
        double rho = bases.get(0).point().rough().radius().upperDouble();
        // By the symmetry of Q all points have the same V, and each chart proves its own point's Π analytic.
        List<Chart> charts = bases.stream().map(Chart::new).toList();
        Function<Double, Notch> shape = reach -> {
            double eta = charts.stream()
                    .mapToDouble(chart -> chart.distortion(reach))
                    .max()
                    .orElseThrow();
            double angle = eta < 0.5 ? Disc.down(theta - Disc.up(Math.asin(eta))) : 0;
            return new Notch(reach, eta, Disc.down(reach * (1 - eta) / rho), angle, List.of());
        };
        Notch best = shape.apply(charts.get(0).radius());
        for (int i = 1;
                i < 200 && (best.depth() <= 0 || shape.apply(best.reach * 0.9).depth() > best.depth());
                i++) {
            best = shape.apply(best.reach * 0.9);
        }
        for (int i = 0; i < 60 && best.depth() > 0; i++, best = shape.apply(best.reach * 0.7)) {
            List<Sizes> sizes = sizes(points, best.reach);
            if (sizes.size() == points.size()) {
                return Optional.of(new Notch(best.reach, best.distortion, best.radius, best.angle, sizes));
            }
        }
        return Optional.empty();
    }

    /** The bounds, up to the first point for which there are no moderate ones. */
    private static List<Sizes> sizes(List<DominantPoint> points, double reach) {
        List<Sizes> sizes = new ArrayList<>();
        for (DominantPoint point : points) {
            Function<Disc, DominantPoint.Parts> parts = point.parts();
            DominantPoint.Parts centre = parts.apply(Disc.ZERO);
            double tolerated = TOLERATED_GROWTH
                    * (centre.singular().upper() + centre.regular().upper() + 1)
                    * (1 + point.base().bounds().particular().size().toDouble());
            double[] singular = {0};
            double regular = Cover.supOnDisc(reach, w -> {
                DominantPoint.Parts on = parts.apply(w);
                if (!(on.singular().upper() + on.regular().upper() <= tolerated)) {
                    return Double.POSITIVE_INFINITY;
                }
                singular[0] = Math.max(singular[0], on.singular().upper());
                return on.regular().upper();
            });
            if (!Double.isFinite(regular)) {
                break;
            }
            sizes.add(new Sizes(singular[0], regular));
        }
        return sizes;
    }

    /** A lower bound for c = |cos φ|. */
    public double slope() {
        return angle > Math.PI / 2 ? Disc.down(-Math.cos(angle)) : 0;
    }

    private double depth() {
        return slope() * radius;
    }
}
