package org.feq.symbolic.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.error.OutsideMethodException;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.MultiPolynomial;
import org.feq.symbolic.field.PolyAlgorithms;

/** Finds the factor of Q(q) − q that defines q: a polynomial in q, the parameters and the atoms. */
final class FixedPointEquation {
    private static final int FIRST_BITS = 64;
    private static final int LAST_BITS = 1 << 14;

    private final FreeField free;
    private final FractionField field;
    private final MultiPolynomial whole;

    /** The equation for this value of Q(q) − q, or of Q^(j+L)(q) − Q^j(q). */
    FixedPointEquation(FreeField free, Fraction defect) {
        this.free = free;
        this.field = free.field();
        this.whole = defect.numerator();
    }

    /** The factor that vanishes at an enclosed point; free of roots of q if resultants can rid it of them. */
    MultiPolynomial vanishingAt(PointNumerics balls) {
        MultiPolynomial equation = vanishingFactor(whole, balls);
        MultiPolynomial norm = equation;
        for (int i = free.atoms().size() - 1; i >= 0; i--) {
            FreeField.Atom atom = free.atoms().get(i);
            if (norm.degree(atom.variable()) == 0 || atom.variable() > free.point()) {
                continue;
            }
            if (atom.function() == null && isSmallResultant(norm, atom)) {
                norm = PolyAlgorithms.resultant(norm, atom.rootRelation(), atom.variable());
            } else {
                return equation;
            }
        }
        return norm.isConstant() || norm.equals(equation) ? equation : vanishingFactor(norm, balls);
    }

    /**
     * With no enclosure to go by: the product of the factors that can vanish when q and the parameters are positive; else
     * of all.
     */
    MultiPolynomial assumed() {
        List<MultiPolynomial> factors = candidates(whole);
        List<MultiPolynomial> positive = new ArrayList<>();
        for (MultiPolynomial factor : factors) {
            if (factor.terms().stream().anyMatch(term -> term.coefficient().signum() < 0)) {
                positive.add(factor);
            }
        }
        MultiPolynomial product = whole.constant(BigInteger.ONE);
        for (MultiPolynomial factor : positive.isEmpty() ? factors : positive) {
            product = product.multiply(factor);
        }
        return product;
    }

    /** The equation of a rational q. */
    MultiPolynomial of(Rational point) {
        return field.variable(free.point()).subtract(field.of(point)).numerator();
    }

    private boolean isSmallResultant(MultiPolynomial polynomial, FreeField.Atom root) {
        long degree = (long) polynomial.degree(free.point()) * root.index()
                + (long) polynomial.degree(root.variable())
                        * root.rootRelation().degree(free.point());
        return degree <= PolyAlgorithms.FACTOR_DEGREE && root.index() <= PolyAlgorithms.FACTOR_DEGREE;
    }

    /** One factor vanishes at q, so the one that the balls cannot tell from 0 is proved to be it. */
    private MultiPolynomial vanishingFactor(MultiPolynomial polynomial, PointNumerics balls) {
        List<MultiPolynomial> candidates = candidates(polynomial);
        FractionToFormula speller = new FractionToFormula(free.names());
        for (int bits = FIRST_BITS; bits <= LAST_BITS; bits *= 2) {
            List<MultiPolynomial> remaining = new ArrayList<>();
            for (MultiPolynomial candidate : candidates) {
                if (balls.evaluate(speller.spell(candidate), bits).containsZero()) {
                    remaining.add(candidate);
                }
            }
            if (remaining.isEmpty()) {
                throw new IllegalArgumentException("the enclosure holds no fixed point of Q");
            }
            if (remaining.size() == 1) {
                return remaining.get(0);
            }
            candidates = remaining;
        }
        throw new OutsideMethodException("no closed form: several factors of Q(z) − z seem to vanish at q");
    }

    /** The factors other than q itself that depend on q. */
    private List<MultiPolynomial> candidates(MultiPolynomial polynomial) {
        List<MultiPolynomial> candidates = new ArrayList<>();
        if (!polynomial.isZero()) {
            for (MultiPolynomial factor : field.factor(polynomial).keySet()) {
                if (factor.support().get(0) <= free.point() && !factor.equals(factor.monomial(free.point(), 1))) {
                    candidates.add(factor);
                }
            }
        }
        if (candidates.isEmpty()) {
            throw new OutsideMethodException("Q has no isolated fixed point other than 0, so there are no polynomials"
                    + " A_r; the exact coefficients still exist");
        }
        return candidates;
    }
}
