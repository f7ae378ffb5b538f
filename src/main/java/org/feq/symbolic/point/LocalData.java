package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.Jas;
import org.jspecify.annotations.Nullable;

/**
 * An equation seen from its fixed point, exactly.
 *
 * @param forcing a(q), if it was asked for and a has no pole there
 */
public record LocalData(
        PointField field, Germ germ, @Nullable Fraction forcing) {
    /** How much a computation may cost. Each bound is a count, so the outcome is the same on every machine. */
    public enum Effort {
        /** For results that are shown unasked: they must be quick and readable. */
        BRIEF(32, 4, 256, 6, 100_000),
        FULL(2_000, 24, 100_000, Integer.MAX_VALUE, 150_000_000);

        private final int degree;
        private final int functions;
        private final int bits;
        private final int pointDegree;
        private final long work;

        Effort(int degree, int functions, int bits, int pointDegree, long work) {
            this.degree = degree;
            this.functions = functions;
            this.bits = bits;
            this.pointDegree = pointDegree;
            this.work = work;
        }

        long work() {
            return work;
        }

        boolean admits(Expr e) {
            ExprSize size = ExprSize.of(e);
            return size.degree() <= degree && size.functions() <= functions && size.bits() <= bits;
        }
    }

    /** The Taylor series of Q and m up to this order. Balls are absent for a family. */
    public static LocalData of(
            Family family, @Nullable PointNumerics balls, int order, Effort effort, boolean withForcing) {
        if (!effort.admits(family.inner()) || !effort.admits(family.factor())) {
            throw new LimitExceededException("m or Q is past the limits of closed forms: degree " + effort.degree + ", "
                    + effort.functions + " functions, coefficients of " + effort.bits + " bits");
        }
        boolean forced = withForcing && effort.admits(family.forcing());
        List<Expr> expressions = new ArrayList<>(List.of(family.inner(), family.factor()));
        if (forced) {
            expressions.add(family.forcing());
        }
        FreeField free = new FreeField(expressions, family.parameters(), effort.work);
        FractionSeries inner = free.expand(family.inner(), order + 1);
        FractionSeries factor = free.expand(family.factor(), order + 1);
        FractionSeries forcing = forced ? free.expand(family.forcing(), 1) : null;
        PointField field = new PointField(free, inner, balls);
        if (field.degree() > effort.pointDegree) {
            throw new LimitExceededException("q has degree " + field.degree());
        }
        List<Fraction> innerAtPoint = new ArrayList<>(field.map(inner).coefficients());
        innerAtPoint.set(0, field.map(free.field().variable(free.point())));
        Germ germ = new Germ(new FractionSeries(innerAtPoint), field.map(factor));
        if (germ.factor().get(0).isZero()) {
            throw new OutsideMethodException("m vanishes at the fixed point q, so there are no polynomials A_r");
        }
        return new LocalData(field, germ, forcing == null ? null : valueUnlessPole(field, forcing.get(0)));
    }

    /** The limit on the order. The digits of A_r grow like r² d, for each of d coefficients in a field of degree d. */
    public int highestOrder() {
        Set<Integer> symbols = field.symbols(germ.inner());
        symbols.addAll(field.symbols(germ.relativeFactor()));
        int order = (int) (ClosedForms.ORDER * Math.sqrt(2.0 / Math.max(2, field.degree())));
        boolean oneSymbol = symbols.size() == 1 && field.degree() <= 2;
        return symbols.isEmpty() ? order : oneSymbol ? ClosedForms.ONE_SYMBOL_ORDER : ClosedForms.SYMBOLIC_ORDER;
    }

    /** Runs a computation in the field of q, where an exact division by zero has only these causes. */
    public static <T> T explainingFailure(Supplier<T> computation) {
        try {
            return Jas.interruptibly(computation);
        } catch (ArithmeticException e) {
            throw new OutsideMethodException("there are no polynomials A_r at this fixed point q: either m or Q has a"
                    + " pole or a branch point there, or Q'(q) is 0 or ±1");
        }
    }

    /** The result of a computation, unless it is past its limits or there is none. */
    public static <T> Optional<T> attempt(Supplier<T> computation) {
        try {
            return Optional.of(explainingFailure(computation));
        } catch (LimitExceededException | OutsideMethodException e) {
            return Optional.empty();
        }
    }

    private static @Nullable Fraction valueUnlessPole(PointField field, Fraction value) {
        try {
            return field.map(value);
        } catch (ArithmeticException pole) {
            return null;
        }
    }
}
