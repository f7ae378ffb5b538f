package org.feq.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.Precision;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.series.BallTerms;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.Lift;
import org.feq.equation.PointValue;
import org.feq.error.OutsideMethodException;
import org.feq.real.RealNumber;
import org.feq.run.Progress;

/** The terms of the sequence without the expansion: exact where that is possible and cheap, and else as balls. */
public final class SequenceTerms {
    /** The estimated seconds within which exact terms are preferred anyway. */
    private static final double QUICK = 1;

    private final Engine engine;

    SequenceTerms(Engine engine) {
        this.engine = engine;
    }

    /** Whether the terms are known to be rational, so that {@link Engine#solution} gives them. */
    public boolean isRational() {
        return engine.spec().equation().real().isEmpty();
    }

    /** 0, or less for a Laurent series. */
    public int lowestIndex() {
        return isRational() ? engine.solution().lowestIndex() : engine.lifted().lowestIndex();
    }

    /** Sentences on the choices that were made. */
    public List<String> notes() {
        if (isRational()) {
            return engine.solution().notes();
        }
        List<String> notes = new ArrayList<>(engine.spec().equation().notes());
        notes.addAll(engine.realSolution().notes());
        return List.copyOf(notes);
    }

    /** The estimated time of exact terms; infinite if there are none. */
    public double exactSeconds(int to) {
        return isRational() && to <= FormalSolution.MAX_INDEX
                ? engine.solution().estimatedSeconds(to)
                : Double.POSITIVE_INFINITY;
    }

    /** Whether {@link #balls} rounds exact terms: they are quick, or the series has no trap. */
    public boolean prefersExact(int to, int digits) {
        return isRational()
                && (exactSeconds(to) <= Math.max(QUICK, BallTerms.estimatedSeconds(to, digits)) || !hasTrap());
    }

    private boolean hasTrap() {
        try {
            engine.lifted();
            return true;
        } catch (OutsideMethodException refused) {
            return false;
        }
    }

    /** The estimated time of {@link #balls}. */
    public double seconds(int to, int digits) {
        if (prefersExact(to, digits)) {
            return exactSeconds(to);
        }
        return to <= BallTerms.MAX_INDEX ? BallTerms.estimatedSeconds(to, digits) : Double.POSITIVE_INFINITY;
    }

    /** The terms from … to, by the cheaper way: n!·f_n for an e.g.f., and else f_n. */
    public List<Ball> balls(int from, int to, int digits, Progress progress) {
        int lowest = lowestIndex();
        int first = Math.max(from, lowest);
        int precision = Precision.working(digits);
        List<Ball> terms =
                new ArrayList<>(Collections.nCopies(Math.max(0, Math.min(first, to + 1) - from), Ball.zero(precision)));
        if (first > to) {
            return terms;
        } else if (prefersExact(to, digits)) {
            for (Rational term : engine.solution().terms(to, progress).subList(first - lowest, to + 1 - lowest)) {
                terms.add(ComplexBallAlgebra.ball(term, precision));
            }
        } else {
            terms.addAll(enclosed(first, to, digits, progress));
        }
        return terms;
    }

    private List<Ball> enclosed(int from, int to, int digits, Progress progress) {
        int precision = Precision.working(digits);
        Equation equation = engine.spec().equation();
        List<Ball> terms = new ArrayList<>(
                new BallTerms(engine.lifted(), engine.zeros()::contains, digits, progress).between(from, to));
        for (PointValue given : equation.real().map(Equation.Real::values).orElse(List.of())) {
            boolean atZero = given.point().equals(new Expr.Constant(Rational.ZERO));
            if (atZero && from <= given.order() && given.order() <= to && equation.lift() instanceof Lift.Identity) {
                terms.set(given.order() - from, RealNumber.of(given.value()).ball(precision));
            }
        }
        Ball factorial = Ball.one(precision);
        for (int n = 1; n <= to && equation.exponential(); n++) {
            factorial = factorial.multiply(n);
            if (n >= from) {
                terms.set(n - from, terms.get(n - from).multiply(factorial));
            }
        }
        return terms;
    }
}
