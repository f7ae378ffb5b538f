package org.feq;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.asymptotics.ExpansionPolynomials;
import org.feq.asymptotics.GermShare;
import org.feq.asymptotics.GermSum;
import org.feq.asymptotics.OrbitShare;
import org.feq.asymptotics.Share;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.RealFixedPoint;
import org.feq.engine.Engine;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedConstants;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.FormOptions;
import org.feq.symbolic.PointSheets;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.SymbolTable;
import org.feq.symja.Derivatives;
import org.feq.symja.Symja;

/** Hands the proved dominant points to the symbolic side. See docs/polynomials.md. */
record PolynomialsAssembler(Engine engine, Progress progress) {
    PolynomialsAssembler(Engine engine) {
        this(engine, Progress.NONE);
    }

    /** The right sides of Q'(z) and Q''(z), as far as they are short enough to read. */
    List<Formula> derivatives() {
        return Derivatives.forReaders(engine.spec().family().inner(), 2).stream()
                .map(e -> Formula.of(
                        new ClosedForm(ExprPrinter.lower(e, engine.spec().variable()))))
                .toList();
    }

    /** The closed forms of the constants, at the positive fixed point ρ of Q or of its turned form. */
    ClosedConstants constants() {
        return engine.asymptotics()
                .circle()
                .flatMap(view -> RealFixedPoint.of(view.circle()))
                .map(point -> {
                    ClosedConstants closed = ClosedConstants.of(point.equation(), ClosedOrbit.fixed(point.enclosure()));
                    return point.leads() ? closed : closed.withoutExponent();
                })
                .orElse(ClosedConstants.NONE);
    }

    /** The A_r, if all points share them and they are short. */
    Optional<Polynomials> brief(int order) {
        return commonPoint()
                .flatMap(point -> ClosedForms.ifBrief(point.equation(), ClosedOrbit.fixed(point.enclosure()), order)
                        .map(forms -> new Polynomials(forms, notes(point))));
    }

    Polynomials polynomials(int order, Polynomials.Options options) {
        Family family = engine.spec().family();
        FormOptions symbolic = options.toSymbolic(engine.spec().title().orElse(""));
        if (!family.parameters().isEmpty()) {
            return new Polynomials(ClosedForms.ofFamily(family, order, symbolic, progress), List.of());
        }
        PointSheets sheets = new PointSheets(engine.spec().equation().lift(), order, symbolic, progress);
        return Symja.startingBeside(() -> commonPoint()
                .filter(point -> SymbolTable.isExact(point.equation().inner())
                        && SymbolTable.isExact(point.equation().factor()))
                .map(point -> {
                    sheets.addFixedPoint(point.equation(), ClosedOrbit.fixed(point.enclosure()), LocalData.Effort.FULL);
                    return new Polynomials(sheets.forms(), notes(point));
                })
                .orElseGet(() -> pointByPoint(sheets, order)));
    }

    /** The real fixed point whose polynomials are those of all dominant points. */
    private Optional<RealFixedPoint> commonPoint() {
        return engine.asymptotics()
                .classes()
                .filter(view -> engine.asymptotics().isPlain())
                .flatMap(view -> RealFixedPoint.of(view.circle()))
                .filter(RealFixedPoint::servesAll);
    }

    /** A real fixed point comes first, but each point keeps its number. */
    private Polynomials pointByPoint(PointSheets sheets, int order) {
        List<Share> shares = engine.asymptotics().shares().stream()
                .filter(share -> !share.clearing().isRemovable())
                .toList();
        List<Share> sorted = new ArrayList<>(shares);
        sorted.sort(Comparator.comparing(share ->
                !(share instanceof OrbitShare orbit && orbit(orbit.point()).isRealFixedPoint())));
        for (Share share : sorted) {
            int number = shares.size() == 1 ? 0 : shares.indexOf(share) + 1;
            if (share instanceof OrbitShare orbit) {
                addOrbit(sheets, number, orbit, order);
            } else {
                addGerm(sheets, number, (GermShare) share, order);
            }
        }
        List<String> notes = new ArrayList<>();
        if (shares.stream().anyMatch(GermShare.class::isInstance)) {
            notes.add(
                    "a pole or a branch point ζ has no polynomials A_r; it adds ζ^(−n) times the sum of its T_r(n) to f_n");
        }
        if (sheets.hasPolynomialsInBalls()) {
            notes.add("where no closed form of this order is short enough, the coefficients are balls");
        }
        return new Polynomials(sheets.forms(), notes);
    }

    private void addOrbit(PointSheets sheets, int number, OrbitShare share, int order) {
        OrbitPoint point = share.point();
        int powers = powers(share, order);
        Family equation = RealFixedPoint.exactEquation(engine.basin().iteration(), point::location);
        IntFunction<List<List<BallSeries>>> polynomials =
                bits -> ExpansionPolynomials.of(point, Collections.nCopies(powers, order), bits).stream()
                        .map(family -> scaled(family, order, point.isReal()))
                        .toList();
        sheets.addOrbit(
                number,
                equation,
                new PointSheets.OrbitBalls(
                        orbit(point),
                        powers,
                        bits -> point.base().point().constants(bits).beta(),
                        polynomials));
    }

    /** The exponents that the first terms use, and at least two of a lifted f; a whole power of L has only so many. */
    private int powers(OrbitShare share, int order) {
        Lift lift = engine.spec().equation().lift();
        int used = IntStream.range(0, order)
                .map(index -> share.summand(index).power())
                .reduce(lift.equals(Lift.NONE) ? 1 : 2, Math::max);
        return lift instanceof Lift.Root root
                        && root.exponent().isInteger()
                        && root.exponent().signum() > 0
                ? Math.min(used, root.exponent().numerator().intValueExact())
                : used;
    }

    /** With A_1 = 1, as in {@link Singularity}, unless it may be 0. */
    private static List<BallSeries> scaled(ExpansionPolynomials family, int order, boolean real) {
        ComplexBall first = family.get(1).get(0);
        ComplexBall one = ComplexBall.one(first.precision());
        List<BallSeries> scaled = new ArrayList<>();
        for (int r = 1; r <= order; r++) {
            BallSeries polynomial = first.containsZero()
                    ? family.get(r)
                    : r == 1 ? BallSeries.of(one) : family.get(r).scale(first.inverse());
            scaled.add(
                    real
                            ? BallSeries.of(
                                    polynomial.size(),
                                    k -> ComplexBall.of(polynomial.get(k).re()))
                            : polynomial);
        }
        return scaled;
    }

    private void addGerm(PointSheets sheets, int number, GermShare share, int order) {
        int bits = Precision.working(sheets.digits());
        GermSum sum = share.expand(bits, share.terms(order), progress);
        List<PointSheets.GermTerm> terms = IntStream.range(0, sum.terms())
                .mapToObj(index -> new PointSheets.GermTerm(share.decay(index), sum.polynomial(index)))
                .toList();
        sheets.addGerm(
                number,
                share.clearing().isPole(),
                share.point().location(bits),
                share.point().isReal(),
                terms);
    }

    private static ClosedOrbit orbit(OrbitPoint point) {
        return new ClosedOrbit(
                point::location,
                point.isReal(),
                point.approach().steps(),
                point.base().point().period());
    }

    private static List<String> notes(RealFixedPoint point) {
        return point.turned() ? List.of("q is the modulus of the dominant points") : List.of();
    }
}
