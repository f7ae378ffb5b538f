package org.feq.dynamics.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;

/**
 * Rewrites roots and logarithms so that their principal branches have cuts that start at true branch points and lead
 * away from 0. Near the attracting point the function stays the same. See docs/basin.md#branches.
 */
record ContinuedForm(Centre centre) {
    /** The term weight · log(argument). */
    private record Logarithm(Rational weight, Expr argument) {}

    Expr of(Expr e) {
        if (Trees.isConstant(e)) {
            return e;
        }
        Optional<Expr> form = Optional.empty();
        if (e instanceof Expr.Sum sum) {
            form = withLogarithms(sum.terms());
        } else if (e instanceof Expr.Call) {
            form = withLogarithms(List.of(e));
        } else if (e instanceof Expr.Product || e instanceof Expr.Quotient || e instanceof Expr.Power) {
            form = withRoots(e);
        }
        return form.orElseGet(() -> e.map(this::of));
    }

    /** The logarithms of one sum are taken together, so that their factors can cancel. */
    private Optional<Expr> withLogarithms(List<Expr> terms) {
        PositiveProduct argument = new PositiveProduct(this);
        List<Expr> others = new ArrayList<>();
        for (Expr term : terms) {
            logarithm(term).ifPresentOrElse(log -> argument.multiply(log.argument, log.weight), () -> others.add(term));
        }
        return others.size() == terms.size()
                ? Optional.empty()
                : argument.logarithm().map(log -> Trees.sum(formsAnd(others, log)));
    }

    private static Optional<Logarithm> logarithm(Expr term) {
        if (term instanceof Expr.Call call && call.function() == Elementary.LOG && !Trees.isConstant(call)) {
            return Optional.of(new Logarithm(Rational.ONE, call.argument()));
        } else if (term instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(0) instanceof Expr.Constant weight) {
            return logarithm(product.factors().get(1))
                    .map(log -> new Logarithm(log.weight.multiply(weight.value()), log.argument));
        } else if (term instanceof Expr.Quotient quotient && quotient.denominator() instanceof Expr.Constant divisor) {
            return logarithm(quotient.numerator())
                    .map(log -> new Logarithm(log.weight.divide(divisor.value()), log.argument));
        }
        return Optional.empty();
    }

    /** So are the roots of one product. */
    private Optional<Expr> withRoots(Expr e) {
        PositiveProduct roots = new PositiveProduct(this);
        List<Expr> others = new ArrayList<>();
        return separate(e, 1, roots, others)
                ? roots.product().map(product -> Trees.product(formsAnd(others, product)))
                : Optional.empty();
    }

    /** Whether there was a root among the factors. */
    private static boolean separate(Expr e, int sign, PositiveProduct roots, List<Expr> others) {
        boolean found = false;
        if (e instanceof Expr.Product product) {
            for (Expr factor : product.factors()) {
                found |= separate(factor, sign, roots, others);
            }
        } else if (e instanceof Expr.Quotient quotient) {
            found = separate(quotient.numerator(), sign, roots, others);
            found |= separate(quotient.denominator(), -sign, roots, others);
        } else if (e instanceof Expr.Power power && !power.exponent().isInteger() && !Trees.isConstant(e)) {
            roots.multiply(e, Rational.of(sign));
            found = true;
        } else {
            others.add(Trees.power(e, sign));
        }
        return found;
    }

    private List<Expr> formsAnd(List<Expr> parts, Expr last) {
        List<Expr> forms = new ArrayList<>(parts.stream().map(this::of).toList());
        forms.add(last);
        return forms;
    }
}
