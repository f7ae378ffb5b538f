package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.asymptotics.spectrum.PointSpectra;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.Clearing;
import org.feq.dynamics.Notch;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.ResonantTerm;
import org.feq.error.LimitExceededException;
import org.feq.run.Lazy;
import org.feq.run.Progress;

/**
 * The share of a periodic or preperiodic point. Its terms are the n^{−js−r} K_{j,r} for r ≥ 1, with j = 1 for a linear
 * equation and all j ≥ 1 for a lifted one. See docs/remainder.md#the-contour and docs/points.md#powers-and-exponentials.
 */
public final class OrbitShare implements Share {
    /** The term n^{−js−r} K_{j,r}, for the power j and the order r. */
    public record Summand(int power, int order) {}

    private static final int MOST_TERMS = 400;
    private static final int MOST_POWERS = 128;

    private final Clearing clearing;
    private final OrbitPoint point;
    private final PointSpectra spectra;
    private final Rays rays;
    private final Constants constants;
    private final Ball logStretch;
    private final List<Summand> summands;
    private final Supplier<Optional<Lead>> lead = new Lazy<>(this::findLead);
    private final Map<Summand, Rays.Integrand> integrands = new ConcurrentHashMap<>();

    OrbitShare(Clearing clearing, Ball margin, PointSpectra spectra) {
        this.clearing = clearing;
        this.spectra = spectra;
        point = (OrbitPoint) clearing.point();
        rays = new Rays(point.slope(), margin, 0);
        constants = point.base().point().rough();
        logStretch = point.approach().logStretch(constants).withPrecision(PRECISION);
        summands = bySize(constants.exponent().doubleValue(), point.f().isLinear() ? 1 : MOST_POWERS);
    }

    /** Any order in which j and r rise gives true bounds; this one is by js + r. */
    private static List<Summand> bySize(double s, int powers) {
        PriorityQueue<Summand> next =
                new PriorityQueue<>(Comparator.<Summand>comparingDouble(term -> term.power * s + term.order)
                        .thenComparingInt(Summand::power));
        next.add(new Summand(1, 1));
        List<Summand> list = new ArrayList<>();
        while (list.size() < MOST_TERMS + Math.max(0, -s)) {
            Summand term = next.remove();
            list.add(term);
            next.add(new Summand(term.power, term.order + 1));
            if (term.order == 1 && term.power < powers) {
                next.add(new Summand(term.power + 1, 1));
            }
        }
        return list;
    }

    @Override
    public Clearing clearing() {
        return clearing;
    }

    @Override
    public OrbitPoint point() {
        return point;
    }

    /** The term with this index, from 0. */
    public Summand summand(int index) {
        return summands.get(index);
    }

    /** The number of terms up to the one of this order for the exponent s. */
    int termsUpTo(int order) {
        int index = summands.indexOf(new Summand(1, order));
        if (index < 0) {
            throw new LimitExceededException("K_" + order + " comes after the first " + summands.size()
                    + " terms of this expansion, which is the limit");
        }
        return index + 1;
    }

    /** For each power j from 1 on that occurs, its number of terms among the first. */
    List<Integer> orders(int terms) {
        List<Integer> orders = new ArrayList<>();
        summands.subList(0, terms).forEach(term -> count(orders, term));
        return orders;
    }

    private static void count(List<Integer> orders, Summand term) {
        if (term.order == 1) {
            orders.add(0);
        }
        orders.set(term.power - 1, term.order);
    }

    @Override
    public Optional<Lead> lead() {
        return lead.get();
    }

    /**
     * A mode that is not 0 makes f singular here, as the factor in front of Λ is analytic and not the function 0. But a
     * zero of that factor can cancel a mode w^σ that is a mere pole.
     */
    private Optional<Lead> findLead() {
        double s = constants.exponent().doubleValue();
        ComplexBall factor = point.factors(point.base().discs().series(), new BallSeriesAlgebra(1, PRECISION), 1)
                .get(0)
                .get(0);
        double log2Factor = (factor.containsZero() ? point.factorBound(1) : factor.magnitude()).log2()
                + s * logStretch.doubleValue() / Math.log(2);
        return spectra.log2Largest()
                .filter(largest ->
                        !factor.containsZero() || !point.base().point().mayBePole() || spectra.oscillates())
                .map(largest -> new Lead(largest + log2Factor, s + 1));
    }

    PointSpectra spectra() {
        return spectra;
    }

    @Override
    public int terms(int wanted) {
        return Math.min(wanted, summands.size());
    }

    @Override
    public Ball omittedDecay(int terms, int precision) {
        Ball s = point.base().point().constants(precision).exponent();
        return firstOmitted(orders(terms)).stream()
                .map(term -> s.multiply(term.power).add(Math.max(1, term.order)))
                .reduce(Ball::min)
                .orElseThrow();
    }

