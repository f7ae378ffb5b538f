package org.feq.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.coefficients.CoefficientNames;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Elementary;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.equation.PointValue;
import org.feq.error.InvalidInputException;
import org.feq.formula.ExprPrinter;
import org.feq.real.RealNumber;
import org.feq.spec.AnalyticAtZero.Leading;
import org.feq.syntax.Span;

/**
 * Reduces an equation in powers of f to a linear one: lists the first terms c z^v that it allows, and takes the first
 * that fits the initial values. See docs/language.md#powers-of-f.
 */
final class Lifting {
    static final String NO_REAL_SOLUTION = "no real series other than 0 solves the equation: its sides differ in sign";
    static final String ROOTS = "check the signs; a root is the one that is positive for small positive arguments";

    private static final String NO_SERIES = "no power or Laurent series other than 0 solves the equation";
    private static final String CHECK = "check the equation and its initial values";

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final NormalForm form;
    private final CoefficientNames names;
    private final List<PointValue> given;
    private final boolean exponential;
    private final Span place;

    /** Why the candidate that got furthest was dropped. */
    private InvalidInputException failure;

    private int failureStage;

    /** The linear equation, and how f is made from its solution. */
    record Solution(Family family, Equation equation, Optional<Substitution> substitution) {}

    /**
     * A solution f = c z^v + …, where the solution of the linear equation has the conditions {@code values}.
     *
     * @param free whether c or v is one of infinitely many
     * @param later the index of a further coefficient that the linear equation leaves free
     */
    private record Candidate(
            Shape shape,
            Family family,
            Lift lift,
            RealNumber c,
            int v,
            List<PointValue> values,
            boolean free,
            OptionalInt later) {
        boolean isConstant() {
            return v == 0
                    && lift instanceof Lift.Exponential
                    && ExprArithmetic.isZero(family.forcing())
                    && later.isEmpty();
        }

        /** The index in f of the first term that depends on this one of the linear solution. */
        int indexInF(int index) {
            return lift instanceof Lift.Identity
                    ? index
                    : v + index - (lift instanceof Lift.Root root ? root.order() : 0);
        }
    }

