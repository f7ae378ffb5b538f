package org.feq.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.series.Polynomial;
import org.feq.series.Rational;
import org.feq.symbolic.Node.Whole;
import org.jspecify.annotations.Nullable;

/**
 * Π (σ + shift) · Σ coefficients[k] σ^k.
 *
 * @param shifts consecutive integers from 0 or from 1
 * @param rational the same sum, if its coefficients are rational: it is then printed over one denominator
 */
record FactoredPolynomial(
        List<Integer> shifts,
        List<Node> coefficients,
        @Nullable Polynomial rational) {
    /** (σ+1)…(σ+count) times a cofactor, out of which σ is pulled too if it divides it. */
    static FactoredPolynomial of(int count, List<Fraction> cofactor, Speller speller) {
        int end = cofactor.size();
        while (end > 0 && cofactor.get(end - 1).isZero()) {
            end--;
        }
        if (end == 0) {
            return new FactoredPolynomial(List.of(), List.of(Whole.ZERO), null);
        }
        int start = cofactor.get(0).isZero() ? 1 : 0;
        List<Integer> shifts = new ArrayList<>();
        for (int shift = 1 - start; shift <= count; shift++) {
            shifts.add(shift);
        }
        List<Fraction> kept = cofactor.subList(start, end);
        return new FactoredPolynomial(shifts, speller.spell(kept), asRational(kept));
    }

    /** The formula in σ, or in z = βσ. */
    Node node(boolean paperVariable) {
        Node variable = paperVariable ? Symbols.Z : Symbols.SIGMA;
        Node unit = paperVariable ? Symbols.BETA : Whole.ONE;
        List<Node> factors = new ArrayList<>();
        for (int shift : shifts) {
            factors.add(Node.sum(List.of(variable, Node.product(List.of(Node.of(shift), unit)))));
        }
        factors.add(Node.ratio(Whole.ONE, Node.power(unit, shifts.size())));
        Rational common = rational == null ? Rational.ONE : commonFactor(rational);
        List<Node> terms = new ArrayList<>();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Node coefficient = rational == null
                    ? coefficients.get(k)
                    : Node.of(rational.coefficient(k).divide(common));
            terms.add(Node.product(List.of(coefficient, Node.ratio(Node.power(variable, k), Node.power(unit, k)))));
        }
        factors.add(Node.of(common));
        factors.add(Node.sum(terms));
        return Node.product(factors);
    }

    private static @Nullable Polynomial asRational(List<Fraction> coefficients) {
        List<Rational> values = new ArrayList<>();
        for (Fraction coefficient : coefficients) {
            if (!coefficient.isRational()) {
                return null;
            }
            values.add(Rational.of(coefficient.numerator().leadingCoefficient(), coefficient.scale()));
        }
        return Polynomial.of(values);
    }

    /** What leaves coprime integers, of which the leading one is positive. */
    private static Rational commonFactor(Polynomial polynomial) {
        BigInteger gcd = BigInteger.ZERO;
        for (Rational coefficient : polynomial.coefficients()) {
            gcd = gcd.gcd(coefficient.numerator());
        }
        boolean negative = polynomial.coefficient(polynomial.degree()).signum() < 0;
        return Rational.of(negative ? gcd.negate() : gcd, polynomial.denominator());
    }
}
