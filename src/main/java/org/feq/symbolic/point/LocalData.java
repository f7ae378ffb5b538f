package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.MathNode;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.Jas;
import org.feq.symja.FixedConstant;
import org.feq.symja.RealBalls;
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

        public long work() {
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
        SymbolTable table = balls == null ? new SymbolTable(family) : balls.table();
        FreeField free = new FreeField(expressions, table, effort.work);
        ExactTaylor taylor = new ExactTaylor(free, free.field().variable(free.point()));
        FractionSeries inner = taylor.of(family.inner(), order + 1);
        FractionSeries factor = taylor.of(family.factor(), order);
        FractionSeries forcing = forced ? taylor.of(family.forcing(), 1) : null;
        PointField field = new PointField(free, inner, rationalPoint(family.inner(), table, balls), balls);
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

    /** How the constants that A_r may hold are known, as far as they are fixed points. */
    public static List<PointForm> constants(Family family, SymbolTable table, Effort effort) {
        List<Expr> constants = new ArrayList<>();
        SymbolTable.addConstants(family.inner(), constants);
        if (family.factor().contains(Expr.Variable.class)) {
            SymbolTable.addConstants(family.factor(), constants);
        }
        List<PointForm> forms = new ArrayList<>();
        for (Expr constant : constants) {
            if (constant instanceof Expr.Real real && real.value() instanceof FixedConstant fixed) {
                Expr one = new Expr.Constant(Rational.ONE);
                PointNumerics balls = new PointNumerics(new FixedPoint(bits -> RealBalls.value(real, bits)), table);
                forms.add(of(new Family(one, one, fixed.map(), List.of()), balls, 1, effort, false)
                        .field()
                        .form((MathNode.Symbol) table.formula(real)));
            }
        }
        return forms;
    }

    /**
     * A rational q that the factors of Q(q) − q may not show, as for exp(2(z − 1)). For a family it is 1, if that is
     * fixed for all values of the parameters, as for a probability generating function.
     */
    private static Optional<Rational> rationalPoint(Expr inner, SymbolTable table, @Nullable PointNumerics balls) {
        if (balls != null) {
            boolean rationalMap = ExprSize.of(inner).functions() == 0 && !inner.contains(Expr.Real.class);
            Expr minusZ = new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), Expr.Z));
            return rationalMap ? Optional.empty() : balls.rationalRoot(new Expr.Sum(List.of(inner, minusZ)));
        }
        FreeField free = new FreeField(List.of(inner), table, Effort.FULL.work);
        try {
            Fraction defect =
                    free.value(inner, free.field().one()).subtract(free.field().one());
            for (FreeField.Atom atom : free.atoms()) {
                defect = atom.function() == null ? defect.modulo(atom.rootRelation()) : defect;
            }
            return defect.isZero() ? Optional.of(Rational.ONE) : Optional.empty();
        } catch (ArithmeticException pole) {
            return Optional.empty();
        }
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
