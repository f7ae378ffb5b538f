package org.feq.dynamics.local;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.basin.TailBound;
import org.feq.run.Progress;

/** Π, h, g and Λ of a periodic point at any precision. See docs/method.md#the-expansion. */
public final class LocalFunctions {
    /** With plain balls, a step of the equation costs about as much as so many terms of the series. */
    public static final double STEP_COST = 4;

    private final LocalAnalysis analysis;
    private final int precision;
    private final LocalSeries series;
    private final double logReach;

    public LocalFunctions(LocalAnalysis analysis, int precision) {
        this(analysis, precision, STEP_COST, Progress.NONE);
    }

    /** Balances the terms of the series against the steps of Q that they save, each of which costs so many terms. */
    public LocalFunctions(LocalAnalysis analysis, int precision, double stepCost, Progress progress) {
        this.analysis = analysis;
        this.precision = precision;
        double bitsPerStep =
                analysis.point().rough().beta().doubleValue() / analysis.point().period() / Math.log(2);
        int terms = (int) Math.min(precision / 2.0, 8 + Math.sqrt(stepCost * precision / bitsPerStep));
        double drop = (double) precision / terms;
        series = LocalSeries.of(analysis.point(), new BallSeriesAlgebra(terms, precision, drop), progress);
        logReach = Math.log(analysis.bounds().radius()) - drop * Math.log(2);
    }

    public LocalSeries series() {
        return series;
    }

    /** How often a point of modulus e^logSize must be divided by μ for the series to be fully accurate. */
    public int levels(double logSize) {
        double excess = (logSize - logReach) / series.constants().beta().doubleValue();
        return excess > 0 ? (int) Math.min(1e6, Math.ceil(excess)) : 0;
    }

    /** The values by the series alone. */
    public LocalValues<ComplexBall> near(ComplexBall w) {
        LocalBounds bounds = analysis.bounds();
        return new LocalValues<>(
                w,
                value(series.poincare(), bounds.poincare(), w),
                value(series.homogeneous(), bounds.homogeneous(), w),
                value(series.particular(), bounds.particular(), w).multiply(w.pow(-series.poleOrder())));
    }

    /** The values at any w; not finite where the functional equations meet a singularity. */
    public LocalValues<ComplexBall> at(ComplexBall w) {
        int levels = levels(w.magnitude().log2() * Math.log(2));
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(precision);
        Ball mu = series.constants().multiplier();
        return new LocalValues.Outward<>(
                        algebra,
                        z -> iteration().steps(algebra, z, analysis.point().period()),
                        ComplexBall.of(mu),
                        series.constants().factor(),
                        series.resonance().coefficient(),
                        series.resonance().index())
                .apply(near(w.multiply(mu.pow(-levels))), levels);
    }

    /** Π(w) and Π'(w). */
    BallSeries poincareWithSlope(ComplexBall w) {
        int levels = levels(w.magnitude().log2() * Math.log(2));
        Ball shrink = series.constants().multiplier().pow(-levels);
        ComplexBall small = w.multiply(shrink);
        TailBound bound = analysis.bounds().poincare();
        // k ≤ 2^k, so k Π_k has the estimate of Π_{k−1} on half the radius, times 2/R.
        TailBound ofSlope = new TailBound(bound.size().multiply(2.001 / bound.radius()), bound.radius() / 2);
        ComplexBall slope =
                series.poincare().derivative().at(small).widen(ofSlope.from(series.terms() - 1, small.magnitude()));
        BallSeries start = BallSeries.of(value(series.poincare(), bound, small), slope.multiply(shrink));
        return iteration()
                .orbit(
                        new BallSeriesAlgebra(2, precision),
                        start,
                        levels * analysis.point().period());
    }

    /** w^s Λ(ln w / β) = f(Π(w))/h(w) − g(w) − b_k E(w), for a small w = e^logW. */
    public ComplexBall singularPart(SolutionValues solution, ComplexBall w, ComplexBall logW) {
        LocalValues<ComplexBall> values = near(w);
        return solution.at(values.poincare())
                .divide(values.homogeneous())
                .subtract(values.particular())
                .subtract(series.resonance().at(logW));
    }

    private ComplexBall value(BallSeries polynomial, TailBound bound, ComplexBall w) {
        ComplexBall head = polynomial.at(w);
        Magnitude tail = bound.from(series.terms(), w.magnitude());
        return w.isReal() && analysis.point().isReal()
                ? ComplexBall.of(head.re().widen(tail))
                : head.widen(tail);
    }

    private Iteration iteration() {
        return analysis.point().basin().iteration();
    }
}
