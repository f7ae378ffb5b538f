package org.feq.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.equation.PointValue;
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
        budget.at(equation);
        Expr divisor = tidy.negate(own.coefficient());
        Expr forcing = germs.isZero(zero.known()) ? ExprArithmetic.ZERO : tidy.divide(zero.known(), divisor);
        Expr factor = tidy.divide(inner.coefficient(), divisor);
        budget.at(inner.span());
        return family(forcing, factor, inner.argument());
    }

    /** The family with these parts, which are freed of irrational constants if that frees all of them. */
    Family family(Expr forcing, Expr factor, Expr inner) {
        Expr all = new Expr.Sum(List.of(forcing, factor, inner));
        List<String> parameters = new ArrayList<>(scope.parameters.keySet());
        parameters.removeIf(name -> Stream.of(forcing, factor, inner).noneMatch(part -> mentions(part, name)));
        if (parameters.isEmpty() && !germs.hasRationalSeries(all)) {
            Expr plain = all.map(part -> ConstantCancellation.apply(part, germs, budget));
            all = germs.hasRationalSeries(plain) ? plain : all;
        }
        return new Family(all.parts().get(0), all.parts().get(1), all.parts().get(2), parameters);
    }

    /** The equation of a family without parameters, which is rational if all of it is and all is set at the centre 0. */
    Equation equation(
            Family family, Expr centre, List<PointValue> given, boolean exponential, Lift lift, List<String> notes) {
        List<PointValue> values = new ArrayList<>();
        Map<Integer, Rational> coefficients = new HashMap<>();
        for (PointValue value : given) {
            boolean central = germs.isZero(tidy.subtract(value.point(), centre));
            values.add(central ? new PointValue(centre, value.order(), value.value()) : value);
            if (central && value.value() instanceof Expr.Constant constant) {
                coefficients.put(value.order(), constant.value());
            }
        }
        Expr all = new Expr.Sum(List.of(family.forcing(), family.factor(), family.inner(), lift.scale()));
        boolean rational =
                ExprArithmetic.isZero(centre) && coefficients.size() == given.size() && germs.hasRationalSeries(all);
        if (!rational && all.contains(Expr.Implicit.class)) {
            throw budget.place()
                    .outside(
                            "a series without a closed form stands in an equation whose terms are not rational",
                            "such a series needs Q(0) = 0, rational constants, and initial values at 0");
        }
        return new Equation(
                family.forcing(),
                family.factor(),
                family.inner(),
                rational ? coefficients : Map.of(),
                exponential,
                lift,
                rational ? Optional.empty() : Optional.of(new Equation.Real(centre, values)),
                notes);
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

    boolean mentions(Expr e, String parameter) {
        budget.spend(1);
        for (Expr part : e.parts()) {
            if (mentions(part, parameter)) {
                return true;
            }
        }
        return e instanceof Expr.Parameter p && p.name().equals(parameter);
    }
}
