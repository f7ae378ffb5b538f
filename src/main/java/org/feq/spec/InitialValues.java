package org.feq.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.PointValue;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Syntax;

/**
 * The Taylor coefficients that a file sets: by f(0), f''(p), [z^2]f(z) or f_2, or as the term a(2) or a_2 of the
 * sequence.
 */
final class InitialValues {
    private final List<PointValue> values = new ArrayList<>();
    private final Set<String> sequenceNames = new HashSet<>(Set.of("a"));
    private final Map<String, Expr> starts = new HashMap<>();
    private final Scope scope;
    private final Budget budget;
    private final AnalyticAtZero germs;
    private final ExprArithmetic tidy;
    private final boolean exponential;

    /** A coefficient at a point, times index! if {@code scaled}. */
    private record Target(Expr point, int index, boolean scaled) {
        Target(int index, boolean scaled) {
            this(ExprArithmetic.ZERO, index, scaled);
        }
    }

    InitialValues(Scope scope, Budget budget, List<Statement.Heading> headings, boolean exponential) {
        this.scope = scope;
        this.budget = budget;
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.tidy = new ExprArithmetic(budget);
        this.exponential = exponential;
        for (Statement.Heading heading : headings) {
            if (heading.sequence() != null) {
                sequenceNames.add(heading.sequence());
            }
            for (int n = values.size(); n < heading.firstIndex(); n++) {
                values.add(new PointValue(ExprArithmetic.ZERO, n, ExprArithmetic.ZERO));
            }
        }
        sequenceNames.remove(scope.function);
        sequenceNames.removeAll(scope.definitions.keySet());
    }

    /** The values that have been read so far. */
    List<PointValue> values() {
        return List.copyOf(values);
    }

    /** The coefficient of this order at a point, if it is set. */
    Optional<Expr> at(Expr point, int order) {
        return values.stream()
                .filter(value -> value.order() == order && areEqual(value.point(), point))
                .map(PointValue::value)
                .findFirst();
    }

    /** The value at 0 of an auxiliary series, if it is set. */
    Optional<Expr> start(String series) {
        return Optional.ofNullable(starts.get(series));
    }

    /** Takes a relation such as C(0) = 1 for an auxiliary series, and tells whether it was one. */
    boolean readStart(Statement.Relation relation, FormulaEvaluator evaluator) {
        if (relation.sides().size() == 2
                && relation.sides().get(0) instanceof Syntax.Call call
                && call.primes() == 0
                && scope.isAuxiliary(call.function().name())
                && index(call.argument()).equals(Optional.of(0))) {
            Expr value = evaluator.constant(relation.sides().get(1), "an initial value");
            if (!areEqual(starts.computeIfAbsent(call.function().name(), name -> value), value)) {
                throw call.span().invalid(call.span().quoted() + " has another value already", "remove one of the two");
            }
            return true;
        }
        return false;
    }

    private boolean areEqual(Expr x, Expr y) {
        return x.equals(y) || germs.isZero(tidy.subtract(x, y));
    }

    /** Takes a relation such as a(0) = a(1) = 1, and tells whether it was one. */
    boolean read(Statement.Relation relation, FormulaEvaluator evaluator) {
        List<Syntax> sides = relation.sides();
        List<Syntax> named = sides.subList(0, sides.size() - 1);
        for (Syntax side : named) {
            if (target(side, evaluator).isEmpty()) {
                return false;
            }
        }
        Expr given = evaluator.constant(sides.get(named.size()), "an initial value");
        for (Syntax side : named) {
            Target target = target(side, evaluator).orElseThrow();
            budget.at(side.span());
            Expr index = new Expr.Constant(Rational.of(target.index));
            Expr value = target.scaled ? tidy.divide(given, ConstantEvaluator.factorial(index, budget)) : given;
            Optional<Expr> earlier = at(target.point, target.index);
            if (earlier.isEmpty()) {
                values.add(new PointValue(target.point, target.index, value));
            } else if (!areEqual(earlier.get(), value)) {
                String what = ExprArithmetic.isZero(target.point)
                        ? "the coefficient of " + scope.variable + "^" + target.index
                        : side.span().quoted();
                throw side.span().invalid(what + " has another value already", "remove one of the two");
            }
        }
        return true;
    }

