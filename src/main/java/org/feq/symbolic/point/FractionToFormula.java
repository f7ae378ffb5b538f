package org.feq.symbolic.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feq.algebra.Rational;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.MultiPolynomial;

/** Turns the elements of a field into formulas, given a formula for each variable. */
public record FractionToFormula(List<MathNode> variables) {
    /** One fraction, with the sign and the common factor of the numerator's terms in front. */
    public MathNode spell(Fraction x) {
        if (x.isZero()) {
            return Whole.ZERO;
        }
        List<MathNode> above = new ArrayList<>();
        MultiPolynomial rest = x.numerator();
        if (!x.denominator().isEmpty() || !x.scale().equals(BigInteger.ONE)) {
            BigInteger content = rest.content().abs();
            MultiPolynomial common = rest.constant(content);
            for (int variable : rest.support()) {
                common = common.multiply(rest.monomial(variable, rest.order(variable)));
            }
            above.add(spell(common));
            rest = Objects.requireNonNull(rest.quotient(common));
        }
        boolean negative = rest.leadingCoefficient().signum() < 0 && !readsBetterReversed(rest);
        above.add(negative ? MathNode.negate(spell(rest.negate())) : spell(rest));
        List<MathNode> below = new ArrayList<>(List.of(new Whole(x.scale())));
        for (Map.Entry<MultiPolynomial, Integer> factor : x.denominator().entrySet()) {
            below.add(MathNode.power(spell(factor.getKey()), factor.getValue()));
        }
        above.add(MathNode.ratio(Whole.ONE, MathNode.product(below)));
        return MathNode.product(above);
    }

    /** Leading term first, except that 4 − 2q − q² is preferred to −q² − 2q + 4. */
    public MathNode spell(MultiPolynomial polynomial) {
        List<MathNode> terms = new ArrayList<>();
        for (MultiPolynomial.Term term : polynomial.terms()) {
            List<MathNode> factors = new ArrayList<>(List.of(MathNode.of(Rational.of(term.coefficient()))));
            for (int variable = variables.size() - 1; variable >= 0; variable--) {
                if (term.exponent(variable) > 0) {
                    factors.add(MathNode.power(variables.get(variable), term.exponent(variable)));
                }
            }
            terms.add(MathNode.product(factors));
        }
        if (readsBetterReversed(polynomial)) {
            Collections.reverse(terms);
        }
        return MathNode.sum(terms);
    }

    public List<MathNode> spell(List<Fraction> values) {
        List<MathNode> nodes = new ArrayList<>();
        for (Fraction value : values) {
            nodes.add(spell(value));
        }
        return nodes;
    }

    private static boolean readsBetterReversed(MultiPolynomial polynomial) {
        return polynomial.leadingCoefficient().signum() < 0
                && (polynomial.size() == 2 || polynomial.support().size() == 1)
                && polynomial.terms().get(polynomial.size() - 1).coefficient().signum() > 0;
    }
}
