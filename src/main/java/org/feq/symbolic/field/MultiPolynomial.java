package org.feq.symbolic.field;

import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable JAS polynomial over the integers. Variables are numbered; 0 is the most significant. */
public record MultiPolynomial(GenPolynomial<edu.jas.arith.BigInteger> jas) implements Comparable<MultiPolynomial> {
    /** A coefficient with its monomial. */
    public record Term(BigInteger coefficient, ExpVector monomial) {
        public int exponent(int variable) {
            return (int) monomial.getVal(variable);
        }
    }

    /** multiplier · dividend ≡ value. */
    record Remainder(MultiPolynomial value, BigInteger multiplier) {}

    /** The polynomial 1 of a new ring. */
    static MultiPolynomial one(int variables) {
        return new MultiPolynomial(
                Jas.ring(edu.jas.arith.BigInteger.ONE, variables).getONE());
    }

    /** A constant of the same ring. */
    public MultiPolynomial constant(BigInteger value) {
        return new MultiPolynomial(ring().fromInteger(value));
    }

    /** variable^exponent in the same ring. */
    public MultiPolynomial monomial(int variable, int exponent) {
        return new MultiPolynomial(new GenPolynomial<>(ring(), ExpVector.create(variables(), variable, exponent)));
    }

    public int variables() {
        return ring().nvar;
    }

    public int size() {
        return jas.length();
    }

    public boolean isZero() {
        return jas.isZERO();
    }

    public boolean isConstant() {
        return isZero() || jas.isConstant();
    }

    public BigInteger leadingCoefficient() {
        return jas.leadingBaseCoefficient().val;
    }

    /** The terms, leading one first. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>(size());
        for (var entry : jas.getMap().entrySet()) {
            terms.add(new Term(entry.getValue().val, entry.getKey()));
        }
        return terms;
    }

    public int degree(int variable) {
        long degree = 0;
        for (ExpVector monomial : jas.getMap().keySet()) {
            degree = Math.max(degree, monomial.getVal(variable));
        }
        return (int) degree;
    }

    /** The highest power of the variable that divides this nonzero polynomial. */
    public int order(int variable) {
        long order = Integer.MAX_VALUE;
        for (ExpVector monomial : jas.getMap().keySet()) {
            order = Math.min(order, monomial.getVal(variable));
        }
        return (int) order;
    }

    /** The variables that occur, in ascending order. */
    public List<Integer> support() {
        List<Integer> support = new ArrayList<>();
        if (isZero()) {
            return support;
        }
        ExpVector degrees = jas.degreeVector();
        for (int variable = 0; variable < variables(); variable++) {
            if (degrees.getVal(variable) > 0) {
                support.add(variable);
            }
        }
        return support;
    }

    /** The coefficient of variable^exponent, a polynomial in the other variables. */
    public MultiPolynomial coefficient(int variable, int exponent) {
        var result = new GenPolynomial<>(ring());
        for (var entry : jas.getMap().entrySet()) {
            if (entry.getKey().getVal(variable) == exponent) {
                result.doPutToMap(entry.getKey().subst(variable, 0), entry.getValue());
            }
        }
        return new MultiPolynomial(result);
    }

    public MultiPolynomial derivative(int variable) {
        MultiPolynomial result = constant(BigInteger.ZERO);
        for (int k = degree(variable); k > 0; k--) {
            result = result.add(
                    coefficient(variable, k).multiply(monomial(variable, k - 1)).multiply(BigInteger.valueOf(k)));
        }
        return result;
    }

    public MultiPolynomial add(MultiPolynomial other) {
        return new MultiPolynomial(jas.sum(other.jas));
    }

    /** The sum of polynomials of this ring, without the copies that repeated addition makes. */
    MultiPolynomial sum(List<MultiPolynomial> summands) {
        var sum = jas.copy();
        for (MultiPolynomial summand : summands) {
            sum.doAddTo(summand.jas);
        }
        return new MultiPolynomial(sum);
    }

    public MultiPolynomial negate() {
        return new MultiPolynomial(jas.negate());
    }

    public MultiPolynomial multiply(MultiPolynomial other) {
        return other.jas.isONE() ? this : new MultiPolynomial(jas.multiply(other.jas));
    }

