package org.feq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.dynamics.RealFixedPoint;
import org.feq.engine.Engine;
import org.feq.equation.Family;
import org.feq.error.OutsideMethodException;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedConstants;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.point.FixedPoint;
import org.feq.symja.Derivatives;

/** Hands the proved dominant point to the symbolic side. */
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
        return point().map(point -> {
                    ClosedConstants closed = ClosedConstants.of(family(point), new FixedPoint(point.enclosure()));
                    return point.leads() ? closed : closed.withoutExponent();
                })
                .orElse(ClosedConstants.NONE);
    }

    Optional<Polynomials> brief(int order) {
        return point().filter(RealFixedPoint::servesAll)
                .flatMap(point -> ClosedForms.ifBrief(family(point), new FixedPoint(point.enclosure()), order)
                        .map(forms -> new Polynomials(forms, notes(point))));
    }

    Polynomials polynomials(int order, Polynomials.Options options) {
        Family family = engine.spec().family();
        var symbolic = options.toSymbolic(engine.spec().title().orElse(""));
        Limits.require("the order of the closed forms", order, ClosedForms.ORDER);
        if (!family.parameters().isEmpty()) {
            return new Polynomials(ClosedForms.ofFamily(family, order, symbolic, progress), List.of());
        }
        RealFixedPoint point = point().orElseThrow(() -> new OutsideMethodException(
                "no dominant singularity is a real fixed point, and the polynomials A_r differ from point to point or"
                        + " have no real form\nhelp: `feq eval SPEC K2 …` gives the higher terms as numbers"));
        return new Polynomials(
                ClosedForms.of(family(point), new FixedPoint(point.enclosure()), order, symbolic, progress),
                notes(point));
    }

    private Optional<RealFixedPoint> point() {
        return engine.asymptotics().classes().flatMap(view -> RealFixedPoint.of(view.circle()));
    }

    private Family family(RealFixedPoint point) {
        return new Family(engine.spec().family().forcing(), point.factor(), point.inner(), List.of());
    }

    private static List<String> notes(RealFixedPoint point) {
        List<String> notes = new ArrayList<>();
        if (point.turned()) {
            notes.add("q is the modulus of the dominant points");
        }
        if (!point.servesAll()) {
            notes.add("these polynomials belong to the real fixed point; the other dominant points have their own");
        }
        return notes;
    }
}
