package org.feq;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feq.algebra.RealConstant;
import org.feq.engine.Engine;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.PointValue;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.real.Attractor;
import org.feq.real.RealNumber;
import org.feq.spec.Spec;

/** What a text about an equation must say of it, in the user's own names. Immutable. */
public final class Description {
    /**
     * A constant that is known as the fixed point of a map to which the orbit of 0 tends.
     *
     * @param name its name in the equation
     * @param map the map's formula
     * @param value the point
     */
    public record Limit(Formula name, Formula map, Enclosure value) {}

    /**
     * The attracting fixed point of Q.
     *
     * @param formula a name or a closed form
     * @param value the point
     */
    public record Attraction(Formula formula, Enclosure value) {}

    private final Engine engine;
    private final Spec spec;
    private final Equation equation;

    Description(Engine engine) {
        this.engine = engine;
        this.spec = engine.spec();
        this.equation = spec.equation();
    }

    /** {@return the user's name for z} */
    public String variable() {
        return spec.variable();
    }

    /** {@return the name of the function whose equation is linear: the user's, or the L of the {@link #reduction}} */
    public String linearFunction() {
        return spec.linearFunction();
    }

    /** {@return the names of the function, the variable and the constants, which a text must not use for other things} */
    public Set<String> names() {
        Set<String> names = new HashSet<>(List.of(spec.function(), spec.linearFunction(), spec.variable()));
        constants().forEach(constant -> names.add(constant.name()));
        return names;
    }

    /** {@return the equation as a LaTeX display, broken into lines that fit a page} */
    public String latexDisplay() {
        return spec.formula().latexDisplay();
    }

    /** {@return the formula of a(z)} */
    public Formula forcing() {
        return formula(spec.family().forcing());
    }

    /** {@return the formula of m(z)} */
    public Formula factor() {
        return formula(spec.family().factor());
    }

    /** {@return the formula of Q(z)} */
    public Formula inner() {
        return formula(spec.family().inner());
    }

    /** {@return for a power form, how f is made from a function L, and the linear equation of L; else nothing} */
    public List<Formula> reduction() {
        return spec.reduction().stream().map(Formula::ofSource).toList();
    }

    /** {@return the notes that tell how a pasted text was read} */
    public List<String> remarks() {
        return spec.notes();
    }

    /** {@return the other notes, which tell how feq chose among the solutions} */
    public List<String> choices() {
        return engine.sequence().notes();
    }

    /** {@return the user's conditions on f, such as f(0) = 0} */
    public List<Formula> conditions() {
        return spec.conditions().stream().map(Formula::of).toList();
    }

    /**
     * {@return the fixed point of Q that attracts 0, unless it is 0}
     *
     * @param digits those of its value
     */
    public Optional<Attraction> attraction(int digits) {
        return equation.real()
                .map(Equation.Real::centre)
                .filter(centre -> !RealNumber.of(centre).isZero())
                .map(centre -> new Attraction(formula(centre), value(centre, digits)));
    }

    /**
     * {@return the constants of the equation that have no closed form}
     *
     * @param digits those of their values
     */
    public List<Limit> limits(int digits) {
        List<Limit> limits = new ArrayList<>();
        for (RealConstant constant : constants()) {
            if (constant instanceof Attractor attractor) {
                Expr point = new Expr.Real(attractor);
                limits.add(new Limit(formula(point), formula(attractor.map()), value(point, digits)));
            }
        }
        return limits;
    }

    private List<PointValue> values() {
        return equation.real().map(Equation.Real::values).orElse(List.of());
    }

    /** Each comes after those in its own definition. */
    private Set<RealConstant> constants() {
        Set<RealConstant> found = new LinkedHashSet<>();
        List.of(spec.family().forcing(), spec.family().factor(), spec.family().inner())
                .forEach(part -> collect(part, found));
        equation.real().ifPresent(real -> collect(real.centre(), found));
        values().forEach(value -> List.of(value.point(), value.value()).forEach(part -> collect(part, found)));
        return found;
    }

    private static void collect(Expr e, Set<RealConstant> found) {
        if (e instanceof Expr.Real real && !found.contains(real.value())) {
            if (real.value() instanceof Attractor attractor) {
                collect(attractor.map(), found);
            }
            found.add(real.value());
        }
        e.parts().forEach(part -> collect(part, found));
    }

    private static Enclosure value(Expr constant, int digits) {
        return SpectrumAssembler.constant(RealNumber.of(constant)::ball, digits);
    }

    private Formula formula(Expr e) {
        return Formula.of(new ClosedForm(ExprPrinter.lower(e, spec.variable())));
    }
}
