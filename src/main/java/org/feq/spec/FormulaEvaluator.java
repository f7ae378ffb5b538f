package org.feq.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.jspecify.annotations.Nullable;

/** Evaluates the formulas of a file, with its definitions written out and the unknown function as {@link Expr.Unknown}. */
final class FormulaEvaluator {
    private static final int NODE_COST = 20;

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final InitialValues initialValues;
    private final Attractors attractors;
    private final Map<String, Expr> values = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private final Map<Expr, Span> calls = new LinkedHashMap<>();
    private int depth;

    /** The auxiliary series whose equation is being read. */
    private @Nullable String solving;

    /** The initial values stand for f(0), f'(0), …; the caller reads them in. */
    FormulaEvaluator(Scope scope, Budget budget, InitialValues initialValues, Attractors attractors) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.initialValues = initialValues;
        this.attractors = attractors;
    }

    /** What is zero if the equation holds. */
    Expr difference(Syntax left, Syntax right) {
        Expr x = evaluate(left, Map.of());
        Expr y = evaluate(right, Map.of());
        budget.at(left.span().to(right.span()));
        return tidy.subtract(x, y);
    }

    /** Where the unknown function was first called, by argument and in that order. */
    Map<Expr, Span> calls() {
        return calls;
    }

    /** The value of a formula that may hold parameters, but not the variable; {@code what} names it. */
    Expr constant(Syntax node, String what) {
        Expr value = evaluate(node, Map.of());
        if (value.contains(Expr.Variable.class)) {
            throw node.span().invalid(what + " must be a number", "it cannot depend on " + scope.variable);
        }
        return value;
    }

    Expr evaluate(Syntax node, Map<String, Expr> locals) {
        budget.at(node.span());
        budget.spend(NODE_COST);
        if (++depth > Budget.DEPTH || open.size() > LanguageLimits.NESTING) {
            throw node.span().pastLimit("the nesting of definitions", LanguageLimits.NESTING, "simplify the formula");
        }
        Expr value = compute(node, locals);
        depth--;
        return germs.fold(value);
    }

    private Expr compute(Syntax node, Map<String, Expr> locals) {
        if (node instanceof Syntax.Literal literal) {
            return new Expr.Constant(ConstantEvaluator.literal(literal, budget));
        } else if (node instanceof Syntax.Name name) {
            Expr local = locals.get(name.name());
            return local != null ? local : name(name);
        } else if (node instanceof Syntax.Group group) {
            return evaluate(group.content(), locals);
        } else if (node instanceof Syntax.Negation negation) {
            return tidy.negate(operand(negation.operand(), node, locals));
        } else if (node instanceof Syntax.Reciprocal reciprocal) {
            return germs.reciprocal(operand(reciprocal.operand(), node, locals));
        } else if (node instanceof Syntax.Sum sum) {
            return tidy.sum(operands(sum.terms(), node, locals));
        } else if (node instanceof Syntax.Product product) {
            InitialValues.requireNoExtraction(product, scope);
            return tidy.product(operands(product.factors(), node, locals));
        } else if (node instanceof Syntax.Power power) {
            return power(power, locals);
        } else if (node instanceof Syntax.Factorial factorial) {
            Expr operand = known(operand(factorial.operand(), node, locals), "stands in a factorial");
            return ConstantEvaluator.factorial(operand, budget);
        } else if (node instanceof Syntax.Indexed indexed) {
            return indexed(indexed, locals);
        } else if (node instanceof Syntax.Attractor attractor) {
            return attractor(attractor);
        }
        return call((Syntax.Call) node, locals);
    }

    private Expr indexed(Syntax.Indexed node, Map<String, Expr> locals) {
        Rational from = bound(node.from(), locals);
        Rational to = bound(node.to(), locals);
        if (to.subtract(from).compareTo(Rational.of(LanguageLimits.DEGREE)) > 0) {
            throw node.span().pastLimit("the range of the index", LanguageLimits.DEGREE, "write it in closed form");
        }
        Map<String, Expr> inner = new HashMap<>(locals);
        List<Expr> parts = new ArrayList<>();
        for (Rational k = from; k.compareTo(to) <= 0; k = k.add(Rational.ONE)) {
            inner.put(node.index().name(), new Expr.Constant(k));
            parts.add(evaluate(node.body(), inner));
        }
        budget.at(node.span());
        return node.product() ? tidy.product(parts) : tidy.sum(parts);
    }

    private Rational bound(Syntax node, Map<String, Expr> locals) {
        Expr value = evaluate(node, locals);
        scope.requireValues(value, node.span(), "the bound of an index");
        if (value instanceof Expr.Constant c && c.value().isInteger()) {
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
    private Expr operand(Syntax part, Syntax whole, Map<String, Expr> locals) {
        Expr value = evaluate(part, locals);
        budget.at(whole.span());
        return value;
    }

    private List<Expr> operands(List<Syntax> parts, Syntax whole, Map<String, Expr> locals) {
        List<Expr> operands = new ArrayList<>();
        for (Syntax part : parts) {
            operands.add(operand(part, whole, locals));
        }
        return operands;
    }

    private Expr known(Expr value, String how) {
        if (value.contains(Expr.Unknown.class)) {
            throw scope.nonLinear(budget.place(), how);
        }
        return value;
    }

    private Expr name(Syntax.Name node) {
        String name = node.name();
        Expr setting = scope.settings.get(name);
        Statement.Definition definition = scope.definitions.get(name);
        if (setting != null) {
            return budget.admit(setting);
        } else if (name.equals(scope.variable)) {
            return Expr.Z;
        } else if (scope.parameters.containsKey(name)) {
            return new Expr.Parameter(name);
        } else if (!scope.isUsed(name) && Builtins.constant(name).isPresent()) {
            return ConstantEvaluator.builtIn(name).orElseThrow();
        } else if (definition == null || definition.formal() != null) {
            throw scope.unknownValue(node);
        }
        Expr value = values.get(name);
        if (value == null) {
            value = expand(definition, node, Map.of());
            values.put(name, value);
            if (ExprArithmetic.isNumber(value)) {
                attractors.suggest(value);
            }
        }
        return value;
    }

    private Expr expand(Statement.Definition definition, Syntax.Name use, Map<String, Expr> locals) {
        if (!open.add(use.name())) {
            throw use.span()
                    .outside(
                            use.span().quoted() + " is defined in terms of itself",
                            "write it in closed form; only a series may have an equation of its own, which must be polynomial"
                                    + " and must not lead back to it through another name");
        }
        Expr value = evaluate(definition.body(), locals);
        open.remove(use.name());
        return value;
    }

    private Expr power(Syntax.Power node, Map<String, Expr> locals) {
        Expr base = evaluate(node.base(), locals);
        Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
        if (exponent.contains(Expr.Parameter.class) && !isPositiveAtZero(base)) {
            scope.requireValues(exponent, node.span(), "this exponent");
        }
        return germs.power(
                exponent instanceof Expr.Constant ? base : known(base, "is raised to a power that is not rational"),
                exponent);
    }

    private boolean isPositiveAtZero(Expr e) {
        return !ExprArithmetic.isOpen(e)
                && germs.valueAtZero(e).filter(value -> germs.sign(value) > 0).isPresent();
    }

    private Expr call(Syntax.Call node, Map<String, Expr> locals) {
        String name = node.function().name();
        Statement.Definition definition = scope.definitions.get(name);
        String formal = definition == null ? null : definition.formal();
        if (formal == null && !name.equals(scope.function) && !Builtins.isFunction(name)) {
            throw scope.unknownFunction(node.function());
        }
        Expr argument = operand(node.argument(), node, locals);
        if (name.equals(scope.function)) {
            return unknown(node, known(argument, "is applied to itself"));
        }
        if (node.primes() > 0) {
            return derivative(node, known(argument, "stands inside a derivative"));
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
        Expr shifted = apply(node.function(), tidy.sum(List.of(origin, Expr.Z)));
        budget.at(node.span());
        if (shifted.contains(Expr.Unknown.class)) {
            throw differential(node.span());
        }
        Expr g = shifted;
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
    private Expr apply(Syntax.Name function, Expr argument) {
        String name = function.name();
        Statement.Definition definition = scope.definitions.get(name);
        String formal = definition == null ? null : definition.formal();
        if (definition != null && formal != null) {
            return Scope.mentions(definition.body(), name)
                    ? auxiliary(definition, formal, function, known(argument, "stands inside " + name))
                    : expand(definition, function, Map.of(formal, argument));
        }
        String plain = Builtins.plainName(name);
        return switch (plain) {
            case "sqrt" -> germs.power(argument, new Expr.Constant(Rational.HALF));
            case "cbrt" -> germs.power(argument, new Expr.Constant(Rational.of(1, 3)));
            case "exp" -> budget.admit(germs.call(Elementary.EXP, argument));
            case "log" -> budget.admit(germs.call(Elementary.LOG, argument));
            default ->
                budget.admit(germs.call(
                        Elementary.valueOf(plain.toUpperCase(Locale.ROOT)), known(argument, "stands inside " + name)));
        };
    }

    /** A series that is defined by an equation of its own, at an argument. Inside that equation it is an unknown. */
    private Expr auxiliary(Statement.Definition definition, String formal, Syntax.Name use, Expr argument) {
        String name = use.name();
        if (name.equals(solving)) {
            if (!argument.equals(Expr.Z)) {
                throw budget.place()
                        .outside(
                                use.span().quoted() + " is defined by a functional equation of its own",
                                "feq solves one such equation; another series may solve a polynomial one, such as `"
                                        + name + "(x) = 1 + x*" + name + "(x)^2`");
            }
            return new Expr.Unknown(name, Expr.Z);
        }
        Span place = budget.place();
        Expr series = values.get(name);
        if (series == null) {
            String outer = solving;
            solving = name;
            Expr right = expand(definition, use, Map.of(formal, Expr.Z));
            solving = outer;
            budget.at(definition.span());
            series = new AlgebraicSeries(scope, budget, name)
                    .solve(tidy.subtract(right, new Expr.Unknown(name, Expr.Z)), initialValues.start(name));
            values.put(name, series);
            budget.at(place);
        }
        return germs.substitute(series, argument);
    }

    private Expr unknown(Syntax.Call node, Expr argument) {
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
            return tidy.multiply(factorial, coefficient);
        }
        if (node.primes() > 0) {
            throw differential(span);
        }
        calls.putIfAbsent(argument, span);
        return new Expr.Unknown(scope.function, argument);
    }
}
