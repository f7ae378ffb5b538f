package org.feq.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feq.equation.Expr;
import org.feq.real.Attractor;
import org.feq.real.RealNumber;
import org.feq.syntax.Span;

/** The attracting fixed points of a file's maps. One number gets one expression, so that it is seen to be itself. */
final class Attractors {
    private final Scope scope;
    private final Budget budget;
    private final AnalyticAtZero germs;
    private final List<Expr> candidates = new ArrayList<>();
    private final Map<Expr, Expr> points = new HashMap<>();

    Attractors(Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
        this.germs = new AnalyticAtZero(budget, scope.variable);
    }

    private String unused(String wanted) {
        String name = wanted;
        for (int n = 1; isTaken(name) || (n > 1 && scope.isUsed(name)); n++) {
            name = wanted + n;
        }
        return name;
    }

    private boolean isTaken(String name) {
        return points.values().stream()
                .anyMatch(point ->
                        point instanceof Expr.Real real && real.value().name().equals(name));
    }

    /** Notes a number of the file, which may be the closed form of such a point. */
    void suggest(Expr number) {
        if (!(number instanceof Expr.Constant) && !candidates.contains(number)) {
            candidates.add(number);
        }
    }

    /** The point to which the orbit of 0 tends; 0 if that is fixed. A new constant gets this name. */
    Expr of(Expr map, String name) {
        Span place = budget.place();
        scope.requireValues(map, place, "a map whose attracting point is wanted");
        RealNumber start = germs.valueAtZero(map)
                .orElseThrow(() -> place.outside(
                        "the inner argument has a pole at " + scope.variable + " = 0",
                        "feq needs a Q under which the orbit of 0 tends to an attracting fixed point"));
        if (germs.sign(start) == 0) {
            return ExprArithmetic.ZERO;
        }
        Expr point = points.get(map);
        if (point == null) {
            point = budget.placed(
                    () -> Attractor.of(map, unused(name), candidates),
                    "where Q(0) is not 0, feq finds the solution that is analytic at the attracting fixed point to which"
                            + " 0, Q(0), Q(Q(0)), ... tends");
            points.put(map, point);
            suggest(point);
        }
        return point;
    }
}