    /** The first omitted term of each power that occurs. Order 0 stands for all terms of that and all higher powers. */
    private List<Summand> firstOmitted(List<Integer> orders) {
        List<Summand> omitted = new ArrayList<>();
        for (int j = 1; j <= orders.size(); j++) {
            omitted.add(new Summand(j, orders.get(j - 1) + 1));
        }
        if (!point.f().isLinear() || orders.isEmpty()) {
            omitted.add(new Summand(orders.size() + 1, point.f().isLinear() ? 1 : 0));
        }
        return omitted;
    }

    @Override
    public int logarithms() {
        return 0;
    }

    /** The Taylor remainders on the rays, and the ends that complete each term to a Hankel integral. */
    @Override
    public List<Magnitude> remainders(Ball n, int most) {
        Rays.Integrals integrals = rays.at(n);
        Magnitude geometric = ball(1).subtract(
                        rays.length().divide(ball(point.notch().radius())))
                .inverse()
                .magnitude();
        Map<Summand, Magnitude> wholes = new HashMap<>();
        List<Magnitude> bounds = new ArrayList<>();
        List<Integer> orders = new ArrayList<>();
        Magnitude ends = Magnitude.ZERO;
        for (int terms = 0; terms <= most; terms++) {
            if (terms > 0) {
                count(orders, summands.get(terms - 1));
                ends = ends.add(integrals.end(integrand(summands.get(terms - 1))));
            }
            Magnitude rest = Magnitude.ZERO;
            for (Summand term : firstOmitted(orders)) {
                rest = rest.add(wholes.computeIfAbsent(term, key -> integrals.whole(integrand(key))));
            }
            bounds.add(rest.multiply(geometric).add(ends));
        }
        return bounds;
    }

    /** (B_1 ρ^{js}/π) x^{js+r−1}/τ_0^{r−1}, for this point and its conjugate. */
    private Rays.Integrand integrand(Summand term) {
        return integrands.computeIfAbsent(term, key -> {
            Ball s = exponent(key.power);
            int steps = Math.max(0, key.order - 1);
            Magnitude factor = key.order == 0 ? point.tailBound(key.power) : point.factorBound(key.power);
            Ball scale = constants
                    .radius()
                    .withPrecision(PRECISION)
                    .pow(s)
                    .multiply(point.multiplicity())
                    .divide(BoundPrecision.pi()
                            .multiply(ball(point.notch().radius()).pow(steps)));
            return rays.integrand(
                    s.add(steps), oscillation(key.power).multiply(factor).multiply(scale.magnitude()));
        });
    }

    private Ball exponent(int power) {
        return constants.exponent().multiply(power).withPrecision(PRECISION);
    }

    /** A bound for (κU)^{js} Λ^j on the rays, with the jump of a resonant term. Here |log |U|| ≤ −log(1 − η). */
    private Magnitude oscillation(int power) {
        Ball s = exponent(power);
        Magnitude powerOfU = logStretch
                .multiply(s)
                .subtract(
                        ball(1).subtract(ball(point.notch().distortion())).log().multiply(s.abs()))
                .exp()
                .magnitude();
        // The imaginary part of σ_0 adds at most e^{|σ_0 − k|} to |U^σ_0|.
        Magnitude jump = resonance()
                .jump()
                .multiply(Magnitude.exp(resonance().miss().magnitude().toDouble()));
        return point.base().sector().bound().add(jump).pow(power).multiply(powerOfU);
    }

    private ResonantTerm resonance() {
        return point.base().discs().series().resonance();
    }

    @Override
    public Magnitude onRays() {
        return oscillation(1).multiply(point.factorBound(1));
    }

    /** On the arc, |w| lies between ρε/(1 + η) and the notch's reach. */
    @Override
    public Magnitude nearPoint() {
        Notch notch = point.notch();
        Ball s = exponent(1);
        Ball least = constants
                .radius()
                .multiply(rays.margin())
                .withPrecision(PRECISION)
                .divide(ball(notch.distortion()).add(1))
                .log()
                .add(logStretch);
        Ball most = ball(notch.reach()).log().add(logStretch);
        Magnitude singular = least.multiply(s)
                .max(most.multiply(s))
                .exp()
                .magnitude()
                .multiply(point.base().sector().bound())
                .add(resonance().bound(least.lowerDouble(), most.upperDouble()));
        return singular.multiply(point.f().isLinear() ? point.factorBound(1) : point.tailBound(1))
                .add(notch.regular()
                        .multiply(logStretch
                                .subtract(least)
                                .multiply(notch.poleOrder())
                                .exp()
                                .magnitude()));
    }

    /** About how many modes {@link #expand} takes for one exponent. */
    int modes(int bits) {
        return spectra.modes(bits);
    }

    @Override
    public OrbitSum expand(int bits, int terms, Progress progress) {
        return new OrbitSum(
                this,
                terms,
                terms == 0 ? List.of() : spectra.of(bits, orders(terms).size(), progress));
    }
}
