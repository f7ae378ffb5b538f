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

/** Makes the {@link Family} and the {@link Equation} of a, m and Q, and finds out whether they are rational. */
final class NormalForm {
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
