package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.syntax.Span;

/** Solves k + u f(z) + v f(Q) = 0 for f(z), and names the equations that are not of this form. */
final class NormalForm {
    private static final String FORM = "feq solves f(z) = a(z) + m(z) f(Q(z))";

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;

    NormalForm(Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
    }

    Family of(LinearInUnknown zero, Span equation) {
        String plain = scope.function + "(" + scope.variable + ")";
        List<LinearInUnknown.Term> terms = distinct(zero.terms(), equation);
        LinearInUnknown.Term own = terms.remove(0);
        budget.at(equation);
        boolean hasOwn = !germs.isZero(own.coefficient());
        terms.removeIf(term -> germs.isZero(term.coefficient()));
        if (terms.isEmpty()) {
            throw hasOwn
                    ? equation.outside(
                            "the equation gives " + plain + " outright: it has no inner argument",
                            FORM + ", with a Q other than z")
                    : equation.invalid(
                            "the terms with " + scope.function + " cancel, so the equation says nothing of it",
                            "check the signs and the arguments");
        }
        LinearInUnknown.Term inner = terms.get(0);
        if (!hasOwn) {
            throw inner.span()
                    .outside(
                            "the equation has no term in " + plain + " itself",
                            FORM + "; substitute for " + scope.variable + " to make one argument plain");
        }
        if (terms.size() > 1) {
            Span second = terms.get(1).span();
            throw second.outside(
                    "the equation has two inner arguments, in " + inner.span().quoted() + " and " + second.quoted(),
                    FORM + ", with one Q");
        }
        requireFixedOrigin(inner);
        budget.at(equation);
        Expr divisor = tidy.negate(own.coefficient());
        Expr forcing = germs.isZero(zero.known()) ? ExprArithmetic.ZERO : tidy.divide(zero.known(), divisor);
        Expr factor = tidy.divide(inner.coefficient(), divisor);
        List<String> parameters = new ArrayList<>();
        Expr all = new Expr.Sum(List.of(forcing, factor, inner.argument()));
        for (String name : scope.parameters.keySet()) {
            if (mentions(all, name)) {
                parameters.add(name);
            }
        }
        return new Family(forcing, factor, inner.argument(), parameters);
    }

    /** One term for each argument, however it is spelt. The first is that of f(z), with coefficient 0 if need be. */
    private List<LinearInUnknown.Term> distinct(List<LinearInUnknown.Term> written, Span equation) {
        List<LinearInUnknown.Term> terms =
                new ArrayList<>(List.of(new LinearInUnknown.Term(ExprArithmetic.ZERO, Expr.Z, equation)));
        for (LinearInUnknown.Term term : written) {
            budget.at(term.span());
            int i = 0;
            while (i < terms.size()
                    && !germs.isZero(tidy.subtract(term.argument(), terms.get(i).argument()))) {
                i++;
            }
            if (i < terms.size()) {
                terms.set(i, LinearInUnknown.plus(terms.get(i), term, tidy));
            } else {
                terms.add(term);
            }
        }
        return terms;
    }

    private void requireFixedOrigin(LinearInUnknown.Term inner) {
        if (ExprArithmetic.contains(inner.argument(), Expr.Parameter.class)) {
            return;
        }
        budget.at(inner.span());
        AnalyticAtZero.Leading leading =
                germs.leading(inner.argument()).orElse(new AnalyticAtZero.Leading(1, Rational.ZERO));
        if (leading.valuation() <= 0) {
            String value = leading.valuation() < 0 ? "has a pole" : "is not 0";
            throw inner.span()
                    .outside(
                            "the inner argument " + value + " at " + scope.variable + " = 0",
                            FORM + " with Q(0) = 0; move a fixed point of Q to 0 by a change of variable");
        }
    }

    boolean mentions(Expr e, String parameter) {
        budget.spend(1);
        for (Expr part : ExprArithmetic.parts(e)) {
            if (mentions(part, parameter)) {
                return true;
            }
        }
        return e instanceof Expr.Parameter p && p.name().equals(parameter);
    }
}