    private Optional<Target> target(Syntax side, FormulaEvaluator evaluator) {
        if (side instanceof Syntax.Call call) {
            String name = call.function().name();
            if (name.equals(scope.function) && !Scope.mentions(call.argument(), scope.variable)) {
                return Optional.of(evaluator.evaluate(call.argument(), Map.of()))
                        .filter(point -> !point.contains(Expr.Variable.class))
                        .map(point -> new Target(point, call.primes(), true));
            }
            if (sequenceNames.contains(name) && call.primes() == 0) {
                return index(call.argument()).map(n -> new Target(n, exponential));
            }
        } else if (side instanceof Syntax.Name name && name.name().contains("_")) {
            String stem = name.name().substring(0, name.name().lastIndexOf('_'));
            String digits = name.name().substring(stem.length() + 1);
            boolean sequence = sequenceNames.contains(stem);
            if ((sequence || stem.equals(scope.function)) && digits.chars().allMatch(Character::isDigit)) {
                int index = limited(new BigInteger(digits), side.span());
                return Optional.of(new Target(index, sequence && exponential));
            }
        } else if (side instanceof Syntax.Product product
                && product.factors().size() == 2
                && isExtraction(product.factors().get(0), product.factors().get(1), scope)
                && product.factors().get(1) instanceof Syntax.Call call
                && call.primes() == 0
                && isVariable(call.argument(), scope)) {
            Syntax monomial = ((Syntax.Group) product.factors().get(0)).content();
            Optional<Integer> index = monomial instanceof Syntax.Power power ? index(power.exponent()) : Optional.of(1);
            return index.map(n -> new Target(n, false));
        }
        return Optional.empty();
    }

    private static Optional<Integer> index(Syntax node) {
        if (node instanceof Syntax.Group group) {
            return index(group.content());
        } else if (node instanceof Syntax.Negation negation) {
            return index(negation.operand()).map(n -> -n);
        } else if (node instanceof Syntax.Literal literal && !literal.decimal()) {
            return Optional.of(limited(literal.digits(), node.span()));
        }
        return Optional.empty();
    }

    private static int limited(BigInteger index, Span span) {
        if (index.abs().compareTo(BigInteger.valueOf(LanguageLimits.DEGREE)) > 0) {
            throw span.pastLimit("the index of an initial value", LanguageLimits.DEGREE, "set an earlier coefficient");
        }
        return index.intValue();
    }

    /** Refuses [z^2]f(z) inside a formula, where square brackets may as well group. */
    static void requireNoExtraction(Syntax.Product product, Scope scope) {
        List<Syntax> factors = product.factors();
        for (int i = 1; i < factors.size(); i++) {
            Syntax first = factors.get(i - 1) instanceof Syntax.Negation minus ? minus.operand() : factors.get(i - 1);
            if (isExtraction(first, factors.get(i), scope)) {
                Span span = first.span().to(factors.get(i).span());
                throw span.invalid(
                        span.quoted() + " can be read two ways: as a coefficient, or as a product",
                        "a coefficient is set on a line of its own, with a number for its index; in a product, use"
                                + " round brackets");
            }
        }
    }

    private static boolean isExtraction(Syntax first, Syntax second, Scope scope) {
        return first instanceof Syntax.Group group
                && group.square()
                && isVariable(group.content() instanceof Syntax.Power power ? power.base() : group.content(), scope)
                && second instanceof Syntax.Call call
                && call.function().name().equals(scope.function);
    }

    private static boolean isVariable(Syntax node, Scope scope) {
        return node instanceof Syntax.Name name && name.name().equals(scope.variable);
    }
}
