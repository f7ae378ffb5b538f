package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.asymptotics.spectrum.LocalSpectrum;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.dynamics.OrbitPoint;

/**
 * The first terms at a periodic or preperiodic point: one {@link PointExpansion} for each exponent js.
 * See docs/points.md#powers-and-exponentials.
 */
public final class OrbitSum implements PointSum {
    private final OrbitShare share;
    private final int terms;

    /** Held so that the other points with this cycle find them in the cache. */
    private final List<LocalSpectrum> spectra;

    private final List<PointExpansion> powers;

    OrbitSum(OrbitShare share, int terms, List<LocalSpectrum> spectra) {
        this.share = share;
        this.terms = terms;
        this.spectra = spectra;
        powers = terms == 0 ? List.of() : expansions(share.point(), share.orders(terms));
    }

    private List<PointExpansion> expansions(OrbitPoint point, List<Integer> orders) {
        List<ExpansionPolynomials> polynomials = ExpansionPolynomials.of(
                point, orders, spectra.get(0).constants().beta().precision());
        return IntStream.range(0, orders.size())
                .mapToObj(j -> new PointExpansion(point, j + 1, spectra.get(j), polynomials.get(j)))
                .toList();
    }

    @Override
    public OrbitShare share() {
        return share;
    }

    @Override
    public int terms() {
        return terms;
    }

    /** Those for the exponents s, 2s, …. */
    public List<PointExpansion> powers() {
        return powers;
    }

    @Override
    public List<ComplexBall> at(List<BigInteger> indices, int count) {
        List<ComplexBall> sums = new ArrayList<>(Collections.nCopies(indices.size(), ComplexBall.zero(PRECISION)));
        List<Integer> orders = share.orders(count);
        for (int j = 0; j < orders.size(); j++) {
            List<ComplexBall> part = new RunOfSums(powers.get(j), orders.get(j)).at(indices);
            for (int i = 0; i < sums.size(); i++) {
                sums.set(i, sums.get(i).add(part.get(i)));
            }
        }
        return sums;
    }

    @Override
    public Magnitude size(int index, Ball logN) {
        OrbitShare.Summand term = share.summand(index);
        PointExpansion expansion = powers.get(term.power() - 1);
        Ball decay = expansion.constants().exponent().withPrecision(PRECISION).add(term.order());
        return expansion
                .size(term.order())
                .multiply(decay.multiply(logN).negate().exp().magnitude());
    }

    @Override
    public double log2Error() {
        PointExpansion first = powers.get(0);
        List<ComplexBall> modes = first.coefficients(1);
        Magnitude largest = modes.stream().map(ComplexBall::magnitude).reduce(Magnitude.ZERO, Magnitude::max);
        return modes.stream()
                        .map(ComplexBall::radius)
                        .reduce(first.omitted(1), Magnitude::max)
                        .log2()
                - largest.log2();
    }
}
