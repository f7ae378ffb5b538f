package org.feq.dynamics;

import java.util.Optional;
import java.util.stream.Stream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.SimpleZero;

/**
 * The disc |t| ≤ ℓ around a dominant point, which the covers leave to its local expansion. No two of them meet, nor
 * does one meet its mirror image. See docs/points.md#one-contour.
 *
 * @param centre ln ζ
 * @param radius ℓ
 */
public record Clearing(DominantPoint point, Disc centre, double radius) {
    /** The part of the distance between two points that the disc of each may take. */
    private static final double SHARE = 3 / (2 * Math.PI);

    static Clearing of(DominantPoint point) {
        ComplexBall location = point.location(SimpleZero.LOW_PRECISION);
        Disc centre =
                Disc.of(new ComplexBall(point.modulus(SimpleZero.LOW_PRECISION).log(), location.arg()));
        double toMirror = point.isReal() ? 2 * Math.PI : 2 * Math.min(centre.im(), Math.PI - centre.im());
        return new Clearing(point, centre, Math.min(point.reach(), SHARE * toMirror));
    }

    /** The same, made small enough to keep clear of another one that is treated likewise. */
    Clearing apartFrom(Clearing other) {
        double distance = centre.subtract(other.centre).lower();
        return radius + other.radius < 2 * SHARE * distance
                ? this
                : new Clearing(point, centre, Math.min(radius, SHARE * distance));
    }

    /**
     * Whether a farther point lies in this disc. It is then between the rays, where the contour does not go, and needs no
     * clearing. This only steers: the cover must still pass all that the clearings leave.
     */
    boolean shields(Clearing farther) {
        return point instanceof OrbitPoint && holds(farther.centre);
    }

    /** This, after the empty clearing of the point's {@link OrbitPole} if it has one. */
    Stream<Clearing> withPole() {
        return point instanceof OrbitPoint host && host.notch().poleOrder() > 0
                ? Stream.of(new Clearing(new GermPoint(new OrbitPole(host)), centre, 0), this)
                : Stream.of(this);
    }

    /** The orbit's point, if this is only the principal part of a pole at that point. */
    public Optional<OrbitPoint> host() {
        return point instanceof GermPoint germ && germ.germ() instanceof OrbitPole pole
                ? Optional.of(pole.host())
                : Optional.empty();
    }

    /** The point whose place this is: the host, if there is one. */
    public DominantPoint place() {
        return host().isPresent() ? host().get() : point;
    }

    /** Whether the disc is too large for this clearing, and so near that this may be why it resists. */
    boolean dwarfedBy(Disc logZ) {
        return logZ.radius() > Math.max(radius / 16, 0x1p-44)
                && logZ.subtract(centre).upper() < radius + 16 * logZ.radius();
    }

    boolean holds(Disc logZ) {
        return logZ.subtract(centre).upper() <= radius;
    }

    /** About ln |ζ|. */
    double level() {
        return centre.re();
    }

    /** Whether the point is proved to lie inside the arc at this ln |z|, and its rays to end inside the disc. */
    boolean admits(double arc) {
        Ball margin = margin(arc);
        return margin.isPositive() && margin.upperDouble() <= Math.nextDown(point.slope() * radius);
    }

    /** Whether the point is proved to lie outside that arc. */
    boolean isBeyond(double arc) {
        return margin(arc).isNegative();
    }

    private Ball margin(double arc) {
        return Ball.of(arc, SimpleZero.LOW_PRECISION)
                .subtract(point.modulus(SimpleZero.LOW_PRECISION).log());
    }

    /** The highest ln |z| for the arc at which the rays still end inside the disc. */
    double highestLevel() {
        return level() + 0.999 * point.slope() * radius;
    }

    /** Whether f has at most a pole there. */
    public boolean isPole() {
        return point instanceof GermPoint germ && germ.germ().isMeromorphic();
    }

    /** Whether f is proved to be analytic there after all. */
    public boolean isRemovable() {
        return point instanceof GermPoint germ && germ.isRemovable();
    }
}
