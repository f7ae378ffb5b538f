package org.feq.symbolic.field;

import edu.jas.arith.BigInteger;
import edu.jas.arith.BigRational;
import edu.jas.poly.AlgebraicNumber;
import edu.jas.poly.AlgebraicNumberRing;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.feq.algebra.Rational;

/** Factors, resultants and number fields, all left to JAS. Elements of Q(q) are lists of coefficients of 1, q, q², …. */
public final class PolyAlgorithms {
    /** The highest degree at which a polynomial in one variable is factored. */
    public static final int FACTOR_DEGREE = 64;

    private static final int MULTIVARIATE_DEGREE = 12;
    private static final int MULTIVARIATE_TERMS = 40;

    private PolyAlgorithms() {}

    /**
     * The factors, with multiplicities, of a primitive polynomial that has a positive leading coefficient and no
     * monomial factor. They are irreducible, unless the polynomial is so large that it is returned whole.
     */
    static SortedMap<MultiPolynomial, Integer> factor(MultiPolynomial polynomial) {
        SortedMap<MultiPolynomial, Integer> factors = new TreeMap<>();
        List<Integer> support = polynomial.support();
        if (isPlainlyIrreducible(polynomial, support) || isTooLarge(polynomial, support)) {
            factors.put(polynomial, 1);
            return factors;
        }
        for (var entry : FactorFactory.getImplementation(BigInteger.ONE)
                .factors(restrict(polynomial, support))
                .entrySet()) {
            if (!entry.getKey().isConstant()) {
                factors.put(
                        extend(entry.getKey().abs(), support, polynomial),
                        entry.getValue().intValue());
            }
        }
        return factors;
    }

    /** A multiple of the resultant of two polynomials in the given variable. */
    public static MultiPolynomial resultant(MultiPolynomial first, MultiPolynomial second, int variable) {
        List<Integer> order = new ArrayList<>(List.of(variable));
        for (int other = 0; other < first.variables(); other++) {
            if (other != variable) {
                order.add(other);
            }
        }
        var resultant = new GreatestCommonDivisorSubres<BigInteger>()
                .resultant(restrict(first, order), restrict(second, order));
        return extend(resultant, order, first);
    }

    /** 1/x in the number field with this minimal polynomial. */
    static List<Rational> inverse(List<Rational> x, List<Rational> minimalPolynomial) {
        return coefficients(
                univariate(x).modInverse(univariate(minimalPolynomial).monic()));
    }

    /** All y in the number field with y^index = x. */
    public static List<List<Rational>> roots(List<Rational> x, int index, List<Rational> minimalPolynomial) {
        var field = new AlgebraicNumberRing<>(univariate(minimalPolynomial).monic(), true);
        GenPolynomialRing<AlgebraicNumber<BigRational>> ring = Jas.ring(field, 1);
        var binomial = ring.univariate(0, index).subtract(new AlgebraicNumber<>(field, univariate(x)));
        List<List<Rational>> roots = new ArrayList<>();
        for (var factor :
                FactorFactory.getImplementation(field).factors(binomial).keySet()) {
            if (factor.degree() == 1) {
                roots.add(coefficients(factor.monic().trailingBaseCoefficient().negate().val));
            }
        }
        return roots;
    }

    /** Linear with a monomial for one of its two coefficients, or a quadratic whose discriminant is no square. */
    private static boolean isPlainlyIrreducible(MultiPolynomial polynomial, List<Integer> support) {
        for (int variable : support) {
            if (polynomial.degree(variable) == 1
                    && (polynomial.coefficient(variable, 1).size() == 1
                            || polynomial.coefficient(variable, 0).size() == 1)) {
                return true;
            }
        }
        if (support.size() > 1 || polynomial.degree(support.get(0)) != 2) {
            return false;
        }
        var discriminant = Quadratic.of(polynomial, support.get(0)).discriminant();
        return discriminant.signum() < 0 || !discriminant.sqrt().pow(2).equals(discriminant);
    }

    private static boolean isTooLarge(MultiPolynomial polynomial, List<Integer> support) {
        long degree = polynomial.jas().totalDegree();
        return support.size() == 1
                ? degree > FACTOR_DEGREE
                : degree > MULTIVARIATE_DEGREE || polynomial.size() > MULTIVARIATE_TERMS;
    }

    /** The same polynomial in a ring of just these variables, in this order. */
    private static GenPolynomial<BigInteger> restrict(MultiPolynomial polynomial, List<Integer> variables) {
        var result = new GenPolynomial<>(Jas.ring(BigInteger.ONE, variables.size()));
        for (MultiPolynomial.Term term : polynomial.terms()) {
            long[] exponents = new long[variables.size()];
            for (int i = 0; i < exponents.length; i++) {
                exponents[i] = term.exponent(variables.get(i));
            }
            result.doPutToMap(ExpVector.create(exponents), new BigInteger(term.coefficient()));
        }
        return result;
    }

    private static MultiPolynomial extend(
            GenPolynomial<BigInteger> restricted, List<Integer> variables, MultiPolynomial model) {
        var result = new GenPolynomial<>(model.jas().ring);
        for (var term : restricted.getMap().entrySet()) {
            long[] exponents = new long[model.variables()];
            for (int i = 0; i < variables.size(); i++) {
                exponents[variables.get(i)] = term.getKey().getVal(i);
            }
            result.doPutToMap(ExpVector.create(exponents), term.getValue());
        }
        return new MultiPolynomial(result);
    }

    private static GenPolynomial<BigRational> univariate(List<Rational> coefficients) {
        var result = new GenPolynomial<>(Jas.ring(BigRational.ONE, 1));
        for (int k = 0; k < coefficients.size(); k++) {
            Rational value = coefficients.get(k);
            result.doAddTo(BigRational.reduction(value.numerator(), value.denominator()), ExpVector.create(1, 0, k));
        }
        return result;
    }

    private static List<Rational> coefficients(GenPolynomial<BigRational> polynomial) {
        List<Rational> coefficients = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(); k++) {
            BigRational value = polynomial.coefficient(ExpVector.create(1, 0, k));
            coefficients.add(Rational.of(value.numerator(), value.denominator()));
        }
        return coefficients;
    }
}
