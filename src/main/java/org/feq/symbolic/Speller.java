package org.feq.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feq.series.Rational;
import org.feq.symbolic.Node.Whole;

/** Turns the elements of a field into formulas, given a formula for each variable. */
record Speller(List<Node> variables) {
    /** One fraction, with the sign and the common factor of the numerator's terms in front. */
    Node spell(Fraction x) {
        if (x.isZero()) {
            return Whole.ZERO;
        }
        List<Node> above = new ArrayList<>();
        Poly rest = x.numerator();
        if (!x.denominator().isEmpty() || !x.scale().equals(BigInteger.ONE)) {
            BigInteger content = rest.content().abs();
            Poly common = rest.constant(content);
            for (int variable : rest.support()) {
                common = common.multiply(rest.monomial(variable, rest.order(variable)));
            }
            above.add(spell(common));
            rest = Objects.requireNonNull(rest.quotient(common));
        }
        boolean negative = rest.leadingCoefficient().signum() < 0 && !readsBetterReversed(rest);
        above.add(negative ? Node.negate(spell(rest.negate())) : spell(rest));
        List<Node> below = new ArrayList<>(List.of(new Whole(x.scale())));
        for (Map.Entry<Poly, Integer> factor : x.denominator().entrySet()) {
            below.add(Node.power(spell(factor.getKey()), factor.getValue()));
        }
        above.add(Node.ratio(Whole.ONE, Node.product(below)));
        return Node.product(above);
    }

    /** Leading term first, except that 4 − 2q − q² is preferred to −q² − 2q + 4. */
    Node spell(Poly polynomial) {
        List<Node> terms = new ArrayList<>();
        for (Poly.Term term : polynomial.terms()) {
            List<Node> factors = new ArrayList<>(List.of(Node.of(Rational.of(term.coefficient()))));
            for (int variable = variables.size() - 1; variable >= 0; variable--) {
                if (term.exponent(variable) > 0) {
                    factors.add(Node.power(variables.get(variable), term.exponent(variable)));
                }
            }
            terms.add(Node.product(factors));
        }
        if (readsBetterReversed(polynomial)) {
            Collections.reverse(terms);
        }
        return Node.sum(terms);
    }

    List<Node> spell(List<Fraction> values) {
        List<Node> nodes = new ArrayList<>();
        for (Fraction value : values) {
            nodes.add(spell(value));
        }
        return nodes;
    }

    private static boolean readsBetterReversed(Poly polynomial) {
        return polynomial.leadingCoefficient().signum() < 0
                && (polynomial.size() == 2 || polynomial.support().size() == 1)
                && polynomial.terms().get(polynomial.size() - 1).coefficient().signum() > 0;
    }
}
