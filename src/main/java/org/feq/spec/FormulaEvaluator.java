package org.feq.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.error.OutsideMethodException;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.symja.Derivatives;
import org.feq.syntax.Builtins;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Syntax;

/** Evaluates the formulas of a file, with its definitions written out and the unknown function kept apart. */
final class FormulaEvaluator {
    private static final int NODE_COST = 20;

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final RatioArithmetic arithmetic;
    private final InitialValues initialValues;
    private final Attractors attractors;
    private final Map<String, LinearRatio> values = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private int depth;

    /** The initial values stand for f(0), f'(0), …; the caller reads them in. */
    FormulaEvaluator(Scope scope, Budget budget, InitialValues initialValues, Attractors attractors) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.arithmetic = new RatioArithmetic(budget, germs, scope.function);
        this.initialValues = initialValues;
        this.attractors = attractors;
    }

    /** What is zero if the equation holds. */
    LinearInUnknown difference(Syntax left, Syntax right) {
        LinearRatio x = evaluate(left, Map.of());
        LinearRatio y = evaluate(right, Map.of());
        budget.at(left.span().to(right.span()));
        return arithmetic.difference(x, y);
    }

    /** The value of a formula that may hold parameters, but not the variable; {@code what} names it. */
    Expr constant(Syntax node, String what) {
        LinearRatio value = evaluate(node, Map.of());
        if (!isConstant(value)) {
            throw node.span().invalid(what + " must be a number", "it cannot depend on " + scope.variable);
        }
        return value.known();
    }

    static boolean isConstant(LinearRatio value) {
        return value.isKnown() && !value.known().contains(Expr.Variable.class);
    }

    LinearRatio evaluate(Syntax node, Map<String, LinearRatio> locals) {
        budget.at(node.span());
        budget.spend(NODE_COST);
        if (++depth > Budget.DEPTH || open.size() > LanguageLimits.NESTING) {
            throw node.span().pastLimit("the nesting of definitions", LanguageLimits.NESTING, "simplify the formula");
        }
        LinearRatio value = compute(node, locals);
        depth--;
        return value.isKnown() ? LinearRatio.of(germs.fold(value.known())) : value;
    }

    private LinearRatio compute(Syntax node, Map<String, LinearRatio> locals) {
        if (node instanceof Syntax.Literal literal) {
            return LinearRatio.of(new Expr.Constant(ConstantEvaluator.literal(literal, budget)));
        } else if (node instanceof Syntax.Name name) {
            LinearRatio local = locals.get(name.name());
            return local != null ? local : name(name);
        } else if (node instanceof Syntax.Group group) {
            return evaluate(group.content(), locals);
        } else if (node instanceof Syntax.Negation negation) {
            return arithmetic.negate(operand(negation.operand(), node, locals));
        } else if (node instanceof Syntax.Reciprocal reciprocal) {
            return arithmetic.reciprocal(operand(reciprocal.operand(), node, locals));
        } else if (node instanceof Syntax.Sum sum) {
            return arithmetic.sum(operands(sum.terms(), node, locals));
        } else if (node instanceof Syntax.Product product) {
            InitialValues.requireNoExtraction(product, scope);
            return arithmetic.product(operands(product.factors(), node, locals));
        } else if (node instanceof Syntax.Power power) {
            return power(power, locals);
        } else if (node instanceof Syntax.Factorial factorial) {
            Expr operand = known(operand(factorial.operand(), node, locals), "stands in a factorial");
            return LinearRatio.of(ConstantEvaluator.factorial(operand, budget));
        } else if (node instanceof Syntax.Indexed indexed) {
            return indexed(indexed, locals);
        } else if (node instanceof Syntax.Attractor attractor) {
            return LinearRatio.of(attractor(attractor));
        }
        return call((Syntax.Call) node, locals);
    }

    private LinearRatio indexed(Syntax.Indexed node, Map<String, LinearRatio> locals) {
        Rational from = bound(node.from(), locals);
        Rational to = bound(node.to(), locals);
        if (to.subtract(from).compareTo(Rational.of(LanguageLimits.DEGREE)) > 0) {
            throw node.span().pastLimit("the range of the index", LanguageLimits.DEGREE, "write it in closed form");
        }
        Map<String, LinearRatio> inner = new HashMap<>(locals);
        List<LinearRatio> parts = new ArrayList<>();
        for (Rational k = from; k.compareTo(to) <= 0; k = k.add(Rational.ONE)) {
            inner.put(node.index().name(), LinearRatio.of(new Expr.Constant(k)));
            parts.add(evaluate(node.body(), inner));
        }
        budget.at(node.span());
        return node.product() ? arithmetic.product(parts) : arithmetic.sum(parts);
    }

    private Rational bound(Syntax node, Map<String, LinearRatio> locals) {
        LinearRatio value = evaluate(node, locals);
        scope.requireValues(value.known(), node.span(), "the bound of an index");
        if (value.isKnown()
                && value.known() instanceof Expr.Constant c
                && c.value().isInteger()) {
            return c.value();
        }
        throw node.span().invalid("the bound of an index must be a whole number", "write it as in `Sum_{k=2..5}`");
    }

    private Expr attractor(Syntax.Attractor node) {
        String name = scope.freshName("p");
        for (Statement.Definition definition : scope.definitions.values()) {
            name = definition.body().equals(node) ? definition.name().name() : name;
        }
        Syntax.Call call =
                new Syntax.Call(node.span(), node.function(), 0, new Syntax.Name(node.span(), scope.variable));
        return attractors.of(
                known(operand(call, node, Map.of()), "stands in a map whose attracting point is wanted"), name);
    }

    /** Evaluates a part, and then blames the whole again. */
    private LinearRatio operand(Syntax part, Syntax whole, Map<String, LinearRatio> locals) {
        LinearRatio value = evaluate(part, locals);
        budget.at(whole.span());
        return value;
    }

    private List<LinearRatio> operands(List<Syntax> parts, Syntax whole, Map<String, LinearRatio> locals) {
        List<LinearRatio> operands = new ArrayList<>();
        for (Syntax part : parts) {
            operands.add(operand(part, whole, locals));
        }
        return operands;
    }

    private Expr known(LinearRatio value, String how) {
        if (!value.isKnown()) {
            throw arithmetic.nonLinear(how);
        }
        return value.known();
    }

    private LinearRatio name(Syntax.Name node) {
        String name = node.name();
        Expr setting = scope.settings.get(name);
        Statement.Definition definition = scope.definitions.get(name);
        if (setting != null) {
            return LinearRatio.of(budget.admit(setting));
        } else if (name.equals(scope.variable)) {
            return LinearRatio.of(Expr.Z);
        } else if (scope.parameters.containsKey(name)) {
            return LinearRatio.of(new Expr.Parameter(name));
        } else if (!scope.isUsed(name) && Builtins.constant(name).isPresent()) {
            return LinearRatio.of(ConstantEvaluator.builtIn(name).orElseThrow());
        } else if (definition == null || definition.formal() != null) {
            throw scope.unknownValue(node);
        }
        LinearRatio value = values.get(name);
        if (value == null) {
            value = expand(definition, node, Map.of());
            values.put(name, value);
            if (value.isKnown() && ExprArithmetic.isNumber(value.known())) {
                attractors.suggest(value.known());
            }
        }
        return value;
    }

    private LinearRatio expand(Statement.Definition definition, Syntax.Name use, Map<String, LinearRatio> locals) {
        if (!open.add(use.name())) {
            throw use.span()
                    .outside(
                            use.span().quoted() + " is defined by an equation of its own",
                            "feq solves one equation for one function; write `" + use.name() + "` in closed form");
        }
        LinearRatio value = evaluate(definition.body(), locals);
        open.remove(use.name());
        return value;
    }

    private LinearRatio power(Syntax.Power node, Map<String, LinearRatio> locals) {
        LinearRatio base = evaluate(node.base(), locals);
        Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
        if (!base.isKnown()
                && exponent instanceof Expr.Constant c
                && c.value().abs().equals(Rational.ONE)) {
            return c.value().signum() > 0 ? base : arithmetic.reciprocal(base);
        }
        Expr known = known(base, "is raised to a power");
        if (exponent.contains(Expr.Parameter.class) && !isPositiveAtZero(known)) {
            scope.requireValues(exponent, node.span(), "this exponent");
        }
        return LinearRatio.of(germs.power(known, exponent));
    }

    private boolean isPositiveAtZero(Expr e) {
        return !ExprArithmetic.isOpen(e)
                && germs.valueAtZero(e).filter(value -> germs.sign(value) > 0).isPresent();
    }

    private LinearRatio call(Syntax.Call node, Map<String, LinearRatio> locals) {
        String name = node.function().name();
        Statement.Definition definition = scope.definitions.get(name);
        String formal = definition == null ? null : definition.formal();
        if (formal == null && !name.equals(scope.function) && !Builtins.isFunction(name)) {
            throw scope.unknownFunction(node.function());
        }
        LinearRatio argument = operand(node.argument(), node, locals);
        if (name.equals(scope.function)) {
            return unknown(node, known(argument, "is applied to itself"));
        }
        if (node.primes() > 0) {
            return LinearRatio.of(derivative(node, known(argument, "stands inside a derivative")));
        }
        return apply(node.function(), argument);
    }

    /** The derivative of a known function. At a number it is read off the series there. */
    private Expr derivative(Syntax.Call node, Expr argument) {
        int order = node.primes();
        Statement.Definition definition = scope.definitions.get(node.function().name());
        if (definition != null && scope.usesVariable(definition)) {
            throw node.span()
                    .invalid(
                            node.function().span().quoted() + " depends on " + scope.variable + " besides its argument,"
                                    + " so its derivative can be read two ways",
                            "write the derivative out");
        }
        boolean atNumber = ExprArithmetic.isNumber(argument);
        Expr origin = atNumber ? argument : ExprArithmetic.ZERO;
        LinearRatio shifted = apply(node.function(), LinearRatio.of(tidy.sum(List.of(origin, Expr.Z))));
        budget.at(node.span());
        if (!shifted.isKnown() || shifted.known().contains(Expr.Unknown.class)) {
            throw differential(node.span());
        }
        Expr g = shifted.known();
        if (atNumber && !ExprArithmetic.isOpen(g)) {
            if (germs.valueAtZero(g).isEmpty()) {
                throw node.span().invalid("division by zero", "the function has a pole at this point");
            }
            Expr coefficient = germs.decide(() -> germs.hasRationalSeries(g)
                    ? new Expr.Constant(LaurentExpansion.of(g, order + 1).coefficient(order))
                    : RealSeries.of(g, RealNumber.ZERO).coefficient(order).toExpr());
            return tidy.multiply(
                    ConstantEvaluator.factorial(new Expr.Constant(Rational.of(order)), budget), coefficient);
        }
        Expr derivative = germs.decide(() -> Derivatives.upTo(g, order).get(order));
        return germs.substitute(derivative, atNumber ? ExprArithmetic.ZERO : argument);
    }

    private OutsideMethodException differential(Span span) {
        return span.outside(
                "the equation has a derivative of " + scope.function,
                "feq solves f(z) = a(z) + m(z) f(Q(z)), and no differential equations");
    }

    /** A defined or built-in function at an argument. */
    private LinearRatio apply(Syntax.Name function, LinearRatio argument) {
        String name = function.name();
        Statement.Definition definition = scope.definitions.get(name);
        String formal = definition == null ? null : definition.formal();
        if (definition != null && formal != null) {
            return expand(definition, function, Map.of(formal, argument));
        }
        Expr x = known(argument, "stands inside " + name);
        String plain = Builtins.plainName(name);
        return LinearRatio.of(
                switch (plain) {
                    case "sqrt" -> germs.power(x, new Expr.Constant(Rational.HALF));
                    case "cbrt" -> germs.power(x, new Expr.Constant(Rational.of(1, 3)));
                    default -> budget.admit(germs.call(Elementary.valueOf(plain.toUpperCase(Locale.ROOT)), x));
                });
    }

    private LinearRatio unknown(Syntax.Call node, Expr argument) {
        Span span = node.span();
        boolean atZero = germs.isZero(argument);
        if (atZero || !argument.contains(Expr.Variable.class)) {
            Expr coefficient = initialValues
                    .at(atZero ? ExprArithmetic.ZERO : argument, node.primes())
                    .orElseThrow(() -> atZero
                            ? span.invalid(
                                    "the equation uses " + span.quoted() + ", which the file does not set",
                                    "add its value in a line such as `" + scope.function
                                            + "'".repeat(Math.min(9, node.primes())) + "(0) = 1`")
                            : span.outside(
                                    span.quoted() + " is a value of " + scope.function + " that the file does not set",
                                    "feq does not solve for it; give it on a line such as `" + span.brief() + " = 1`"));
            Expr factorial = ConstantEvaluator.factorial(new Expr.Constant(Rational.of(node.primes())), budget);
            return LinearRatio.of(tidy.multiply(factorial, coefficient));
        }
        if (node.primes() > 0) {
            throw differential(span);
        }
        return LinearRatio.of(new LinearInUnknown(
                ExprArithmetic.ZERO, List.of(new LinearInUnknown.Term(ExprArithmetic.ONE, argument, span))));
    }
}
