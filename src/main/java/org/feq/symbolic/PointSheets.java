package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.series.BallSeries;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.LocalData.Effort;
import org.feq.symbolic.point.LocalData.Forcing;
import org.feq.symbolic.point.PointNumerics;
import org.feq.symbolic.point.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of one equation, point by point: exact where the point's field is small, and else in balls. See
 * docs/polynomials.md#other-points.
 */
public final class PointSheets {
    /** The digits of balls that stand in place of closed forms, unless others are asked for. */
    private static final int DIGITS = 20;

    private static final int LOCATION_DIGITS = 11;

    /**
     * What is proved of a periodic or preperiodic point.
     *
     * @param powers the exponents s, 2s, … that are wanted; 1 for a linear equation
     * @param beta β, at a precision
     * @param polynomials A_1 … A_R for each of those exponents, at a precision
     */
    public record OrbitBalls(
            ClosedOrbit orbit, int powers, IntFunction<Ball> beta, IntFunction<List<List<BallSeries>>> polynomials) {}

    /** n^−decay P(ln n), with the coefficients of P from degree 0 on. */
    public record GermTerm(Rational decay, List<ComplexBall> polynomial) {}

    private final Lift lift;
    private final int order;
    private final FormOptions options;
    private final Progress progress;
    private final List<Sheet> sheets = new ArrayList<>();

    public PointSheets(Lift lift, int order, FormOptions options, Progress progress) {
        OrderLimits.require(order, ClosedForms.ORDER);
        this.lift = lift;
        this.order = order;
        this.options = options;
        this.progress = progress;
    }

    public ClosedForms forms() {
        return new ClosedForms(options.title(), sheets);
    }

    public boolean hasPolynomialsInBalls() {
        return sheets.stream()
                .anyMatch(sheet -> !sheet.isExact() && !sheet.polynomials().isEmpty());
    }

    /** The digits of the balls. */
    public int digits() {
        return options.decimals() > 0 ? options.decimals() : DIGITS;
    }

    /** The fixed point of a family, whose dominance is assumed. */
    void addFamily(Family family) {
        sheets.addAll(LocalData.explainingFailure(() -> exact(family, null, FamilyLabel.ONLY, 1, Effort.FULL)));
    }

    /** A real fixed point q that serves all points of a linear equation, in closed form or not at all. */
    public void addFixedPoint(Family equation, ClosedOrbit point, Effort effort) {
        PointNumerics balls = PointNumerics.at(point, equation, SymbolNames.Q);
        sheets.addAll(LocalData.explainingFailure(() -> exact(equation, balls, FamilyLabel.ONLY, 1, effort)));
    }

    /** Any periodic or preperiodic point. */
    public void addOrbit(int number, Family equation, OrbitBalls point) {
        FamilyLabel label = label(number);
        boolean fixed = label.main() && point.orbit().isRealFixedPoint();
        PointNumerics balls = PointNumerics.at(point.orbit(), equation, fixed ? SymbolNames.Q : label.location());
        sheets.addAll(LocalData.attempt(
                        () -> exact(equation, balls, label, point.powers(), fixed ? Effort.FULL : Effort.MODERATE))
                .orElseGet(() -> inBalls(label, point, !equation.factor().contains(Expr.Variable.class))));
    }

