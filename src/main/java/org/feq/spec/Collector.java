package org.feq.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;

/**
 * Collects an equation by the powers of its unknowns, with the denominators cleared. An atom is a value of the unknown
 * function, a sum with such values that is raised to a power, or z under a root. Each stands for its absolute value at
 * small positive z, so that the laws of powers hold; the caller says which sign each has.
 */
final class Collector {
    private static final Rational MINUS_ONE = Rational.ONE.negate();
    private static final List<Term> ONE = List.of(new Term(ExprArithmetic.ONE, Map.of()));

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final ToIntFunction<Expr> signs;
    private final boolean multiplyOut;
    private boolean usedSigns;

    /** A known function times powers of atoms. No exponent is 0, and that of z lies between 0 and 1. */
    record Term(Expr coefficient, Map<Expr, Rational> powers) {
        Rational exponent(Expr atom) {
            return powers.getOrDefault(atom, Rational.ZERO);
        }
    }

    private record Fraction(List<Term> above, List<Term> below) {}

    /** With these signs the equation takes a root or a logarithm of something negative, or its sides differ in sign. */
    static final class WrongSign extends RuntimeException {
        private static final long serialVersionUID = 1;

        WrongSign() {
            super(null, null, false, false);
        }
    }

    /** With {@code multiplyOut}, a whole power of a sum is no atom. */
    Collector(Scope scope, Budget budget, ToIntFunction<Expr> signs, boolean multiplyOut) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.signs = signs;
        this.multiplyOut = multiplyOut;
    }

    /** Whether a step was taken that holds only for positive atoms. */
    boolean usedSigns() {
        return usedSigns;
    }

    /** Terms, none of them zero, whose sum vanishes where the expression does. */
    List<Term> terms(Expr zero) {
        boolean logarithmic = ExprArithmetic.terms(zero).stream().anyMatch(Collector::isLogarithm);
        return nonzero((logarithmic ? minus(exp(zero, Rational.ONE), ONE.get(0)) : collect(zero)).above);
    }

    /** The same, freed of sums under powers as far as S^e = T can be solved for S with a single term T. */
    List<Term> termsWithoutSums(Expr zero) {
        List<Term> terms = terms(zero);
        while (terms.size() == 2) {
            Term one = quotient(negate(terms.get(1)), terms.get(0));
            List<Expr> sums =
                    one.powers.keySet().stream().filter(Collector::isSum).toList();
            if (sums.size() != 1) {
                break;
            }
            Expr sum = sums.get(0);
            Term rest = multiply(
                    one,
                    new Term(ExprArithmetic.ONE, Map.of(sum, one.exponent(sum).negate())));
            Term size = positivePower(rest, one.exponent(sum).inverse().negate());
            terms = nonzero(minus(collect(sum), signs.applyAsInt(sum) > 0 ? size : negate(size)).above);
        }
        return terms;
    }

    static boolean isSum(Expr atom) {
        return !(atom instanceof Expr.Unknown || atom instanceof Expr.Variable);
    }

    private static boolean isLogarithm(Expr e) {
        if (e instanceof Expr.Product || e instanceof Expr.Sum) {
            return e.parts().stream().anyMatch(Collector::isLogarithm);
        }
        return e instanceof Expr.Call call && call.function() == Elementary.LOG && !isKnown(e);
    }

    private static boolean isKnown(Expr e) {
        return !e.contains(Expr.Unknown.class);
    }

    private Fraction collect(Expr e) {
        if (isKnown(e)) {
            return whole(new Term(e, Map.of()));
        } else if (e instanceof Expr.Unknown) {
            return whole(atom(e));
        } else if (e instanceof Expr.Sum || e instanceof Expr.Product) {
            List<Expr> known = e.parts().stream().filter(Collector::isKnown).toList();
            Fraction total = collect(e instanceof Expr.Sum ? tidy.sum(known) : tidy.product(known));
            for (Expr part : e.parts()) {
                if (!isKnown(part)) {
                    total = e instanceof Expr.Sum ? add(total, collect(part)) : multiply(total, collect(part));
                }
            }
            return total;
        } else if (e instanceof Expr.Quotient quotient) {
            return multiply(collect(quotient.numerator()), reciprocal(collect(quotient.denominator())));
        } else if (e instanceof Expr.Power power) {
            return power(power.base(), power.exponent());
        } else if (e instanceof Expr.Call call && call.function() == Elementary.EXP) {
            return exp(call.argument(), Rational.ONE);
        }
        throw scope.nonLinear(budget.place(), "stands inside log");
    }

    private Term atom(Expr e) {
        return new Term(new Expr.Constant(Rational.of(signs.applyAsInt(e))), Map.of(e, Rational.ONE));
    }

    private Fraction power(Expr base, Rational r) {
        Fraction value = collect(base);
        Optional<Term> single = single(value);
        if (single.isEmpty() && multiplyOut && r.isInteger()) {
            return Collections.nCopies(r.numerator().intValueExact(), value).stream()
                    .reduce(this::multiply)
                    .orElseThrow();
        }
        Term term = single.orElseGet(() -> atom(base));
        return whole(r.isInteger() ? wholePower(term, r) : positivePower(term, r));
    }

    /** exp(r e), where e is a known function plus rational multiples of logarithms. */
    private Fraction exp(Expr e, Rational r) {
        if (isKnown(e)) {
            return collect(germs.call(Elementary.EXP, tidy.scale(r, e)));
        } else if (e instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .map(term -> exp(term, r))
                    .reduce(this::multiply)
                    .orElseThrow();
        } else if (e instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(0) instanceof Expr.Constant c) {
            return exp(product.factors().get(1), r.multiply(c.value()));
        } else if (e instanceof Expr.Call call && call.function() == Elementary.LOG) {
            return whole(positivePower(single(collect(call.argument())).orElseGet(() -> atom(call.argument())), r));
        }
        throw scope.nonLinear(
                budget.place(),
                isLogarithm(e)
                        ? "stands in a logarithm whose factor is not a rational number"
                        : "stands inside exp, or beside its logarithm");
    }

    private Optional<Term> single(Fraction x) {
        List<Term> above = nonzero(x.above);
        return above.size() == 1 && x.below.equals(ONE) ? Optional.of(above.get(0)) : Optional.empty();
    }

    private Term wholePower(Term x, Rational n) {
        return withPowers(tidy.power(x.coefficient, n), x.powers, n);
    }

    /** The positive power of a term that must be positive. */
    Term positivePower(Term x, Rational r) {
        usedSigns = true;
        scope.requireValues(x.coefficient, budget.place(), "an equation that is not linear");
        AnalyticAtZero.Leading first = germs.leading(x.coefficient).orElseThrow();
        if (germs.sign(first.coefficient()) < 0) {
            throw new WrongSign();
        }
        Map<Expr, Rational> powers = new LinkedHashMap<>(x.powers);
        powers.merge(Expr.Z, Rational.of(first.valuation()), Rational::add);
        return withPowers(
                germs.fold(germs.power(germs.unit(x.coefficient, first.valuation()), new Expr.Constant(r))), powers, r);
    }

    /** The coefficient times the powers raised to r, with the whole power of z moved into it. */
    private Term withPowers(Expr coefficient, Map<Expr, Rational> powers, Rational r) {
        Map<Expr, Rational> raised = new LinkedHashMap<>();
        powers.forEach((atom, exponent) -> raised.put(atom, exponent.multiply(r)));
        raised.values().forEach(budget::requireExponent);
        Rational ofZ = raised.getOrDefault(Expr.Z, Rational.ZERO);
        Rational fraction = Rational.of(ofZ.numerator().mod(ofZ.denominator()), ofZ.denominator());
        raised.put(Expr.Z, fraction);
        raised.values().removeIf(Rational::isZero);
        return new Term(
                ofZ.equals(fraction)
                        ? coefficient
                        : tidy.multiply(tidy.power(Expr.Z, ofZ.subtract(fraction)), coefficient),
                raised);
    }

    Term negate(Term x) {
        return new Term(tidy.negate(x.coefficient), x.powers);
    }

    Term quotient(Term x, Term y) {
        return multiply(x, wholePower(y, MINUS_ONE));
    }

    private Term multiply(Term x, Term y) {
        Map<Expr, Rational> powers = new LinkedHashMap<>(x.powers);
        y.powers.forEach((atom, exponent) -> powers.merge(atom, exponent, Rational::add));
        return withPowers(tidy.multiply(x.coefficient, y.coefficient), powers, Rational.ONE);
    }

    private static Fraction whole(Term x) {
        return new Fraction(List.of(x), ONE);
    }

    private Fraction reciprocal(Fraction x) {
        List<Term> above = nonzero(x.above);
        if (above.isEmpty()) {
            throw budget.place().invalid("division by zero", "a divisor is 0 for every " + scope.variable);
        }
        return above.size() == 1
                ? new Fraction(product(x.below, List.of(wholePower(above.get(0), MINUS_ONE))), ONE)
                : new Fraction(x.below, above);
    }

    private Fraction minus(Fraction x, Term y) {
        return add(x, whole(negate(y)));
    }

    private Fraction add(Fraction x, Fraction y) {
        boolean common = x.below.equals(y.below);
        List<Term> terms = new ArrayList<>(common ? x.above : product(x.above, y.below));
        terms.addAll(common ? y.above : product(y.above, x.below));
        return new Fraction(merge(terms), common ? x.below : product(x.below, y.below));
    }

    private Fraction multiply(Fraction x, Fraction y) {
        return new Fraction(product(x.above, y.above), product(x.below, y.below));
    }

    private List<Term> product(List<Term> x, List<Term> y) {
        List<Term> terms = new ArrayList<>();
        x.forEach(left -> y.forEach(right -> terms.add(multiply(left, right))));
        return merge(terms);
    }

    private List<Term> merge(List<Term> terms) {
        budget.spend(10L * terms.size());
        Map<Map<Expr, Rational>, Expr> merged = new LinkedHashMap<>();
        terms.forEach(term -> merged.merge(term.powers, term.coefficient, (x, y) -> tidy.sum(List.of(x, y))));
        merged.values().removeIf(ExprArithmetic::isZero);
        return merged.entrySet().stream()
                .map(entry -> new Term(entry.getValue(), entry.getKey()))
                .toList();
    }

    private List<Term> nonzero(List<Term> terms) {
        return terms.stream().filter(term -> !germs.isZero(term.coefficient)).toList();
    }
}
