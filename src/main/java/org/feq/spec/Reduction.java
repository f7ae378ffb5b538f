package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.equation.PointValue;
import org.feq.syntax.Document;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Source;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Syntax;

/**
 * The equation of a file in normal form.
 *
 * @param substitution how f is made from the solution of the family, unless it is that solution
 * @param solvable the equation with its initial values, unless a parameter lacks its value
 * @param conditions the initial values of f
 * @param unset the declarations of the parameters that the equation or its initial values still need
 */
public record Reduction(
        String function,
        String variable,
        Family family,
        Optional<Substitution> substitution,
        Optional<Equation> solvable,
        boolean exponential,
        List<PointValue> conditions,
        List<Syntax.Name> unset) {
    private static final String EXAMPLE = "an equation looks like `f(z) = z + f(z^2 + z^3)`";

    public static Reduction of(Source source, Document document, Settings settings) {
        List<Statement.Relation> relations = select(document, Statement.Relation.class);
        if (relations.isEmpty()) {
            throw Span.beginning(source).invalid("the file has no equation", EXAMPLE);
        }
        Span first = relations.get(0).span();
        if (document.function() == null || document.variable() == null) {
            throw first.invalid("the equation has no unknown function of a variable", EXAMPLE);
        }
        Scope scope = new Scope(document.function(), document.variable(), document.statements(), settings);
        scope.requireKnownSettings(first);
        List<Statement.Heading> headings = select(document, Statement.Heading.class);
        headings.removeIf(heading -> scope.definitions.containsKey(heading.function()));
        boolean exponential = false;
        for (Statement.Heading heading : headings) {
            exponential |= heading.exponential();
        }

        Budget budget = new Budget(first, LanguageLimits.NUMBER_DIGITS);
        InitialValues initial = new InitialValues(scope, budget, headings, exponential);
        Attractors attractors = new Attractors(scope, budget);
        FormulaEvaluator evaluator = new FormulaEvaluator(scope, budget, initial, attractors);
        List<Statement.Relation> equations = new ArrayList<>();
        relations.removeIf(relation -> initial.readStart(relation, evaluator));
        for (Statement.Relation relation : relations) {
            if (!initial.read(relation, evaluator)) {
                equations.add(relation);
            }
        }
        if (equations.isEmpty()) {
            throw first.invalid("the file has initial values, but no equation", EXAMPLE);
        }
        checkValues(scope, evaluator);
        Expr zero = onlyEquation(equations, evaluator);
        requireSameFunction(headings, scope);
        NormalForm form = new NormalForm(scope, budget);
        Shapes shapes =
                new Shapes(scope, budget, evaluator.calls(), equations.get(0).span());
        List<Shape> cases = shapes.of(zero);
        if (!cases.get(0).linear()) {
            Lifting.Solution lifted = new Lifting(
                            scope,
                            budget,
                            initial.values(),
                            exponential,
                            equations.get(0).span())
                    .solve(cases);
            return new Reduction(
                    scope.function,
                    scope.variable,
                    lifted.family(),
                    lifted.substitution(),
                    Optional.of(lifted.equation()),
                    exponential,
                    initial.values(),
                    List.of());
        }
        Family family = form.family(
                cases.get(0).forcing(), cases.get(0).factor(), cases.get(0).inner());

        List<Syntax.Name> unset = new ArrayList<>();
        for (Syntax.Name parameter : scope.parameters.values()) {
            boolean needed = family.parameters().contains(parameter.name());
            for (PointValue value : initial.values()) {
                needed |= form.mentions(value.value(), parameter.name())
                        || form.mentions(value.point(), parameter.name());
            }
            if (needed) {
                unset.add(parameter);
            }
        }
        Optional<Equation> solvable = Optional.empty();
        if (unset.isEmpty()) {
            Expr centre = attractors.of(family.inner(), scope.freshName("p"));
            solvable = Optional.of(form.equation(family, centre, initial.values(), exponential, Lift.NONE, List.of()));
        }
        return new Reduction(
                scope.function,
                scope.variable,
                family,
                Optional.empty(),
                solvable,
                exponential,
                initial.values(),
                List.copyOf(unset));
    }

    /** The equation, if no parameter lacks its value. */
    public Equation equation() {
        if (!unset.isEmpty()) {
            StringBuilder options = new StringBuilder();
            for (Syntax.Name parameter : unset) {
                options.append(" --set ").append(parameter.name()).append("=1/5");
            }
            Span span = unset.get(0).span();
            throw span.invalid(
                    "the parameter " + span.quoted() + " has no value",
                    "give it one, as in `" + options.substring(1) + "`; only `polynomials` can do without");
        }
        return solvable.orElseThrow();
    }

    private static <T extends Statement> List<T> select(Document document, Class<T> kind) {
        List<T> selected = new ArrayList<>();
        for (Statement statement : document.statements()) {
            if (kind.isInstance(statement)) {
                selected.add(kind.cast(statement));
            }
        }
        return selected;
    }

    /** Finds the faults of values that are not used, and lets a setting replace nothing but a number. */
    private static void checkValues(Scope scope, FormulaEvaluator evaluator) {
        for (Statement.Definition definition : scope.definitions.values()) {
            if (scope.settings.containsKey(definition.name().name())) {
                evaluator.constant(definition.body(), "a value that `--set` replaces");
            } else if (definition.formal() == null) {
                evaluator.evaluate(definition.name(), Map.of());
            }
        }
    }

    private static Expr onlyEquation(List<Statement.Relation> equations, FormulaEvaluator evaluator) {
        List<Syntax> sides = equations.get(0).sides();
        if (sides.size() > 2) {
            throw sides.get(2).span().invalid("the equation has a third side", "keep the two that define the function");
        }
        if (equations.size() > 1) {
            throw equations
                    .get(1)
                    .span()
                    .invalid(
                            "a second equation; the first is in line "
                                    + equations.get(0).span().line(),
                            "keep one, and put `#` before the others; a definition starts with `let`, and an initial"
                                    + " value looks like `f(0) = 1`");
        }
        return evaluator.difference(sides.get(0), sides.get(1));
    }

    private static void requireSameFunction(List<Statement.Heading> headings, Scope scope) {
        for (Statement.Heading heading : headings) {
            if (heading.function() != null && !heading.function().equals(scope.function)) {
                throw heading.span()
                        .invalid(
                                "these words are about " + heading.function() + ", but the equation is for "
                                        + scope.function,
                                "use one name, or keep only the equation");
            }
        }
    }
}
