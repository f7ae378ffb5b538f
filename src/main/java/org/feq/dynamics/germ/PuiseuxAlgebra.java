package org.feq.dynamics.germ;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.germ.Puiseux.Part;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Writes operations on {@link Puiseux} functions to a tape. A divisor, or the argument of a logarithm, is u^v times a
 * unit. The tape requires the unit, over its value at the base point, to have a positive real part. If that holds on a
 * circle, it holds inside, and the result is analytic there. See docs/points.md#poles-and-branch-points.
 */
final class PuiseuxAlgebra implements Algebra<Puiseux> {
    /** The function is not of this form, or only with a d that is so many times larger. */
    static final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** 0 if no d will do. */
        final int factor;

        Unfit(int factor) {
            super(null, null, false, false);
            this.factor = factor;
        }
    }

    private static final int LARGEST_ORDER = 1 << 14;
    private static final int MOST_LOGARITHMS = 12;

    private final Tape tape;
    private final int root;
    private boolean branches;

    /** For u = t^{1/root}. */
    PuiseuxAlgebra(Tape tape, int root) {
        this.tape = tape;
        this.root = root;
    }

    /** Whether a branch was chosen at the base point. */
    boolean choseBranch() {
        return branches;
    }

    /** z = ζ exp(−u^d). */
    Puiseux variable() {
        Part t = monomial(root);
        return multiply(new Puiseux(new Part(Tape.POINT, Exponents.of(root, 0), null)), exp(negate(new Puiseux(t))));
    }

    /** An entire function of x, which is known to vanish at u = 0 to this order at least. */
    Puiseux entire(Expr function, Puiseux x, int order) {
        Part part = regular(x);
        return new Puiseux(
                new Part(tape.apply(function, part.step()), part.exponents().composed(order), null));
    }

    /** L(x), for an x whose values the caller shows to lie in the basin. */
    Puiseux solve(Puiseux x) {
        Part part = regular(x);
        return new Puiseux(new Part(tape.solve(part.step()), part.exponents().composed(0), null));
    }

    /** x, once it is known to be O(t^order). */
    Puiseux vanishing(Puiseux x, int order) {
        Part part = logFree(x);
        return new Puiseux(new Part(part.step(), part.exponents().atLeast(order * root), part.exact()));
    }

    @Override
    public Puiseux constant(Rational value) {
        return new Puiseux(new Part(tape.apply(new Expr.Constant(value), Tape.ROOT), Exponents.of(root, 0), value));
    }

    @Override
    public Puiseux real(RealConstant value) {
        return new Puiseux(new Part(tape.apply(new Expr.Real(value), Tape.ROOT), Exponents.of(root, 0), null));
    }

    @Override
    public Puiseux add(Puiseux x, Puiseux y) {
        List<Part> sum = new ArrayList<>(x.parts());
        for (int k = 0; k < y.parts().size(); k++) {
            addTo(sum, k, y.parts().get(k));
        }
        return trimmed(sum);
    }

    @Override
    public Puiseux negate(Puiseux x) {
        return multiply(constant(Rational.of(-1)), x);
    }

    @Override
    public Puiseux multiply(Puiseux x, Puiseux y) {
        List<Part> product = new ArrayList<>();
        for (int i = 0; i < x.parts().size(); i++) {
            for (int k = 0; k < y.parts().size(); k++) {
                addTo(product, i + k, times(x.parts().get(i), y.parts().get(k)));
            }
        }
        return trimmed(product);
    }

    @Override
    public Puiseux divide(Puiseux x, Puiseux y) {
        Part divisor = logFree(y);
        Rational exact = divisor.exact();
        if (exact != null && !exact.isZero()) {
            return multiply(x, constant(exact.inverse()));
        }
        Part unit = unit(divisor);
        tape.requirePositive(tape.multiply(
                unit.step(), tape.literal(finite(tape.value(unit.step()).inverse()))));
        Exponents exponents =
                unit.exponents().times(Exponents.of(root, -divisor.exponents().order()));
        int inverse = tape.apply(new Expr.Power(Expr.Z, Rational.of(-1)), divisor.step());
        return multiply(x, new Puiseux(new Part(inverse, exponents, null)));
    }

    /** exp(X_0 + c ln t) = u^{cd} exp(X_0), for a rational c. */
    @Override
    public Puiseux exp(Puiseux x) {
        Puiseux unit = entire(call(Elementary.EXP), new Puiseux(x.parts().get(0)), 0);
        if (x.parts().size() == 1) {
            return unit;
        }
        Rational c = x.parts().get(1).exact();
        if (c == null || x.parts().size() > 2 || c.bitLength() > 24) {
            throw new Unfit(0);
        }
        Rational power = c.multiply(Rational.of(root));
        if (!power.isInteger()) {
            throw new Unfit(power.denominator().intValueExact());
        }
        return multiply(unit, new Puiseux(monomial(power.numerator().intValueExact())));
    }

    /** The logarithm that is the principal one at the base point. */
    @Override
    public Puiseux log(Puiseux x) {
        return log(
                x,
                new ComplexBallAlgebra(Tape.PRECISION).log(tape.value(logFree(x).step())));
    }

    /** (v/d) ln t + ℓ + Log(unit·e^−ℓ), where the exact ℓ makes the whole near this value at the base point. */
    Puiseux log(Puiseux x, ComplexBall atBase) {
        branches = true;
        int order = logFree(x).exponents().order();
        Part unit = unit(logFree(x));
        ComplexBall guide = finite(atBase.subtract(tape.value(Tape.ROOT).log().multiply(order)));
        if (guide.radius().log2() > -1) {
            throw new Unfit(0);
        }
        int literal = tape.literal(guide);
        int ratio =
                tape.multiply(unit.step(), tape.apply(new Expr.Power(call(Elementary.EXP), Rational.of(-1)), literal));
        tape.requirePositive(ratio);
        int log = tape.add(literal, tape.apply(call(Elementary.LOG), ratio));
        Part ofLog = constant(Rational.of(order, root)).parts().get(0);
        return trimmed(new ArrayList<>(List.of(new Part(log, unit.exponents(), null), ofLog)));
    }

    @Override
    public Puiseux sin(Puiseux x) {
        return entire(call(Elementary.SIN), x, regular(x).exponents().order());
    }

    @Override
    public Puiseux sinh(Puiseux x) {
        return entire(call(Elementary.SINH), x, regular(x).exponents().order());
    }

    @Override
    public Puiseux cos(Puiseux x) {
        return entire(call(Elementary.COS), x, 0);
    }

    @Override
    public Puiseux atan(Puiseux x) {
        return atan(x, add(one(), multiply(x, x)));
    }

    /**
     * atan x = ±i (log(1 + x²)/2 − log(1 ± ix)), with the sign for which 1 ± ix is not small. The first logarithm is
     * the sum of the principal ones of 1 + ix and 1 − ix.
     */
    Puiseux atan(Puiseux x, Puiseux onePlusSquare) {
        ComplexBall i = ComplexBall.one(Tape.PRECISION).timesI();
        ComplexBall signed = tape.value(regular(x).step()).im().doubleValue() > 0 ? i.negate() : i;
        Puiseux turn = new Puiseux(new Part(tape.literal(signed), Exponents.of(root, 0), null));
        Puiseux large = add(one(), multiply(turn, x));
        ComplexBall near = tape.value(logFree(large).step());
        ComplexBallAlgebra balls = new ComplexBallAlgebra(Tape.PRECISION);
        Puiseux whole =
                log(onePlusSquare, balls.log(near).add(balls.log(near.negate().add(2))));
        return multiply(turn, subtract(multiply(constant(Rational.HALF), whole), log(large)));
    }

    private Part monomial(int power) {
        return new Part(
                tape.apply(new Expr.Power(Expr.Z, Rational.of(power)), Tape.ROOT), Exponents.of(root, power), null);
    }

    private Part unit(Part x) {
        return x.exponents().order() == 0 ? x : times(x, monomial(-x.exponents().order()));
    }

    private Part times(Part x, Part y) {
        if (x.isZero() || y.isZero()) {
            return x.isZero() ? x : y;
        }
        Exponents exponents = x.exponents().times(y.exponents());
        if (Math.abs(exponents.order()) > LARGEST_ORDER) {
            throw new Unfit(0);
        }
        return new Part(tape.multiply(x.step(), y.step()), exponents, exactly(x, y, Rational::multiply));
    }

    private void addTo(List<Part> sum, int k, Part y) {
        if (k == sum.size()) {
            sum.add(y);
        } else if (sum.get(k).isZero()) {
            sum.set(k, y);
        } else if (!y.isZero()) {
            Part x = sum.get(k);
            sum.set(
                    k,
                    new Part(
                            tape.add(x.step(), y.step()),
                            x.exponents().plus(y.exponents()),
                            exactly(x, y, Rational::add)));
        }
    }

    private static @Nullable Rational exactly(Part x, Part y, BinaryOperator<Rational> operation) {
        return x.exact() == null || y.exact() == null ? null : operation.apply(x.exact(), y.exact());
    }

    private static Puiseux trimmed(List<Part> parts) {
        while (parts.size() > 1 && parts.get(parts.size() - 1).isZero()) {
            parts.remove(parts.size() - 1);
        }
        if (parts.size() > MOST_LOGARITHMS + 1) {
            throw new Unfit(0);
        }
        return new Puiseux(List.copyOf(parts));
    }

    private static Part logFree(Puiseux x) {
        if (x.parts().size() > 1) {
            throw new Unfit(0);
        }
        return x.parts().get(0);
    }

    private static Part regular(Puiseux x) {
        if (logFree(x).exponents().order() < 0) {
            throw new Unfit(0);
        }
        return x.parts().get(0);
    }

    private static ComplexBall finite(ComplexBall value) {
        if (!value.isFinite()) {
            throw new Unfit(0);
        }
        return value;
    }

    private static Expr call(Elementary function) {
        return new Expr.Call(function, Expr.Z);
    }
}
