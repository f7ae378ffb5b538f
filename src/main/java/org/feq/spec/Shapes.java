package org.feq.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.formula.ExprPrinter;
import org.feq.spec.Collector.Term;
import org.feq.syntax.Span;

/** Brings an equation to a {@link Shape}, and names those that have none. */
final class Shapes {
    private static final String FORM = "feq solves f(z) = a(z) + m(z) f(Q(z))";

    /** The signs of so many atoms are tried both ways; any further ones count as positive. */
    private static final int SIGNED_ATOMS = 5;

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final Span equation;
    private final Expr own;

    /** The place of each value of f, under the first spelling of its argument. */
    private final Map<Expr, Span> places = new LinkedHashMap<>();

    private final Map<Expr, Expr> firstSpelling = new HashMap<>();
    private final List<Expr> atoms = new ArrayList<>();

    Shapes(Scope scope, Budget budget, Map<Expr, Span> calls, Span equation) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.equation = equation;
        this.own = new Expr.Unknown(scope.function, Expr.Z);
        places.put(own, equation);
        calls.forEach((argument, span) -> {
            budget.at(span);
            Expr value = places.keySet().stream()
                    .filter(known -> germs.isZero(tidy.subtract(argument, argumentOf(known))))
                    .findFirst()
                    .orElse(new Expr.Unknown(scope.function, argument));
            places.putIfAbsent(value, span);
            firstSpelling.put(argument, value);
        });
    }

    private static Expr argumentOf(Expr value) {
        return value.parts().get(0);
    }

    private Span placeOf(Expr value) {
        return places.getOrDefault(value, equation);
    }

    /** The one linear shape of zero = 0, or else a shape for each choice of signs that the equation allows. */
    List<Shape> of(Expr zero) {
        Expr spelt = respell(zero);
        List<Shape> shapes = new ArrayList<>();
        for (int negatives = 0; negatives < 1 << Math.min(SIGNED_ATOMS, atoms.size()); negatives++) {
            try {
                budget.at(equation);
                Shape shape = shape(spelt, negatives);
                if (shape.linear() && negatives == 0) {
                    return List.of(shape);
                }
                shapes.add(shape);
            } catch (Collector.WrongSign impossible) {
                // Other signs may fit.
            }
        }
        if (shapes.isEmpty()) {
            throw equation.invalid(Lifting.NO_REAL_SOLUTION, Lifting.ROOTS);
        }
        return shapes;
    }

    private Expr respell(Expr e) {
        return e instanceof Expr.Unknown call ? firstSpelling.getOrDefault(call.argument(), e) : e.map(this::respell);
    }

    /** The sign of an atom, if the set bits of {@code negatives} mark the negative ones in the order they are met. */
    private int sign(Expr atom, int negatives) {
        if (!atoms.contains(atom)) {
            atoms.add(atom);
        }
        int index = atoms.indexOf(atom);
        return index < SIGNED_ATOMS && (negatives >> index & 1) == 1 ? -1 : 1;
    }

    private Shape shape(Expr zero, int negatives) {
        Collector collector = new Collector(scope, budget, atom -> sign(atom, negatives), false);
        List<Term> terms = collector.termsWithoutSums(zero);
        if (terms.stream().flatMap(term -> term.powers().keySet().stream()).anyMatch(Collector::isSum)) {
            throw scope.nonLinear(equation, "stands in a sum that is raised to a power");
        }
        List<Expr> values = values(terms);
        Expr inner = argumentOf(values.get(1));
        if (!values.get(0).equals(own)) {
            Inversion inversion = inversion(values);
            if (inversion.reverses() && collector.usedSigns()) {
                throw equation.outside(
                        "the argument that must be inverted turns the sign of " + scope.variable
                                + " round, and with it the branch of a root",
                        "substitute -" + scope.variable + " for " + scope.variable
                                + " yourself, or raise the equation to a power");
            }
            values = inversion.inverts(inner) ? List.of(values.get(1), values.get(0)) : values;
            inner = inversion.apply(argumentOf(values.get(1)));
            terms = terms.stream()
                    .map(term -> new Term(inversion.apply(term.coefficient()), term.powers()))
                    .toList();
            if (terms.stream().anyMatch(term -> term.powers().containsKey(Expr.Z))) {
                throw branchPoint();
            }
        }
        Expr x = values.get(0);
        Expr y = values.get(1);
        Term forcing = new Term(ExprArithmetic.ZERO, Map.of());
        Term image;
        if (terms.size() == 2) {
            int left = terms.get(0).exponent(x).compareTo(terms.get(1).exponent(x)) > 0 ? 0 : 1;
            image = collector.quotient(terms.get(1 - left), collector.negate(terms.get(left)));
            if (image.exponent(x).equals(image.exponent(y).negate())
                    && !image.exponent(y).equals(Rational.ONE)) {
                image = collector.positivePower(image, image.exponent(y).inverse());
            } else if (!image.exponent(x).equals(image.exponent(y).negate())
                    && image.powers().containsKey(Expr.Z)) {
                image = collector.positivePower(
                        image, Rational.of(image.exponent(Expr.Z).denominator()));
            }
        } else {
            List<Term> solved = solvedForOwn(terms, x, y, collector);
            forcing = solved.get(0);
            image = solved.get(1);
        }
        Rational k = image.exponent(x).negate();
        Rational l = image.exponent(y);
        if (image.powers().containsKey(Expr.Z) || forcing.powers().containsKey(Expr.Z)) {
            throw branchPoint();
        }
        boolean linear = k.equals(Rational.ONE) && l.equals(k) && !collector.usedSigns();
        Family family = new Family(forcing.coefficient(), image.coefficient(), inner, List.of());
        if (linear && negatives == 0 && dividesByUnknown(zero) && isOnlySolution(ExprArithmetic.ZERO, family)) {
            throw equation.invalid(
                    "no power or Laurent series solves the equation: only " + scope.function + " = 0 would, but "
                            + scope.function + " stands in a denominator",
                    "compare the first terms of its sides");
        }
        if (linear && negatives == 0 && x.equals(own)) {
            requireNonzeroDivisors(zero, family);
        }
        budget.at(placeOf(y));
        return new Shape(
                k,
                l,
                forcing.coefficient(),
                image.coefficient(),
                inner,
                sign(x, negatives),
                sign(y, negatives),
                linear);
    }

    /** Refuses if the only solution of the linear equation makes a divisor c_0 + c_1 f(z), or c_0 + c_1 f(Q), vanish. */
    private void requireNonzeroDivisors(Expr zero, Family family) {
        for (Expr divisor : divisors(zero, false).toList()) {
            List<Term> terms = new ArrayList<>(new Collector(scope, budget, atom -> 1, false).terms(divisor));
            terms.sort(Comparator.comparingInt(term -> term.powers().size()));
            if (terms.size() != 2 || !terms.get(0).powers().isEmpty()) {
                continue;
            }
            Expr root = tidy.negate(
                    tidy.divide(terms.get(0).coefficient(), terms.get(1).coefficient()));
            boolean plain = terms.get(1).powers().equals(Map.of(own, Rational.ONE));
            boolean composed = terms.get(1)
                    .powers()
                    .equals(Map.of(new Expr.Unknown(scope.function, family.inner()), Rational.ONE));
            Expr f = plain ? root : tidy.sum(List.of(family.forcing(), tidy.multiply(family.factor(), root)));
            if ((plain || composed) && isOnlySolution(f, family)) {
                throw equation.invalid(
                        "no power or Laurent series solves the equation: only " + scope.function + " = "
                                + ExprPrinter.text(tidy.reduce(f), scope.variable)
                                + " would, but it makes a denominator 0",
                        "compare the first terms of its sides");
            }
        }
    }

    /** The sums that hold f and stand as factors in a denominator. */
    private static Stream<Expr> divisors(Expr e, boolean below) {
        if (e instanceof Expr.Quotient quotient) {
            return Stream.concat(divisors(quotient.numerator(), below), divisors(quotient.denominator(), true));
        }
        boolean sum = e instanceof Expr.Sum;
        Stream<Expr> inside = e instanceof Expr.Unknown
                ? Stream.empty()
                : e.parts().stream().flatMap(part -> divisors(part, below && !sum));
        return below && sum && e.contains(Expr.Unknown.class) ? Stream.concat(Stream.of(e), inside) : inside;
    }

    private boolean isOnlySolution(Expr f, Family family) {
        return Stream.of(f, family.forcing(), family.factor(), family.inner()).noneMatch(ExprArithmetic::isOpen)
                && germs.leading(family.inner()).orElseThrow().valuation() > 0
                && germs.isZero(tidy.sum(List.of(
                        family.forcing(),
                        tidy.multiply(family.factor(), germs.substitute(f, family.inner())),
                        tidy.negate(f))))
                && new FirstTerms(family, germs).free().isEmpty();
    }

    private static boolean dividesByUnknown(Expr e) {
        return (e instanceof Expr.Quotient quotient && vanishesWithUnknown(quotient.denominator()))
                || e.parts().stream().anyMatch(Shapes::dividesByUnknown);
    }

    private static boolean vanishesWithUnknown(Expr e) {
        return e instanceof Expr.Sum
                ? e.parts().stream().allMatch(Shapes::vanishesWithUnknown)
                : e instanceof Expr.Unknown
                        || (e instanceof Expr.Product && e.parts().stream().anyMatch(Shapes::vanishesWithUnknown));
    }

    /** a/x^k and m y^k/x^k, whose sum is 1. */
    private List<Term> solvedForOwn(List<Term> terms, Expr x, Expr y, Collector collector) {
        for (int i = 0; i < 6 && terms.size() == 3; i++) {
            Term divisor = terms.get(i / 2);
            Term forcing = terms.get((i / 2 + 1 + i % 2) % 3);
            Term image = terms.get((i / 2 + 2 - i % 2) % 3);
            if (forcing.exponent(y).equals(divisor.exponent(y))
                    && forcing.exponent(x).equals(image.exponent(x))
                    && image.exponent(y)
                            .subtract(divisor.exponent(y))
                            .equals(divisor.exponent(x).subtract(image.exponent(x)))) {
                return Stream.of(forcing, image)
                        .map(term -> collector.quotient(term, collector.negate(divisor)))
                        .toList();
            }
        }
        boolean mixed = terms.stream()
                .anyMatch(term -> term.powers().containsKey(x) && term.powers().containsKey(y));
        throw scope.nonLinear(
                equation,
                mixed
                        ? "is multiplied or divided by itself, and no power of it solves a linear equation"
                        : "stands with different powers in a sum");
    }

    /** The two values of f on which the terms depend, other than by a common factor; f(z) first, if it is one. */
    private List<Expr> values(List<Term> terms) {
        List<Expr> values = places.keySet().stream()
                .filter(value -> terms.stream()
                                        .map(term -> term.exponent(value))
                                        .distinct()
                                        .count()
                                > 1
                        || (terms.size() == 1 && terms.get(0).powers().containsKey(value)))
                .toList();
        String plain = scope.function + "(" + scope.variable + ")";
        if (values.isEmpty()) {
            throw equation.invalid(
                    "the terms with " + scope.function + " cancel, so the equation says nothing of it",
                    "check the signs and the arguments");
        } else if (values.size() == 1 || terms.size() == 1) {
            boolean algebraic = terms.stream()
                    .anyMatch(term -> !term.powers().isEmpty()
                            && !term.exponent(values.get(0)).equals(Rational.ONE));
            boolean bare = values.get(0).equals(own);
            throw equation.outside(
                    (algebraic ? "the equation is algebraic in " : "the equation gives ")
                            + (bare ? plain : placeOf(values.get(0)).quoted()) + (algebraic ? "" : " outright")
                            + ": it has no " + (bare ? "inner" : "second") + " argument",
                    FORM + ", with a Q other than z");
        } else if (values.size() > 2) {
            Span second = placeOf(values.get(2));
            Span first = placeOf(values.get(1));
            throw second.outside(
                    first.equals(second)
                            ? "the equation has several inner arguments, as " + second.quoted()
                                    + " takes several values"
                            : "the equation has two inner arguments, in " + first.quoted() + " and " + second.quoted(),
                    FORM + ", with one Q");
        }
        return values;
    }

    private Inversion inversion(List<Expr> values) {
        Span first = placeOf(values.get(0));
        budget.at(first);
        Optional<Inversion> inversion =
                Inversion.of(argumentOf(values.get(0)), argumentOf(values.get(1)), scope, budget);
        budget.at(equation);
        return inversion.orElseThrow(() -> first.outside(
                "the equation has no term in " + scope.function + "(" + scope.variable
                        + ") itself, and feq can invert neither argument",
                FORM + "; substitute for " + scope.variable + " to make one argument plain"));
    }

    private RuntimeException branchPoint() {
        return equation.outside(
                "when the equation is solved for " + scope.function + ", it has a branch point at " + scope.variable
                        + " = 0",
                "feq needs a power series with real coefficients");
    }
}