    Lifting(Scope scope, Budget budget, List<PointValue> given, boolean exponential, Span place) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.form = new NormalForm(scope, budget);
        this.names = new CoefficientNames(scope.function, scope.variable);
        this.given = given.stream()
                .sorted(Comparator.comparingInt(PointValue::order))
                .toList();
        this.exponential = exponential;
        this.place = place;
        this.failure = place.invalid(NO_REAL_SOLUTION, ROOTS);
    }

    /** Of all that fit: one that is not constant, a power series, with the least |v|, and with c > 0. */
    Solution solve(List<Shape> shapes) {
        requireCovered(shapes.get(0));
        List<Candidate> candidates = new ArrayList<>();
        for (Shape shape : shapes) {
            candidates.addAll(shape.k().equals(shape.l()) ? roots(shape) : exponentials(shape));
        }
        candidates.removeIf(candidate -> !fitsFirstTerm(candidate));
        candidates.sort(Comparator.comparing(Candidate::isConstant)
                .thenComparing(candidate -> candidate.v < 0)
                .thenComparingInt(candidate -> Math.abs(candidate.v))
                .thenComparing(candidate -> candidate.shape.sign() < 0));
        for (Candidate candidate : candidates) {
            List<String> notes = new ArrayList<>();
            if (candidate.isConstant()) {
                notes.add("The solution" + (given.isEmpty() ? "" : " with these initial values") + " is the constant "
                        + candidate.c + ".");
            } else if (givenAt(candidate.v).isEmpty()
                    && (candidate.free || candidates.stream().anyMatch(other -> !startAlike(candidate, other)))) {
                notes.add("The equation allows more than one first term of " + scope.function + "; it is taken to be "
                        + ExprPrinter.text(monomial(candidate.c.toExpr(), candidate.v), scope.variable) + ".");
            }
            if (candidates.stream()
                    .anyMatch(other -> !other.family.equals(candidate.family) && startAlike(candidate, other))) {
                notes.add("The equation splits into cases by a sign; the one taken is "
                        + ExprPrinter.text(left(candidate.shape), scope.variable) + " = "
                        + ExprPrinter.text(right(candidate.shape), scope.variable) + ".");
            }
            Optional<List<PointValue>> values =
                    conditions(candidate, notes).filter(all -> fitsLaterTerms(candidate, all));
            if (values.isPresent()) {
                return new Solution(
                        candidate.family,
                        form.equation(
                                candidate.family,
                                ExprArithmetic.ZERO,
                                values.get(),
                                exponential,
                                candidate.lift,
                                notes),
                        substitution(candidate));
            }
        }
        throw failure;
    }

    private boolean startAlike(Candidate one, Candidate other) {
        return one.v == other.v && one.shape.sign() == other.shape.sign() && germs.sign(one.c.subtract(other.c)) == 0;
    }

    private void requireCovered(Shape shape) {
        budget.at(place);
        String what = "an equation that is not linear";
        scope.requireValues(new Expr.Sum(List.of(shape.forcing(), shape.factor(), shape.inner())), place, what);
        for (PointValue value : given) {
            scope.requireValues(new Expr.Sum(List.of(value.point(), value.value())), place, what);
        }
        if (first(shape.inner()).valuation() < 1 || given.stream().anyMatch(value -> !germs.isZero(value.point()))) {
            throw place.outside(
                    "the equation is non-linear, and "
                            + (first(shape.inner()).valuation() < 1
                                    ? "its inner argument is not 0 at " + scope.variable + " = 0"
                                    : "has an initial value away from 0"),
                    "write the linear equation for the logarithm or the power of " + scope.function + " yourself");
        }
    }

    private Leading first(Expr e) {
        return germs.leading(e).orElseThrow();
    }

    private Expr monomial(Expr c, int v) {
        return tidy.multiply(c, tidy.power(Expr.Z, Rational.of(v)));
    }

    private Optional<RealNumber> givenAt(int index) {
        return given.stream()
                .filter(value -> value.order() == index)
                .map(value -> germs.number(value.value()))
                .findFirst();
    }

    private boolean drop(int stage, String message) {
        if (stage > failureStage) {
            failure = place.invalid(message, CHECK);
            failureStage = stage;
        }
        return false;
    }

    /** The exponent v of a first term, if it is whole. */
    private OptionalInt whole(Rational v) {
        if (!v.isInteger()) {
            drop(1, NO_SERIES + ": " + scope.function + " would start with the power " + v);
            return OptionalInt.empty();
        }
        budget.requireExponent(v);
        return OptionalInt.of(v.numerator().intValueExact());
    }

    /** The sign of Q^n at small positive z. */
    private int signOfPower(Shape shape, int n) {
        return n % 2 == 0 ? 1 : germs.sign(first(shape.inner()).coefficient());
    }

    /**
     * x^k = m y^l with m = μ z^w + … and Q = λ z^d + …: (k − l d) v = w, |c|^(k−l) = μ |λ|^(lv), and f = c z^v exp(L) with
     * k L = log(m/(μ z^w)) + l v log(Q/(λ z^d)) + l L(Q).
     */
    private List<Candidate> exponentials(Shape shape) {
        Leading m = first(shape.factor());
        Leading q = first(shape.inner());
        Rational w = Rational.of(m.valuation());
        Rational excess = shape.k().subtract(shape.l().multiply(Rational.of(q.valuation())));
        if (germs.sign(m.coefficient()) < 0) {
            return List.of();
        } else if (excess.isZero() && !w.isZero()) {
            drop(1, NO_SERIES + ": its sides start with different powers");
            return List.of();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int v : (excess.isZero() ? freeOrders() : whole(w.divide(excess)).stream()).toArray()) {
            if (signOfPower(shape, v) == shape.sign() * shape.innerSign()) {
                Rational lv = shape.l().multiply(Rational.of(v));
                Expr size = tidy.multiply(
                        m.coefficient().toExpr(), power(q.coefficient(), lv).toExpr());
                RealNumber c = power(
                                germs.number(size),
                                shape.k().subtract(shape.l()).inverse())
                        .multiply(Rational.of(shape.sign()));
                List<Expr> logs = new ArrayList<>();
                addLogarithm(shape.factor(), shape.k().inverse(), logs);
                addLogarithm(shape.inner(), lv.divide(shape.k()), logs);
                Expr forcing = tidy.sum(logs);
                Family family = form.family(
                        germs.isZero(forcing) ? ExprArithmetic.ZERO : forcing,
                        new Expr.Constant(shape.l().divide(shape.k())),
                        shape.inner());
                FirstTerms terms = new FirstTerms(family, germs);
                OptionalInt free = terms.free();
                if (q.valuation() == 1 && !terms.hasSolutionWithoutPole()) {
                    drop(1, NO_SERIES + ": its linear form for the logarithm has no power series as a solution");
                    continue;
                }
                boolean pole = free.isPresent() && free.getAsInt() < 0;
                candidates.add(new Candidate(
                        shape,
                        family,
                        new Lift.Exponential(c.toExpr(), v),
                        c,
                        v,
                        pole ? List.of(condition(free.getAsInt(), RealNumber.ZERO)) : List.of(),
                        excess.isZero(),
                        pole ? OptionalInt.empty() : free));
            }
        }
        return candidates;
    }

    /** |x|^r, within the limits on numbers. */
    private RealNumber power(RealNumber x, Rational r) {
        return germs.number(germs.fold(germs.power(germs.decide(x::abs).toExpr(), new Expr.Constant(r))));
    }

    /**
     * The v that are worth trying when any will do: all that are not set to 0, up to the first value that is not 0 or
     * else until both parities have occurred past 0.
     */
    private IntStream freeOrders() {
        OptionalInt last = given.stream()
                .filter(value -> !germs.isZero(value.value()))
                .mapToInt(PointValue::order)
                .findFirst();
        IntStream open = IntStream.iterate(0, v -> v + 1)
                .filter(v -> givenAt(v).isEmpty())
                .limit(last.isPresent() ? FormalSolution.DECIDING_TERMS : 3);
        return IntStream.concat(open.takeWhile(v -> last.isEmpty() || v < last.getAsInt()), last.stream());
    }

    /** Adds r log(e/(its first term)), factor by factor, so that no argument winds around 0 more than it must. */
    private void addLogarithm(Expr e, Rational r, List<Expr> logs) {
        if (r.isZero() || ExprArithmetic.isNumber(e)) {
            return;
        }
        if (e instanceof Expr.Product product) {
            product.factors().forEach(factor -> addLogarithm(factor, r, logs));
        } else if (e instanceof Expr.Quotient quotient) {
            addLogarithm(quotient.numerator(), r, logs);
            addLogarithm(quotient.denominator(), r.negate(), logs);
        } else if (e instanceof Expr.Power power) {
            addLogarithm(power.base(), r.multiply(power.exponent()), logs);
        } else if (e instanceof Expr.Call call && call.function() == Elementary.EXP) {
            Expr start = germs.valueAtZero(call.argument()).orElseThrow().toExpr();
            ExprArithmetic.terms(tidy.subtract(call.argument(), start)).forEach(term -> logs.add(tidy.scale(r, term)));
        } else {
            Leading first = first(e);
            List<Expr> unit = ExprArithmetic.terms(germs.unit(e, first.valuation())).stream()
                    .map(term -> tidy.divide(term, first.coefficient().toExpr()))
                    .toList();
            logs.add(tidy.scale(r, germs.call(Elementary.LOG, tidy.reduce(tidy.sum(unit)))));
        }
    }

    /** x^k = a + m y^k, which is linear in B = f^k, or in B = |f|^k if k is a fraction. */
    private List<Candidate> roots(Shape shape) {
        Rational k = shape.k();
        // The sign of B(Q)/B is that of λ^{kv}. If k has an even denominator, v is even and kv may still be odd.
        IntStream signs = k.denominator().testBit(0)
                ? IntStream.of(k.numerator().testBit(0) ? shape.sign() * shape.innerSign() : 1)
                : IntStream.of(1, signOfPower(shape, 1)).distinct();
        return signs.boxed()
                .flatMap(signOfImage -> roots(shape, signOfImage).stream())
                .toList();
    }

    /** Those for which B(Q)/B has this sign at small positive z. */
    private List<Candidate> roots(Shape shape, int signOfImage) {
        Rational k = shape.k();
        int signOfB = k.isInteger() && k.numerator().testBit(0) ? shape.sign() : 1;
        Family family = form.family(
                tidy.scale(Rational.of(signOfB), shape.forcing()),
                tidy.scale(Rational.of(signOfImage), shape.factor()),
                shape.inner());
        FirstTerms terms = new FirstTerms(family, germs);
        OptionalInt free = terms.free();
        Optional<Leading> forced;
        try {
            forced = terms.forced();
        } catch (InvalidInputException clash) {
            drop(
                    1,
                    "no power or Laurent series solves the equation: its linear form for " + scope.function + "^"
                            + (k.isInteger() && k.signum() > 0 ? k : "(" + k + ")") + " has no such solution");
            return List.of();
        }
        boolean freeFirst = free.isPresent()
                && forced.map(first -> free.getAsInt() < first.valuation()).orElse(true);
        List<Leading> starts = new ArrayList<>(forced.stream().toList());
        if (freeFirst) {
            whole(Rational.of(free.getAsInt()).divide(k)).ifPresent(v -> {
                RealNumber c =
                        givenAt(v).filter(value -> germs.sign(value) != 0).orElse(RealNumber.ONE);
                starts.add(new Leading(free.getAsInt(), power(c, k).multiply(Rational.of(signOfB))));
            });
        } else if (forced.isEmpty()) {
            drop(1, NO_SERIES);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Leading b : starts) {
            OptionalInt order = whole(Rational.of(b.valuation()).divide(k));
            if (order.isPresent()
                    && germs.sign(b.coefficient()) == signOfB
                    && signOfPower(shape, order.getAsInt()) == shape.sign() * shape.innerSign()
                    && signOfPower(shape, b.valuation()) == signOfImage) {
                int v = order.getAsInt();
                RealNumber c = power(b.coefficient(), k.inverse()).multiply(Rational.of(shape.sign()));
                Lift lift = k.equals(Rational.ONE)
                        ? Lift.NONE
                        : new Lift.Root(c.toExpr(), v, b.coefficient().toExpr(), b.valuation(), k.inverse());
                boolean chosen = freeFirst && b.valuation() == free.getAsInt();
                List<PointValue> values = freeFirst
                        ? List.of(condition(free.getAsInt(), chosen ? b.coefficient() : RealNumber.ZERO))
                        : List.of();
                candidates.add(new Candidate(
                        shape, family, lift, c, v, values, chosen, freeFirst ? OptionalInt.empty() : free));
            }
        }
        return candidates;
    }

    private static PointValue condition(int index, RealNumber value) {
        return new PointValue(ExprArithmetic.ZERO, index, value.toExpr());
    }

    private boolean fitsFirstTerm(Candidate f) {
        return given.stream()
                .filter(value -> value.order() <= f.v)
                .allMatch(value -> holds(value, value.order() < f.v ? RealNumber.ZERO : f.c, f, 2));
    }

    private boolean fitsLaterTerms(Candidate f, List<PointValue> conditions) {
        List<PointValue> later =
                given.stream().filter(value -> value.order() > f.v).toList();
        if (later.isEmpty()) {
            return true;
        }
        List<RealNumber> terms =
                terms(f, conditions, later.get(later.size() - 1).order());
        return later.stream().allMatch(value -> holds(value, terms.get(value.order() - f.v), f, 3));
    }

    private boolean holds(PointValue value, RealNumber actual, Candidate f, int stage) {
        RealNumber wanted = germs.number(value.value());
        String name = names.coefficient(value.order());
        return germs.sign(wanted.subtract(actual)) == 0
                || drop(
                        stage,
                        "the initial value " + name + " = " + wanted + " cannot hold: the solution that starts with "
                                + ExprPrinter.text(monomial(f.c.toExpr(), f.v), scope.variable) + " has " + name + " = "
                                + actual);
    }

    /** The conditions on the linear solution, with its later free coefficient t. The first term of f with t is linear in it. */
    private Optional<List<PointValue>> conditions(Candidate f, List<String> notes) {
        if (f.later.isEmpty()) {
            return Optional.of(f.values);
        }
        int index = f.later.getAsInt();
        int n = f.indexInF(index);
        Optional<RealNumber> wanted = givenAt(n);
        if (ExprArithmetic.isZero(f.family.forcing())) {
            if (wanted.isEmpty()) {
                notes.add("The equation leaves " + names.coefficient(n) + " free; it is taken to be " + f.c + ".");
            }
            return Optional.of(List.of(condition(index, wanted.orElse(f.c).divide(f.c))));
        } else if (wanted.isEmpty()) {
            drop(
                    4,
                    "the equation leaves " + names.coefficient(n) + " free; set it with a line such as `"
                            + names.coefficient(n) + " = 1`");
            return Optional.empty();
        }
        RealNumber atZero =
                terms(f, List.of(condition(index, RealNumber.ZERO)), n).get(n - f.v);
        RealNumber atOne =
                terms(f, List.of(condition(index, RealNumber.ONE)), n).get(n - f.v);
        return Optional.of(
                List.of(condition(index, wanted.get().subtract(atZero).divide(atOne.subtract(atZero)))));
    }

    /** f_v … f_last. */
    private List<RealNumber> terms(Candidate f, List<PointValue> conditions, int last) {
        if (last - f.v > FormalSolution.DECIDING_TERMS) {
            throw place.pastLimit(
                    "the number of terms before the last initial value",
                    FormalSolution.DECIDING_TERMS,
                    "set an earlier coefficient");
        }
        Lift unit = f.lift.withScale(ExprArithmetic.ONE);
        Equation equation = form.equation(f.family, ExprArithmetic.ZERO, conditions, false, unit, List.of());
        if (equation.real().isPresent()) {
            throw place.outside(
                    "the equation is non-linear and its terms are not rational, so feq cannot decide whether "
                            + names.coefficient(last) + " has the value that the file gives",
                    "set no coefficient after the first that is not 0");
        }
        FormalSolution solution =
                budget.placed(() -> FormalSolution.of(equation, scope.function, scope.variable), CHECK);
        RealNumber scale = germs.number(f.lift.scale());
        return budget.placed(() -> solution.coefficients(last), CHECK).stream()
                .skip(f.v - solution.lowestIndex())
                .map(scale::multiply)
                .toList();
    }

    private Optional<Substitution> substitution(Candidate f) {
        if (f.lift instanceof Lift.Identity) {
            return Optional.empty();
        }
        String name = scope.freshName(f.lift instanceof Lift.Root ? "B" : "L");
        Expr linear = new Expr.Unknown(name, Expr.Z);
        Expr unit = f.lift instanceof Lift.Root root
                ? tidy.power(tidy.divide(linear, monomial(root.lead(), root.order())), root.exponent())
                : new Expr.Call(Elementary.EXP, linear);
        return Optional.of(new Substitution(
                name, tidy.multiply(monomial(f.c.toExpr(), f.v), unit), left(f.shape), right(f.shape)));
    }

    /** ±x^k, in terms of f. */
    private Expr left(Shape shape) {
        Expr x = tidy.scale(Rational.of(shape.sign()), new Expr.Unknown(scope.function, Expr.Z));
        return signed(shape, tidy.power(x, shape.k()));
    }

    /** ±(a + m y^l), likewise. */
    private Expr right(Shape shape) {
        Expr y = tidy.scale(Rational.of(shape.innerSign()), new Expr.Unknown(scope.function, shape.inner()));
        return signed(
                shape, tidy.sum(List.of(shape.forcing(), tidy.multiply(shape.factor(), tidy.power(y, shape.l())))));
    }

    private Expr signed(Shape shape, Expr side) {
        return shape.sign() < 0
                        && shape.k().isInteger()
                        && shape.k().numerator().testBit(0)
                ? tidy.negate(side)
                : side;
    }
}