    /** A pole or a branch point, which adds ζ^−n Σ T_r(n) to f_n, and its conjugate if it is not real. */
    public void addGerm(int number, boolean pole, ComplexBall location, boolean real, List<GermTerm> terms) {
        FamilyLabel label = label(number);
        SheetBuilder builder = new SheetBuilder(options, label);
        DecimalValue place = DecimalValue.of(location, real, digits());
        builder.remark(
                heading(label, pole ? "at most a pole" : "at most a branch point", real),
                label.location(),
                place.node());
        Symbol n = SymbolNames.latin("n");
        for (GermTerm term : terms) {
            List<MathNode> powers = new ArrayList<>();
            for (ComplexBall coefficient : term.polynomial()) {
                MathNode power = MathNode.power(new MathNode.Call(Elementary.LOG, n), powers.size());
                powers.add(MathNode.product(
                        List.of(DecimalValue.of(coefficient, real, digits()).node(), power)));
            }
            Rational size = term.decay().abs();
            MathNode power = size.isInteger()
                    ? MathNode.power(n, size.numerator().intValueExact())
                    : new MathNode.Power(n, size);
            builder.term(
                    n,
                    MathNode.product(List.of(
                            MathNode.sum(powers),
                            term.decay().signum() > 0 ? MathNode.ratio(MathNode.Whole.ONE, power) : power)));
        }
        sheets.add(builder.sheet(new Sheet.Site(label, pole ? "pole" : "branch", place, false)));
    }

    private FamilyLabel label(int number) {
        return new FamilyLabel(number, 0, sheets.isEmpty());
    }

    private List<Sheet> exact(
            Family equation, @Nullable PointNumerics balls, FamilyLabel label, int powers, Effort effort) {
        boolean constantFactor = !equation.factor().contains(Expr.Variable.class);
        Forcing forcing = lift.equals(Lift.NONE)
                ? Forcing.NONE
                : lift instanceof Lift.Exponential && constantFactor ? Forcing.SLOPE : Forcing.WHOLE;
        IntFunction<LocalData> upTo = r -> LocalData.of(equation, balls, r, effort, forcing);
        OrderLimits.require(order, upTo, r -> {
            progress.update("trying lower orders", r, order);
            LocalData data = upTo.apply(r);
            cofactors(data, balls, powers, Progress.NONE);
            return effort.work() - data.germ().field().workLeft();
        });
        LocalData data = upTo.apply(order);
        SymbolTable table = balls == null ? new SymbolTable(equation, SymbolNames.Q) : balls.table();
        List<List<List<Fraction>>> families = cofactors(data, balls, powers, progress);
        List<Sheet> found = new ArrayList<>();
        for (List<List<Fraction>> family : families) {
            FamilyLabel own = label.withPower(families.size() > 1 ? found.size() + 1 : 0);
            SheetBuilder builder = new SheetBuilder(options, own);
            if (found.isEmpty()) {
                List<Expr> used = new ArrayList<>(List.of(equation.inner()));
                used.addAll(constantFactor && forcing == Forcing.NONE ? List.of() : List.of(equation.factor()));
                used.addAll(forcing == Forcing.NONE ? List.of() : List.of(equation.forcing()));
                boolean plain = balls == null || balls.orbit().isRealFixedPoint();
                if (balls != null && (!plain || label.point() > 0)) {
                    ClosedOrbit orbit = balls.orbit();
                    builder.remark(
                            heading(label, orbit),
                            image(table.point(), orbit.steps() + orbit.period()),
                            image(table.point(), orbit.steps()));
                }
                builder.symbols(equation.parameters(), LocalData.constants(used, table, effort));
                builder.point(data, table.point(), options.intermediate() && label.main() && plain, progress);
            }
            exponent(builder, own, powers);
            builder.exactRows(family, data.field().speller(), balls);
            found.add(builder.sheet(balls == null ? null : site(own, balls.orbit(), true)));
        }
        return found;
    }

    private List<List<List<Fraction>>> cofactors(
            LocalData data, @Nullable PointNumerics balls, int powers, Progress shown) {
        boolean periodic = balls == null || balls.orbit().steps() == 0;
        HankelRoute route = new HankelRoute(data.germ(), periodic ? null : data.approach(), shown);
        List<List<List<Fraction>>> families =
                lift.equals(Lift.NONE) ? List.of(route.cofactors()) : route.cofactors(data, lift, powers);
        families.forEach(family -> family.forEach(cofactor -> cofactor.replaceAll(data.field()::simplify)));
        return families;
    }

