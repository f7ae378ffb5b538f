package org.feq.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.germ.Exponents;
import org.feq.dynamics.germ.SingularForm;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.OrbitSteps;

/**
 * The principal part of G at an orbit's point, when a has a pole on that orbit. The point's own share bounds all the
 * rest of f. See docs/points.md#a-pole-on-the-orbit.
 */
public record OrbitPole(OrbitPoint host) implements SingularForm {
    @Override
    public ComplexBall location(int precision) {
        return host.location(precision);
    }

    @Override
    public boolean isReal() {
        return host.isReal();
    }

    @Override
    public int steps() {
        return host.approach().steps();
    }

    @Override
    public double rootRadius() {
        return 0;
    }

    @Override
    public double bound() {
        return 0;
    }

    @Override
    public List<Exponents> exponents() {
        return List.of(Exponents.of(1, -host.notch().poleOrder()));
    }

    /** That of t^−i is the residue of G t^{i−1} dt, which is [w^{k−1}] w^k G · t^{i−1} t′ for t = wV/ρ. */
    @Override
    public List<List<ComplexBall>> coefficients(int count, int bits) {
        int order = host.notch().poleOrder();
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(order + 2, bits + 64 + 16 * order);
        LocalSeries local = LocalSeries.of(host.base().point(), algebra);
        Approach approach = host.approach();
        Ball stretch = approach.logStretch(local.constants()).exp();
        BallSeries onWay = host.way()
                .along(algebra, approach.series(local, algebra.withLength(local.terms())))
                .sum();
        BallSeries onCycle = algebra.multiply(
                host.factors(local, algebra, 1).get(0),
                local.particular().dilate(stretch).scale(ComplexBall.of(stretch.pow(-local.poleOrder()))));
        BallSeries regular = algebra.add(
                OrbitSteps.timesPower(algebra, onWay, order - host.way().order()),
                OrbitSteps.timesPower(algebra, onCycle, order - local.poleOrder()));
        BallSeries t = OrbitSteps.timesPower(algebra, approach.chart(local), 1)
                .scale(ComplexBall.of(local.constants().radius().inverse()));
        BallSeries form = algebra.multiply(regular, t.derivative());
        return List.of(IntStream.range(0, count)
                .mapToObj(i ->
                        algebra.multiply(form, algebra.power(t, order - i - 1)).get(order - 1))
                .map(c -> isReal() ? ComplexBall.of(c.re()) : c)
                .toList());
    }
}
