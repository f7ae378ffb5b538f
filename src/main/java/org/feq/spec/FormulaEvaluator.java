package org.feq.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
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
    private final Map<Integer, Expr> initialValues;
    private final Map<String, LinearRatio> values = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private int depth;

    /** {@code initialValues} are the coefficients that stand for f(0), f'(0), …; the caller fills them in. */
    FormulaEvaluator(Scope scope, Budget budget, Map<Integer, Expr> initialValues) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.arithmetic = new RatioArithmetic(budget, germs, scope.function);
        this.initialValues = initialValues;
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
        if (!value.isKnown() || ExprArithmetic.contains(value.known(), Expr.Variable.class)) {
            throw node.span().invalid(what + " must be a number", "it cannot depend on " + scope.variable);
        }
        return value.known();
    }

    LinearRatio evaluate(Syntax node, Map<String, LinearRatio> locals) {
        budget.at(node.span());
        budget.spend(NODE_COST);
        if (++depth > Budget.DEPTH || open.size() > LanguageLimits.NESTING) {
            throw node.span().pastLimit("the nesting of definitions", LanguageLimits.NESTING, "simplify the formula");
        }
        LinearRatio value = compute(node, locals);
        depth--;
        return value;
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
        }
        return call((Syntax.Call) node, locals);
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
        Rational setting = scope.settings.get(name);
        Statement.Definition definition = scope.definitions.get(name);
        if (setting != null) {
            return LinearRatio.of(new Expr.Constant(budget.admit(setting)));
        } else if (name.equals(scope.variable)) {
            return LinearRatio.of(Expr.Z);
        } else if (scope.parameters.containsKey(name)) {
            return LinearRatio.of(new Expr.Parameter(name));
        } else if (definition == null || definition.formal() != null) {
            throw scope.unknownValue(node);
        }
        LinearRatio value = values.get(name);
        if (value == null) {
            value = expand(definition, node, Map.of());
            values.put(name, value);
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
        if (node.base() instanceof Syntax.Name name && isEulerNumber(name.name(), locals)) {
            Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
            return LinearRatio.of(germs.call(Elementary.EXP, exponent));
        }
        LinearRatio base = evaluate(node.base(), locals);
        Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
        if (!base.isKnown()
                && exponent instanceof Expr.Constant c
                && c.value().abs().equals(Rational.ONE)) {
            return c.value().signum() > 0 ? base : arithmetic.reciprocal(base);
        }
        Expr known = known(base, "is raised to a power");
        if (ExprArithmetic.contains(exponent, Expr.Parameter.class) && !isOneAtZero(known)) {
            throw node.span()
                    .invalid(
                            "a parameter in this exponent needs a value",
                            "give it one with `--set`, as in `--set " + unsetParameter() + "=2`");
        }
        return LinearRatio.of(germs.power(known, exponent));
    }

    private String unsetParameter() {
        List<String> names = new ArrayList<>(scope.parameters.keySet());
        names.removeAll(scope.settings.keySet());
        return names.get(0);
    }

    private boolean isOneAtZero(Expr e) {
        return !ExprArithmetic.contains(e, Expr.Parameter.class)
                && germs.leading(e).equals(Optional.of(new AnalyticAtZero.Leading(0, Rational.ONE)));
    }

    private boolean isEulerNumber(String name, Map<String, LinearRatio> locals) {
        return name.equalsIgnoreCase("e")
                && !name.equals(scope.variable)
                && !name.equals(scope.function)
                && !locals.containsKey(name)
                && !scope.definitions.containsKey(name)
                && !scope.parameters.containsKey(name);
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
            throw node.span().invalid("feq does not take derivatives", "write the derivative out");
        }
        if (definition != null && formal != null) {
            return expand(definition, node.function(), Map.of(formal, argument));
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
        if (germs.isZero(argument)) {
            Expr coefficient = initialValues.get(node.primes());
            if (coefficient == null) {
                throw span.invalid(
                        "the equation uses " + span.quoted() + ", which the file does not set",
                        "add its value in a line such as `" + scope.function + "'".repeat(Math.min(9, node.primes()))
                                + "(0) = 1`");
            }
            Expr factorial = ConstantEvaluator.factorial(new Expr.Constant(Rational.of(node.primes())), budget);
            return LinearRatio.of(tidy.multiply(factorial, coefficient));
        }
        if (!ExprArithmetic.contains(argument, Expr.Variable.class)) {
            throw span.outside(
                    span.quoted() + " is a value of " + scope.function + " away from 0",
                    "feq works with the series at 0; a coefficient is set by `[" + scope.variable + "^2]"
                            + scope.function + "(" + scope.variable + ") = 1`");
        }
        if (node.primes() > 0) {
            throw span.outside(
                    "the equation has a derivative of " + scope.function,
                    "feq solves f(z) = a(z) + m(z) f(Q(z)), and no differential equations");
        }
        return LinearRatio.of(new LinearInUnknown(
                ExprArithmetic.ZERO, List.of(new LinearInUnknown.Term(ExprArithmetic.ONE, argument, span))));
    }
}
