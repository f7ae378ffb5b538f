package org.feq.dynamics.basin;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.error.CancelledException;
import org.feq.error.FeqException;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.run.Trace;

/**
 * A real zero ζ of a polynomial divisor, at which the exact series of a function F shows no pole. Near ζ the maximum
 * principle bounds F − F(ζ) by its values on a circle. See docs/basin.md#removable-singularities.
 */
final class RemovablePoint {
    /** The radii of the circles, as powers of 2 beside |ζ|. */
    private static final int WIDEST = -3;

    private static final int NARROWEST = -20;

    private final Expr function;
    private final RealNumber exact;
    private final Disc point;
    private final Disc value;
    private final Map<Integer, Disc> images = new ConcurrentHashMap<>();

    private RemovablePoint(Expr function, RealNumber exact, RealNumber value) {
        this.function = Trees.folded(function);
        this.exact = exact;
        point = Disc.of(exact.ball(SimpleZero.LOW_PRECISION));
        this.value = Disc.of(value.ball(SimpleZero.LOW_PRECISION));
    }

    /** Those at 0 and at the real zeros of factors 1 − c z^d. */
    static List<RemovablePoint> of(Expr function) {
        return Obstacle.of(function).stream()
                .filter(obstacle -> !obstacle.branches())
                .flatMap(obstacle -> zeros(obstacle.expr()).stream())
                .flatMap(divisor -> roots(divisor).stream())
                .distinct()
                .flatMap(root -> at(function, root).stream())
                .toList();
    }

    /** The square-free numerator of a divisor that is a rational function. */
    private static Optional<Polynomial> zeros(Expr divisor) {
        return RationalForm.of(divisor).map(RationalFunction::numerator).map(Polynomial::squareFreePart);
    }

    private static List<RealNumber> roots(Polynomial squareFree) {
        List<RealNumber> roots = new ArrayList<>(squareFree.valuation() > 0 ? List.of(RealNumber.ZERO) : List.of());
        Polynomial rest = squareFree.shift(-squareFree.valuation());
        List<Expr> factors = rest.degree() == 0
                ? List.of()
                : RealFactors.of(rest.scale(rest.coefficient(0).inverse()));
        for (Expr factor : factors) {
            zeros(factor).filter(binomial -> binomial.termCount() == 2).ifPresent(binomial -> {
                int d = binomial.degree();
                Rational power =
                        binomial.coefficient(0).divide(binomial.coefficient(d)).negate();
                RealNumber root = RealNumber.of(power.abs()).pow(Rational.of(1, d));
                if (power.signum() > 0) {
                    roots.add(root);
                }
                if ((power.signum() > 0) == (d % 2 == 0)) {
                    roots.add(root.negate());
                }
            });
        }
        return roots;
    }

    private static Optional<RemovablePoint> at(Expr function, RealNumber root) {
        try {
            RealSeries series = RealSeries.of(function, root);
            if (series.valuation().orElse(0) < 0) {
                return Optional.empty();
            }
            Trace.note("the singularity of a, m or Q at %s is removable", root);
            return Optional.of(new RemovablePoint(function, root, series.coefficient(0)));
        } catch (CancelledException cancelled) {
            throw cancelled;
        } catch (FeqException singularOrUndecided) {
            return Optional.empty();
        }
    }

    /** A disc that holds F(z); not finite unless z is near ζ. */
    Disc image(Disc z) {
        int unit = exact.isZero() ? 0 : Math.getExponent(point.upper());
        int reach = Math.getExponent(z.subtract(point).upper()) + 1;
        return reach > unit + WIDEST
                ? Disc.PLANE
                : images.computeIfAbsent(Math.max(reach, unit + NARROWEST), key -> within(Math.scalb(1.0, key)));
    }

    private Disc within(double radius) {
        Disc region = point.widen(radius);
        if (!Obstacle.of(function).stream().allMatch(obstacle -> isHarmless(obstacle, region))) {
            return Disc.PLANE;
        }
        return value.widen(Cover.supOnCircle(
                point,
                radius,
                z -> SlopeAlgebra.image(function, z).subtract(value).upper()));
    }

    /** It stays away from its zero or cut, or is a polynomial that vanishes at ζ and is one-to-one on the region. */
    private boolean isHarmless(Obstacle obstacle, Disc region) {
        Disc image = SlopeAlgebra.image(obstacle.expr(), region);
        if (obstacle.branches() || image.lower() > 0) {
            return (obstacle.branches() ? image.log() : image).isFinite();
        }
        return zeros(obstacle.expr())
                .filter(p -> p.derivative().evaluate(DISCS, region).lower() > 0)
                .filter(p -> RealNumber.of(RationalForm.toExpr(p).substitute(exact.toExpr()))
                        .isZero())
                .isPresent();
    }
}
