package org.feq.equation.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.series.Rational;
import org.feq.syntax.Builtins;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Node;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;

/** Evaluates the formulas of a file, with its definitions written out and the unknown function kept apart. */
final class Evaluator {
    private static final int NODE_COST = 20;

    private final Scope scope;
    private final Budget budget;
    private final Tidy tidy;
    private final Germs germs;
    private final RatioArithmetic arithmetic;
    private final Map<Integer, Expr> initialValues;
    private final Map<String, Ratio> values = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private int depth;

    /** {@code initialValues} are the coefficients that stand for f(0), f'(0), …; the caller fills them in. */
    Evaluator(Scope scope, Budget budget, Map<Integer, Expr> initialValues) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new Tidy(budget);
        this.germs = new Germs(budget, scope.variable);
        this.arithmetic = new RatioArithmetic(budget, germs, scope.function);
        this.initialValues = initialValues;
    }

    /** What is zero if the equation holds. */
    Linear difference(Node left, Node right) {
        Ratio x = evaluate(left, Map.of());
        Ratio y = evaluate(right, Map.of());
        budget.at(left.span().to(right.span()));
        return arithmetic.difference(x, y);
    }

    /** The value of a formula that may hold parameters, but not the variable; {@code what} names it. */
    Expr constant(Node node, String what) {
        Ratio value = evaluate(node, Map.of());
        if (!value.isKnown() || Tidy.contains(value.known(), Expr.Variable.class)) {
            throw node.span().invalid(what + " must be a number", "it cannot depend on " + scope.variable);
        }
        return value.known();
    }

    Ratio evaluate(Node node, Map<String, Ratio> locals) {
        budget.at(node.span());
        budget.spend(NODE_COST);
        if (++depth > Budget.DEPTH || open.size() > LanguageLimits.NESTING) {
            throw node.span().pastLimit("the nesting of definitions", LanguageLimits.NESTING, "simplify the formula");
        }
        Ratio value = compute(node, locals);
        depth--;
        return value;
    }

    private Ratio compute(Node node, Map<String, Ratio> locals) {
        if (node instanceof Node.Literal literal) {
            return Ratio.of(new Expr.Constant(Constants.literal(literal, budget)));
        } else if (node instanceof Node.Name name) {
            Ratio local = locals.get(name.name());
            return local != null ? local : name(name);
        } else if (node instanceof Node.Group group) {
            return evaluate(group.content(), locals);
        } else if (node instanceof Node.Negation negation) {
            return arithmetic.negate(operand(negation.operand(), node, locals));
        } else if (node instanceof Node.Reciprocal reciprocal) {
            return arithmetic.reciprocal(operand(reciprocal.operand(), node, locals));
        } else if (node instanceof Node.Sum sum) {
            return arithmetic.sum(operands(sum.terms(), node, locals));
        } else if (node instanceof Node.Product product) {
            InitialValues.requireNoExtraction(product, scope);
            return arithmetic.product(operands(product.factors(), node, locals));
        } else if (node instanceof Node.Power power) {
            return power(power, locals);
        } else if (node instanceof Node.Factorial factorial) {
            Expr operand = known(operand(factorial.operand(), node, locals), "stands in a factorial");
            return Ratio.of(Constants.factorial(operand, budget));
        }
        return call((Node.Call) node, locals);
    }

    /** Evaluates a part, and then blames the whole again. */
    private Ratio operand(Node part, Node whole, Map<String, Ratio> locals) {
        Ratio value = evaluate(part, locals);
        budget.at(whole.span());
        return value;
    }

    private List<Ratio> operands(List<Node> parts, Node whole, Map<String, Ratio> locals) {
        List<Ratio> operands = new ArrayList<>();
        for (Node part : parts) {
            operands.add(operand(part, whole, locals));
        }
        return operands;
    }

    private Expr known(Ratio value, String how) {
        if (!value.isKnown()) {
            throw arithmetic.nonLinear(how);
        }
        return value.known();
    }

    private Ratio name(Node.Name node) {
        String name = node.name();
        Rational setting = scope.settings.get(name);
        Statement.Definition definition = scope.definitions.get(name);
        if (setting != null) {
            return Ratio.of(new Expr.Constant(budget.admit(setting)));
        } else if (name.equals(scope.variable)) {
            return Ratio.of(Expr.Z);
        } else if (scope.parameters.containsKey(name)) {
            return Ratio.of(new Expr.Parameter(name));
        } else if (definition == null || definition.formal() != null) {
            throw scope.unknownValue(node);
        }
        Ratio value = values.get(name);
        if (value == null) {
            value = expand(definition, node, Map.of());
            values.put(name, value);
        }
        return value;
    }

    private Ratio expand(Statement.Definition definition, Node.Name use, Map<String, Ratio> locals) {
        if (!open.add(use.name())) {
            throw use.span()
                    .outside(
                            use.span().quoted() + " is defined by an equation of its own",
                            "feq solves one equation for one function; write `" + use.name() + "` in closed form");
        }
        Ratio value = evaluate(definition.body(), locals);
        open.remove(use.name());
        return value;
    }

    private Ratio power(Node.Power node, Map<String, Ratio> locals) {
        if (node.base() instanceof Node.Name name && isEulerNumber(name.name(), locals)) {
            Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
            return Ratio.of(germs.call(Elementary.EXP, exponent));
        }
        Ratio base = evaluate(node.base(), locals);
        Expr exponent = known(operand(node.exponent(), node, locals), "stands in an exponent");
        if (!base.isKnown()
                && exponent instanceof Expr.Constant c
                && c.value().abs().equals(Rational.ONE)) {
            return c.value().signum() > 0 ? base : arithmetic.reciprocal(base);
        }
        Expr known = known(base, "is raised to a power");
        if (Tidy.contains(exponent, Expr.Parameter.class) && !isOneAtZero(known)) {
            throw node.span()
                    .invalid(
                            "a parameter in this exponent needs a value",
                            "give it one with `--set`, as in `--set " + unsetParameter() + "=2`");
        }
        return Ratio.of(germs.power(known, exponent));
    }

    private String unsetParameter() {
        List<String> names = new ArrayList<>(scope.parameters.keySet());
        names.removeAll(scope.settings.keySet());
        return names.get(0);
    }

    private boolean isOneAtZero(Expr e) {
        return !Tidy.contains(e, Expr.Parameter.class)
                && germs.leading(e).equals(Optional.of(new Germs.Leading(0, Rational.ONE)));
    }

    private boolean isEulerNumber(String name, Map<String, Ratio> locals) {
        return name.equalsIgnoreCase("e")
                && !name.equals(scope.variable)
                && !name.equals(scope.function)
                && !locals.containsKey(name)
                && !scope.definitions.containsKey(name)
                && !scope.parameters.containsKey(name);
    }

    private Ratio call(Node.Call node, Map<String, Ratio> locals) {
        String name = node.function().name();
        Statement.Definition definition = scope.definitions.get(name);
        String formal = definition == null ? null : definition.formal();
        if (formal == null && !name.equals(scope.function) && !Builtins.isFunction(name)) {
            throw scope.unknownFunction(node.function());
        }
        Ratio argument = operand(node.argument(), node, locals);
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
        return Ratio.of(
                switch (plain) {
                    case "sqrt" -> germs.power(x, new Expr.Constant(Rational.HALF));
                    case "cbrt" -> germs.power(x, new Expr.Constant(Rational.of(1, 3)));
                    default -> budget.admit(germs.call(Elementary.valueOf(plain.toUpperCase(Locale.ROOT)), x));
                });
    }

    private Ratio unknown(Node.Call node, Expr argument) {
        Span span = node.span();
        if (germs.isZero(argument)) {
            Expr coefficient = initialValues.get(node.primes());
            if (coefficient == null) {
                throw span.invalid(
                        "the equation uses " + span.quoted() + ", which the file does not set",
                        "add its value in a line such as `" + scope.function + "'".repeat(Math.min(9, node.primes()))
                                + "(0) = 1`");
            }
            Expr factorial = Constants.factorial(new Expr.Constant(Rational.of(node.primes())), budget);
            return Ratio.of(tidy.multiply(factorial, coefficient));
        }
        if (!Tidy.contains(argument, Expr.Variable.class)) {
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
        return Ratio.of(new Linear(Tidy.ZERO, List.of(new Linear.Term(Tidy.ONE, argument, span))));
    }
}
