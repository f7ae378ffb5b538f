package org.feq.asymptotics;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Centre;
import org.feq.dynamics.basin.Path;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalFunctions;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.ResonantTerm;
import org.feq.dynamics.local.Schroeder;
import org.feq.dynamics.series.LiftedValues;
import org.feq.error.OutsideMethodException;

/**
 * One of the functions of the method, ready to be evaluated. See docs/method.md#the-expansion.
 *
 * @param atPrecision the function at a working precision; its value is not finite outside the domain
 * @param domain why a point has no value, as a clause
 */
public record MethodFunction(IntFunction<UnaryOperator<ComplexBall>> atPrecision, String domain) {
    /** The part of the proved strip of K_r in which it is evaluated; the modes needed grow without bound at its edge. */
    private static final double USABLE_STRIP = 0.8;

    /** f(z). */
    public static MethodFunction solution(LiftedSolution f) {
        Basin basin = f.basin();
        Centre centre = basin.iteration().centre();
        return new MethodFunction(
                precision -> {
                    SolutionValues linear = new SolutionValues(basin, precision);
                    return keepingReal(z -> new LiftedValues(f).at(z, linear.continued(z)));
                },
                "its orbit under Q was not seen to reach " + centre + ": it lies outside the basin of " + centre
                        + " or on its edge, or meets a pole or a branch cut"
                        + (basin.iteration().branches() || f.isManyValued()
                                ? ", or no path from 0 was found along which f continues"
                                : ""));
    }

    /** K_r(x) on a residue class, for the least exponent s; widest is the largest |Im x| that will be asked for. */
    public static MethodFunction periodic(CircleAsymptotics asymptotics, int r, int residue, double widest) {
        Ball beta = asymptotics.beta(BoundPrecision.PRECISION);
        double gap = asymptotics.gap();
        double strip = USABLE_STRIP * gap / beta.upperDouble();
        double height = Math.min(widest, strip);
        double growth = beta.multiply(BoundPrecision.ball(height)).upperDouble();
        return new MethodFunction(
                precision -> {
                    int bits = (int) (Math.max(16, precision - 48) / (1 - growth / gap));
                    Wave wave = asymptotics.leadingWave(bits, r, residue, growth);
                    return x -> x.im().magnitude().toDouble() <= height || x.isReal() ? wave.at(x) : undefined(x);
                },
                "K_r is evaluated only where |Im x| ≤ " + Refusal.roughly(strip * 0.999));
    }

    /** Λ(x), in the strip of the sector. */
    public static MethodFunction lambda(CircleAsymptotics asymptotics) {
        LocalAnalysis base = fixedPoint(asymptotics);
        double strip = base.sector().halfAngle() / base.point().rough().beta().upperDouble();
        return new MethodFunction(
                precision -> {
                    LocalFunctions local = new LocalFunctions(base, precision);
                    SolutionValues solution = new SolutionValues(base.point().basin(), precision);
                    return keepingReal(
                            x -> x.im().magnitude().toDouble() < strip ? lambda(local, solution, x) : undefined(x));
                },
                "Λ is proved analytic only where |Im x| < " + Refusal.roughly(strip * 0.999));
    }

    /** Moves x by an even number of periods, as Λ may change sign over one, to where the series serve. */
    private static ComplexBall lambda(LocalFunctions local, SolutionValues solution, ComplexBall x) {
        Constants constants = local.series().constants();
        Ball even = Ball.of(x.re().scale2(-1).floorOfMidpoint().shiftLeft(1), x.precision());
        ComplexBall logW =
                x.subtract(even).subtract(2L * (local.levels(0) / 2 + 2)).multiply(constants.beta());
        ComplexBall singular = local.singularPart(solution, logW.exp(), logW);
        return singular.multiply(logW.multiply(constants.exponent()).negate().exp())
                .add(local.series().resonance().shiftOfLambda());
    }

    /** Π(w). */
    public static MethodFunction poincare(CircleAsymptotics asymptotics) {
        LocalAnalysis base = fixedPoint(asymptotics);
        return new MethodFunction(
                precision -> {
                    LocalFunctions local = new LocalFunctions(base, precision);
                    return w -> isContinued(base, w) ? local.at(w).poincare() : undefined(w);
                },
                "Π has a pole there, or a branch cut there or on the way from 0, or is too large to be held");
    }

    /** Whether the principal branches of Q give Π at w: they do at the end of a path from 0 that meets no cut. */
    private static boolean isContinued(LocalAnalysis base, ComplexBall w) {
        return !base.point().basin().iteration().inner().branches()
                || Path.exists(
                        Disc.ZERO,
                        Disc.of(w),
                        disc -> base.discs().poincare(disc).isFinite());
    }

    /** Ψ(z). */
    public static MethodFunction schroeder(CircleAsymptotics asymptotics) {
        LocalAnalysis base = fixedPoint(asymptotics);
        Schroeder inverse = new Schroeder(base, false);
        return new MethodFunction(
                precision -> {
                    LocalFunctions local = new LocalFunctions(base, precision);
                    return z -> inverse.at(z, local).orElseGet(() -> undefined(z));
                },
                "Ψ could not be continued along the segment from q to it, which meets or nears a singularity of Ψ");
    }

    /** The paper's T(z) = w e^{α g(w)} with w = Ψ(z) and α = −β/a(q). */
    public static MethodFunction paperT(CircleAsymptotics asymptotics) {
        LocalAnalysis base = fixedPoint(asymptotics);
        if (!base.point().basin().iteration().factor().isOne()) {
            throw new OutsideMethodException("the paper's T is defined only for m = 1");
        }
        if (base.point().poleOrder() > 0) {
            throw new OutsideMethodException("the paper's T needs α = −β/a(q), but a has a pole at q");
        }
        if (base.discs().series().resonance().coefficient().containsZero()) {
            throw new OutsideMethodException("the paper's T needs α = −β/a(q), but a(q) is 0 to 35 digits");
        }
        Schroeder inverse =
                new Schroeder(base, base.point().basin().iteration().forcing().branches());
        return new MethodFunction(
                precision -> {
                    LocalFunctions local = new LocalFunctions(base, precision);
                    ResonantTerm logarithm = local.series().resonance();
                    ComplexBall alpha = logarithm.strength().inverse().negate();
                    return z -> inverse.at(z, local)
                            .map(w -> w.multiply(
                                    alpha.multiply(local.at(w).particular()).exp()))
                            .orElseGet(() -> undefined(z));
                },
                "T could not be continued along the segment from q to it, which meets or nears a singularity of Ψ or a");
    }

    private static LocalAnalysis fixedPoint(CircleAsymptotics asymptotics) {
        return asymptotics
                .circle()
                .realFixedPoint()
                .orElseThrow(() -> new OutsideMethodException(
                        "Λ, Π, Ψ and T belong to a real fixed point of Q, and no dominant singularity is one"));
    }

    /** For a function that is real on the real axis. */
    private static UnaryOperator<ComplexBall> keepingReal(UnaryOperator<ComplexBall> function) {
        return z -> {
            ComplexBall value = function.apply(z);
            return z.isReal() && value.isFinite() ? ComplexBall.of(value.re()) : value;
        };
    }

    private static ComplexBall undefined(ComplexBall z) {
        return ComplexBall.indeterminate(z.precision());
    }
}
