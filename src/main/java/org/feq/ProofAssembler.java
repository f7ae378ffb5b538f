package org.feq;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.GermShare;
import org.feq.asymptotics.OrbitShare;
import org.feq.asymptotics.Share;
import org.feq.ball.Precision;
import org.feq.dynamics.Notch;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.Singularities;
import org.feq.dynamics.basin.TailBound;
import org.feq.dynamics.local.Sector;

/** Collects the constants of a {@link Proof}. */
record ProofAssembler(Asymptotics asymptotics, int digits) {
    Proof proof() {
        List<Proof.DominantPoint> points = asymptotics.hasOnlyPoles()
                ? List.of()
                : asymptotics.shares().stream().map(this::point).toList();
        TailBound core = asymptotics.singularities().f().core();
        return new Proof(
                core.radius(),
                Enclosure.upperBound(core.size()),
                points.stream().flatMap(point -> point.contour().stream()).findFirst(),
                points);
    }

    private Proof.DominantPoint point(Share share) {
        ComplexEnclosure location = ComplexEnclosure.of(share.point().location(Precision.working(digits)), digits);
        BigDecimal onRays = Enclosure.upperBound(share.onRays());
        BigDecimal nearPoint = Enclosure.upperBound(share.nearPoint());
        if (share instanceof GermShare germ) {
            return new Proof.DominantPoint(
                    location,
                    germ.germ().steps(),
                    0,
                    Math.PI,
                    onRays,
                    onRays,
                    nearPoint,
                    Optional.of(contour(share, germ.germ().radius(), 0, 1)));
        }
        OrbitPoint point = ((OrbitShare) share).point();
        Sector sector = point.base().sector();
        Notch notch = point.notch();
        return new Proof.DominantPoint(
                location,
                point.approach().steps(),
                point.base().point().period(),
                sector.halfAngle(),
                Enclosure.upperBound(sector.bound()),
                onRays,
                nearPoint,
                Optional.of(contour(share, notch.radius(), notch.distortion(), notch.slope())));
    }

    private Proof.Contour contour(Share share, double radius, double distortion, double slope) {
        Singularities singularities = asymptotics.singularities();
        double margin = singularities.margin(share.point()).doubleValue();
        return new Proof.Contour(
                radius, distortion, slope, margin / slope, margin, Enclosure.upperBound(singularities.bound()));
    }
}