    /** For a constant m, H = 1: then σ divides the A_r of a linear equation, and those of an exponential are all equal. */
    private List<Sheet> inBalls(FamilyLabel label, OrbitBalls point, boolean constantFactor) {
        int bits = Precision.working(digits()) + 8 * order;
        List<Sheet> found = new ArrayList<>();
        List<List<BallSeries>> families = point.polynomials().apply(bits);
        int count = constantFactor && lift instanceof Lift.Exponential ? 1 : point.powers();
        for (int k = 1; k <= count; k++) {
            FamilyLabel own = label.withPower(count > 1 ? k : 0);
            SheetBuilder builder = new SheetBuilder(options, own);
            if (k == 1) {
                builder.remark(
                        heading(label, point.orbit()),
                        label.location(),
                        location(point.orbit(), digits()).node());
                builder.variable(
                        DecimalValue.of(ComplexBall.of(point.beta().apply(bits)), true, digits())
                                .node(),
                        true);
            }
            exponent(builder, own, point.powers());
            for (int r = 1; r <= order; r++) {
                int first = constantFactor && lift.equals(Lift.NONE) && r > 1 ? 0 : 1;
                List<DecimalValue> values = cofactor(families.get(k - 1).get(r - 1), r - 1).stream()
                        .skip(1 - first)
                        .map(value -> DecimalValue.of(value, false, digits()))
                        .toList();
                builder.row(
                        FactoredPolynomial.inBalls(
                                IntStream.range(first, r).boxed().toList(), values),
                        values);
            }
            found.add(builder.sheet(site(own, point.orbit(), false)));
        }
        return found;
    }

    /** The quotient by (σ+1)…(σ+count), which is known to divide; from the low end, where errors shrink. */
    private static List<ComplexBall> cofactor(BallSeries polynomial, int count) {
        List<ComplexBall> quotient = new ArrayList<>(
                IntStream.rangeClosed(0, count).mapToObj(polynomial::get).toList());
        for (int shift = 1; shift <= count; shift++) {
            for (int k = 0; k <= count; k++) {
                quotient.set(
                        k, (k == 0 ? quotient.get(0) : quotient.get(k).subtract(quotient.get(k - 1))).divide(shift));
            }
        }
        return quotient;
    }

    private void exponent(SheetBuilder builder, FamilyLabel label, int powers) {
        if (!lift.equals(Lift.NONE)) {
            boolean all = label.power() == 0 && powers > 1;
            MathNode multiple = all ? SymbolNames.latin("k") : MathNode.of(Math.max(1, label.power()));
            builder.remark(
                    all ? "For all multiples of the exponent" : "For the exponent",
                    new MathNode.Apply(SymbolNames.word("Re"), SymbolNames.SIGMA),
                    MathNode.product(List.of(multiple, SymbolNames.latin("s"))));
        }
    }

    /** Q(…Q(point)…). */
    private static MathNode image(MathNode point, int steps) {
        return steps == 0 ? point : new MathNode.Apply(SymbolNames.INNER, image(point, steps - 1));
    }

    private static String heading(FamilyLabel label, ClosedOrbit orbit) {
        String cycle = orbit.period() == 1 ? "a fixed point of Q" : "a point of period " + orbit.period() + " under Q";
        String steps = orbit.steps() + (orbit.steps() == 1 ? " step" : " steps");
        return heading(label, orbit.steps() == 0 ? cycle : steps + " from " + cycle, orbit.real());
    }

    private static String heading(FamilyLabel label, String what, boolean real) {
        return (label.point() == 0 ? "The singular point" : "Point " + label.point())
                + (real ? ", " : " (with its conjugate), ")
                + what;
    }

    private Sheet.Site site(FamilyLabel label, ClosedOrbit orbit, boolean exact) {
        return new Sheet.Site(label, "orbit", location(orbit, exact ? LOCATION_DIGITS : digits()), exact);
    }

    private static DecimalValue location(ClosedOrbit orbit, int digits) {
        return DecimalValue.of(orbit.start().apply(Precision.working(digits)), orbit.real(), digits);
    }
}