    public MultiPolynomial multiply(BigInteger factor) {
        return factor.equals(BigInteger.ONE)
                ? this
                : new MultiPolynomial(jas.multiply(new edu.jas.arith.BigInteger(factor)));
    }

    MultiPolynomial divide(BigInteger divisor) {
        return divisor.equals(BigInteger.ONE)
                ? this
                : new MultiPolynomial(jas.divide(new edu.jas.arith.BigInteger(divisor)));
    }

    /** The greatest common divisor of a number and all coefficients. */
    BigInteger gcd(BigInteger number) {
        BigInteger gcd = number;
        for (var coefficient : jas.getMap().values()) {
            if (gcd.equals(BigInteger.ONE)) {
                break;
            }
            gcd = gcd.gcd(coefficient.val);
        }
        return gcd;
    }

    /** The gcd of the coefficients, with the sign of the leading one. */
    public BigInteger content() {
        BigInteger gcd = gcd(BigInteger.ZERO);
        return leadingCoefficient().signum() < 0 ? gcd.negate() : gcd;
    }

    /** The quotient if the division is exact. Unlike JAS's division it stops at the first term that shows it is not. */
    @Nullable
    public MultiPolynomial quotient(MultiPolynomial divisor) {
        ExpVector leading = divisor.jas.leadingExpVector();
        NavigableMap<ExpVector, edu.jas.arith.BigInteger> rest = new TreeMap<>(jas.getMap());
        var quotient = new GenPolynomial<>(ring());
        while (!rest.isEmpty()) {
            var top = rest.firstEntry();
            BigInteger[] division = top.getValue().val.divideAndRemainder(divisor.leadingCoefficient());
            if (!top.getKey().multipleOf(leading) || division[1].signum() != 0) {
                return null;
            }
            ExpVector shift = top.getKey().subtract(leading);
            var factor = new edu.jas.arith.BigInteger(division[0]);
            quotient.doPutToMap(shift, factor);
            for (var term : divisor.jas.getMap().entrySet()) {
                accumulate(
                        rest,
                        term.getKey().sum(shift),
                        term.getValue().multiply(factor).negate());
            }
        }
        return new MultiPolynomial(quotient);
    }

    /** The pseudo-remainder: no term of it is a multiple of the leading monomial of the relation. */
    Remainder remainder(MultiPolynomial relation) {
        ExpVector leading = relation.jas.leadingExpVector();
        var lead = relation.jas.leadingBaseCoefficient();
        var rest = jas;
        BigInteger multiplier = BigInteger.ONE;
        for (ExpVector top = firstMultiple(rest, leading); top != null; top = firstMultiple(rest, leading)) {
            rest = rest.scaleSubtractMultiple(lead, rest.coefficient(top), top.subtract(leading), relation.jas);
            multiplier = multiplier.multiply(lead.val);
        }
        return new Remainder(new MultiPolynomial(rest), multiplier);
    }

    /** Lower leading monomials come first, so that factors print as Q1 (Q1 − 1) (Q1 + 1) (Q1² + 1). */
    @Override
    public int compareTo(MultiPolynomial other) {
        var mine = jas.getMap().entrySet().iterator();
        var theirs = other.jas.getMap().entrySet().iterator();
        while (mine.hasNext() && theirs.hasNext()) {
            var left = mine.next();
            var right = theirs.next();
            int order = left.getKey().invLexCompareTo(right.getKey());
            order = order != 0 ? order : left.getValue().compareTo(right.getValue());
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(size(), other.size());
    }

    private GenPolynomialRing<edu.jas.arith.BigInteger> ring() {
        return jas.ring;
    }

    private static @Nullable ExpVector firstMultiple(GenPolynomial<?> polynomial, ExpVector divisor) {
        for (ExpVector monomial : polynomial.getMap().keySet()) {
            if (monomial.multipleOf(divisor)) {
                return monomial;
            }
        }
        return null;
    }

    private static void accumulate(
            Map<ExpVector, edu.jas.arith.BigInteger> terms, ExpVector monomial, edu.jas.arith.BigInteger value) {
        var old = terms.get(monomial);
        var sum = old == null ? value : old.sum(value);
        if (sum.isZERO()) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, sum);
        }
    }
}
