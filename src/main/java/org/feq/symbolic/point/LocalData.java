package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.RationalForm;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.run.Trace;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.Jas;
import org.feq.symbolic.field.PolyAlgorithms;
import org.feq.symja.Derivatives;
import org.feq.symja.FixedConstant;
import org.feq.symja.RealBalls;
import org.jspecify.annotations.Nullable;

/**
 * An equation seen from a point ζ whose orbit closes, exactly. See docs/polynomials.md#other-points.
 *
 * @param approach the j steps from ζ to its cycle; none for a periodic point
 * @param cycle the L steps around the cycle
 */
public record LocalData(PointField field, Passage approach, Passage cycle) {
    /** How much a computation may cost. Each bound is a count, so the outcome is the same on every machine. */
    public enum Effort {
        /** For results that are shown unasked: they must be quick and readable. */
        BRIEF(32, 4, 256, 6, 100_000),
        /** For results that balls can replace. */
        MODERATE(PolyAlgorithms.FACTOR_DEGREE, 8, 1_000, 12, 4_000_000),
        FULL(2_000, 24, 100_000, Integer.MAX_VALUE, 400_000_000);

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

        void require(Expr e) {
            ExprSize size = ExprSize.of(e);
            if (size.degree() > degree || size.functions() > functions || size.bits() > bits) {
                throw new LimitExceededException("m or Q is past the limits of closed forms: degree " + degree + ", "
                        + functions + " functions, coefficients of " + bits + " bits");
            }
        }
    }

    /** What is wanted of the Taylor series of a. The rest is taken to be 0. */
    public enum Forcing {
        NONE,
        /** All but its value, which is often a logarithm of a function whose derivatives are rational. */
        SLOPE,
        WHOLE
    }

    /** The Taylor series up to this order. Balls are absent for a family, whose point is a fixed one. */
    public static LocalData of(Family family, @Nullable PointNumerics balls, int order, Effort effort, Forcing wanted) {
        Expr forcing =
                switch (wanted) {
                    case NONE -> new Expr.Constant(Rational.ZERO);
                    case SLOPE -> Derivatives.upTo(family.forcing(), 1).get(1);
                    case WHOLE -> family.forcing();
                };
        List<Expr> expressions = List.of(family.inner(), family.factor(), forcing);
        expressions.forEach(effort::require);
        if (!expressions.stream().allMatch(SymbolTable::isExact)) {
            throw new OutsideMethodException("the equation holds a series or a constant that has no closed form");
        }
        boolean fixed = balls == null || balls.orbit().isRealFixedPoint();
        int steps = balls == null ? 0 : balls.orbit().steps();
        int length = balls == null ? 1 : steps + balls.orbit().period();
        if (!fixed && !isSmallField(expressions, length, effort)) {
            throw new LimitExceededException("the point does not lie in a small number field");
        }
        SymbolTable table = balls == null ? new SymbolTable(family, SymbolNames.Q) : balls.table();
        FreeField free = new FreeField(expressions, table, effort.work);
        List<Passage> orbit = new ArrayList<>();
        Fraction point = free.field().variable(free.point());
        for (int i = 0; i < length; i++) {
            ExactTaylor taylor = new ExactTaylor(free, point);
            FractionSeries inner = taylor.of(family.inner(), order + 1);
            FractionSeries factor = taylor.of(family.factor(), order);
            FractionSeries sum = taylor.of(forcing, order);
            orbit.add(new Passage(point, inner, factor, wanted == Forcing.SLOPE ? sum.integral() : sum));
            point = inner.get(0);
        }
        PointField field = new PointField(
                free,
                point.subtract(orbit.get(steps).start()),
                orbit.get(0).image().get(1).subtract(free.field().one()),
                fixed ? rationalPoint(family.inner(), table, balls) : Optional.empty(),
                balls);
        if (field.degree() > effort.pointDegree) {
            throw new LimitExceededException("the point has degree " + field.degree());
        }
        return inField(field, orbit, steps, order);
    }

    /** The Taylor series of the cycle, as those of a fixed point. */
    public Germ germ() {
        return new Germ(cycle.image(), cycle.weight());
    }

    private static boolean isSmallField(List<Expr> expressions, int length, Effort effort) {
        Optional<RationalFunction> inner = RationalForm.of(expressions.get(0));
        return inner.filter(map -> Math.pow(map.degree(), length) <= effort.degree)
                        .isPresent()
                && expressions.stream().allMatch(e -> ExprSize.of(e).functions() == 0 && !e.contains(Expr.Real.class));
    }

    private static LocalData inField(PointField field, List<Passage> orbit, int steps, int order) {
        List<Passage> mapped = new ArrayList<>();
        for (int i = 0; i < orbit.size(); i++) {
            Passage step = orbit.get(i);
            List<Fraction> image = new ArrayList<>(field.map(step.image()).coefficients());
            image.set(
                    0, field.map(orbit.get(i + 1 < orbit.size() ? i + 1 : steps).start()));
            mapped.add(new Passage(
                    field.map(step.start()),
                    new FractionSeries(image),
                    field.map(step.weight()),
                    field.map(step.sum())));
        }
        if (mapped.stream().anyMatch(step -> step.weight().get(0).isZero())) {
            throw new OutsideMethodException("m vanishes at the fixed point q, so there are no polynomials A_r");
        }
        return new LocalData(
                field,
                mapped.subList(0, steps).stream()
                        .reduce(Passage::then)
                        .orElse(Passage.none(mapped.get(0).start(), order)),
                mapped.subList(steps, mapped.size()).stream()
                        .reduce(Passage::then)
                        .orElseThrow());
    }

    /** How those of these constants are known that are fixed points. */
    public static List<PointForm> constants(List<Expr> expressions, SymbolTable table, Effort effort) {
        List<Expr> constants = new ArrayList<>();
        expressions.forEach(e -> SymbolTable.addConstants(e, constants));
        List<PointForm> forms = new ArrayList<>();
        for (Expr constant : constants) {
            if (constant instanceof Expr.Real real && real.value() instanceof FixedConstant fixed) {
                Expr one = new Expr.Constant(Rational.ONE);
                PointNumerics balls = new PointNumerics(ClosedOrbit.fixed(bits -> RealBalls.value(real, bits)), table);
                forms.add(of(new Family(one, one, fixed.map(), List.of()), balls, 1, effort, Forcing.NONE)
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

    /** The number of symbols in the series, apart from the generator of the number field. */
    public int symbols() {
        Set<Integer> symbols = field.symbols(cycle.image());
        symbols.addAll(field.symbols(germ().relativeFactor()));
        symbols.addAll(field.symbols(cycle.sum()));
        return symbols.size();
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
            Trace.note("no closed form: %s", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
