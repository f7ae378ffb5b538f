package org.feq.dynamics.germ;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.function.UnaryOperator;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.basin.TailBound;
import org.feq.equation.Lift;

/**
 * The user's f, made by a {@link Lift} from the solution L of the basin's linear equation: f = L, f = c z^v exp(L), or
 * f = c z^v (L/(b z^k))^r. See docs/points.md#powers-and-exponentials.
 */
public final class LiftedSolution {
    private static final double SHORTEST_STEP = 0x1p-46;
    private static final int MOST_STEPS = 20_000;

    private final Basin basin;
    private final Lift lift;
    private final double coreRadius;
    private final Magnitude coreBound;

    public LiftedSolution(Basin basin, Lift lift) {
        this.basin = basin;
        this.lift = lift;
        double radius = basin.core().radius();
        while (lift instanceof Lift.Root && !baseIsPositiveOn(radius)) {
            radius /= 2;
            if (radius < 0x1p-100) {
                throw Refusal.because("no disc around 0 was found on which the power of f has no zero");
            }
        }
        coreRadius = radius;
        coreBound = isLinear() ? basin.core().size() : Cover.sizeOnCircle(Disc.ZERO, radius, this::bound);
    }

    /** Then by the minimum principle the base has a positive real part inside the circle too. */
    private boolean baseIsPositiveOn(double radius) {
        return Cover.supOnCircle(Disc.ZERO, radius, z -> baseOn(z).hasPositiveRealPart() ? 0 : Double.NaN) == 0;
    }

    public Basin basin() {
        return basin;
    }

    public Lift lift() {
        return lift;
    }

    /** The index of f's first term: 0, or less for a Laurent series. */
    public int lowestIndex() {
        return isLinear() ? basin.lowestIndex() : Math.min(0, lift.valuation());
    }

    /** Whether f = L. */
    public boolean isLinear() {
        return lift instanceof Lift.Identity;
    }

    /** Cauchy's estimate for f's coefficients, from a disc on which f is analytic but for a pole at 0. */
    public TailBound core() {
        return new TailBound(coreBound, coreRadius);
    }

    /** Whether every branch of f that belongs to the basin's L is proved analytic on the disc. */
    public boolean isAnalytic(Disc z) {
        return basin.size(z).isFinite()
                && (!(lift instanceof Lift.Root) || basin.image(z).lower() > 0);
    }

    /** A bound for |f| on the disc, on each of those branches; finite only if they are analytic there. */
    public Magnitude bound(Disc z) {
        return isLinear() ? basin.size(z) : Magnitude.of(size(z, basin.image(z)));
    }

    /** A bound for |f| where L lies in a disc; for a root it is finite only if that disc misses 0. */
    public double size(Disc z, Disc linear) {
        Disc logSize = linear;
        if (lift instanceof Lift.Root root) {
            Disc base = base(DISCS, z, linear);
            Disc turned = base.multiply(base.centre().conjugate())
                    .multiply(1 / base.centre().upper());
            // |base| and |turned| differ only by the rounding of the factor.
            logSize = turned.log().widen(0x1p-40).multiply(DISCS.constant(root.exponent()));
        }
        return isLinear()
                ? linear.upper()
                : monomial(DISCS, z).multiply(logSize.exp()).upper();
    }

    /** f from L. The logarithm is that of a root's base, on the branch that is meant. */
    public <T> T apply(Algebra<T> algebra, T z, T linear, UnaryOperator<T> log) {
        if (lift instanceof Lift.Root root) {
            T base = base(algebra, z, linear);
            Rational r = root.exponent();
            T power = r.isInteger()
                    ? algebra.power(base, r.numerator().intValueExact())
                    : algebra.exp(algebra.multiply(algebra.constant(r), log.apply(base)));
            return algebra.multiply(monomial(algebra, z), power);
        }
        return isLinear() ? linear : algebra.multiply(monomial(algebra, z), algebra.exp(linear));
    }

    /** c z^v. */
    private <T> T monomial(Algebra<T> algebra, T z) {
        return algebra.multiply(lift.scale().evaluate(algebra, z), algebra.power(z, lift.valuation()));
    }

    /** L/(b z^k), the base of a root. */
    public <T> T base(Algebra<T> algebra, T z, T linear) {
        Lift.Root root = (Lift.Root) lift;
        return algebra.divide(
                linear, algebra.multiply(root.lead().evaluate(algebra, z), algebra.power(z, root.order())));
    }

    private Disc baseOn(Disc z) {
        return base(DISCS, z, basin.image(z));
    }

    /** Whether f is a root whose branch must be followed. */
    public boolean isManyValued() {
        return lift instanceof Lift.Root root && !root.exponent().isInteger();
    }

    /**
     * The logarithm of a root's base at e^logZ, continued along the ray from 0; not finite if that fails. On each piece
     * of the ray, the base over its last value has a positive real part.
     */
    public Disc logOfBase(Disc logZ) {
        double end = logZ.re();
        double at = Math.min(end, Math.log(coreRadius) - 0.1);
        Disc log = baseOn(new Disc(at, logZ.im(), logZ.radius()).exp()).log();
        double step = 0.25;
        for (int count = 0; at < end; count++) {
            if (step < SHORTEST_STEP || count > MOST_STEPS || !log.isFinite()) {
                return Disc.PLANE;
            }
            double next = Math.min(end, at + step);
            Disc undo = log.centre().negate().exp();
            Disc piece = new Cell(at, next, logZ.im(), logZ.im()).disc().widen(logZ.radius());
            if (baseOn(piece.exp()).multiply(undo).hasPositiveRealPart()) {
                log = log.centre()
                        .add(baseOn(new Disc(next, logZ.im(), logZ.radius()).exp())
                                .multiply(undo)
                                .log());
                at = next;
                step *= 1.5;
            } else {
                step /= 2;
            }
        }
        return log.radius() < 0.5 ? log : Disc.PLANE;
    }

    /** The same at ζ e^−t. A ζ on the negative axis has no principal logarithm, and any other will do. */
    public Disc logOfBase(ComplexBall point, double t) {
        ComplexBall log = point.re().isNegative()
                ? point.negate()
                        .log()
                        .add(ComplexBall.of(Ball.pi(point.precision())).timesI())
                : point.log();
        return logOfBase(Disc.of(log).subtract(new Disc(t, 0, 0)));
    }

    /** The factor c_j in f = f(G) Σ_j c_j (R X)^j, where L = G + H X, and R is H, or H/G for a root. */
    public Rational taylor(int j) {
        Rational product = Rational.ONE;
        for (int i = 0; i < j; i++) {
            Rational above = lift instanceof Lift.Root root ? root.exponent().subtract(Rational.of(i)) : Rational.ONE;
            product = product.multiply(above).divide(Rational.of(i + 1L));
        }
        return product;
    }

    /** A bound for Σ_{i ≥ j} |c_i| x^{i−j}: e^x/j!, or binom(|r| + j − 1, j) (1 − x)^{−|r|−1} for a root. */
    public Magnitude taylorTail(int j, Magnitude x) {
        Ball at = Ball.of(x, 64);
        Ball tail = at.exp();
        Ball size = Ball.one(64);
        if (lift instanceof Lift.Root root) {
            size = ComplexBallAlgebra.ball(root.exponent().abs(), 64);
            tail = at.negate().add(1).pow(size.add(1).negate());
        }
        for (int i = 0; i < j; i++) {
            tail = tail.multiply(lift instanceof Lift.Root ? size.add(i) : size).divide(i + 1L);
        }
        return tail.magnitude();
    }
}
