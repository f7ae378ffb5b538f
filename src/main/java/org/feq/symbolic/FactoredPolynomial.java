package org.feq.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.FractionToFormula;
import org.jspecify.annotations.Nullable;

/**
 * Π (σ + shift) · Σ coefficients[k] σ^k.
 *
 * @param shifts consecutive integers from 0 or from 1
 * @param rational the same sum, if its coefficients are rational: it is then printed over one denominator
 */
record FactoredPolynomial(
        List<Integer> shifts,
        List<MathNode> coefficients,
        @Nullable Polynomial rational) {
    /** (σ+1)…(σ+count) times a cofactor, out of which σ is pulled too if it divides it. */
    static FactoredPolynomial of(int count, List<Fraction> cofactor, FractionToFormula speller) {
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

    /** The same with balls for the coefficients. */
    static FactoredPolynomial inBalls(List<Integer> shifts, List<DecimalValue> coefficients) {
        return new FactoredPolynomial(
                shifts, coefficients.stream().map(DecimalValue::node).toList(), null);
    }

    /** The formula in σ, or in z = βσ if β is given. */
    MathNode node(MathNode.@Nullable Symbol beta) {
        MathNode variable = beta != null ? SymbolNames.Z : SymbolNames.SIGMA;
        MathNode unit = beta != null ? beta : Whole.ONE;
        List<MathNode> factors = new ArrayList<>();
        for (int shift : shifts) {
            factors.add(MathNode.sum(List.of(variable, MathNode.product(List.of(MathNode.of(shift), unit)))));
        }
        factors.add(MathNode.ratio(Whole.ONE, MathNode.power(unit, shifts.size())));
        Rational common = rational == null ? Rational.ONE : commonFactor(rational);
        List<MathNode> terms = new ArrayList<>();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            MathNode coefficient = rational == null
                    ? coefficients.get(k)
                    : MathNode.of(rational.coefficient(k).divide(common));
            terms.add(MathNode.product(
                    List.of(coefficient, MathNode.ratio(MathNode.power(variable, k), MathNode.power(unit, k)))));
        }
        factors.add(MathNode.of(common));
        factors.add(MathNode.sum(terms));
        return MathNode.product(factors);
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
