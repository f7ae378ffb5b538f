package org.feq.ball.batch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/**
 * A polynomial that is evaluated on batches by rectangular splitting (Paterson and Stockmeyer): each block of terms is
 * one sum of constants times powers, and is computed only as far as its weight requires.
 */
public final class BatchPolynomial {
    /** Coefficient k is scales[k / width]·terms[k], and at most sizes[k]. */
    private final List<Batch> terms;

    private final List<Batch> scales;
    private final List<Magnitude> sizes;
    private final int width;

    private BatchPolynomial(List<Batch> terms, List<Batch> scales, int width) {
        this.terms = terms;
        this.scales = scales;
        this.width = width;
        sizes = new ArrayList<>();
        for (int k = 0; k < terms.size(); k++) {
            sizes.add(terms.get(k).magnitude().multiply(scales.get(k / width).magnitude()));
        }
    }

    /** An even width that balances the powers against the blocks, whose precision falls. */
    static int width(int terms) {
        return 2 + 2 * (int) Math.sqrt(terms / 8.0);
    }

    /** The polynomial with these coefficients, the constant one first. */
    public static BatchPolynomial of(List<ComplexBall> coefficients) {
        return of(coefficients, width(coefficients.size()));
    }

    private static BatchPolynomial of(List<ComplexBall> coefficients, int width) {
        List<Batch> terms = new ArrayList<>();
        List<Batch> scales = new ArrayList<>();
        for (int k = 0; k < coefficients.size(); k++) {
            terms.add(Batch.of(coefficients.get(k)));
            if (k % width == 0) {
                scales.add(Batch.ONE);
            }
        }
        return new BatchPolynomial(terms, scales, width);
    }

    /** Each block is put over a common denominator, since a short integer costs little to multiply by. */
    public static BatchPolynomial ofRationals(List<Rational> coefficients, int precision) {
        return ofRationals(coefficients, width(coefficients.size()), precision);
    }

    static BatchPolynomial ofRationals(List<Rational> coefficients, int width, int precision) {
        List<Batch> terms = new ArrayList<>();
        List<Batch> scales = new ArrayList<>();
        for (int first = 0; first < coefficients.size(); first += width) {
            List<Rational> block = coefficients.subList(first, Math.min(coefficients.size(), first + width));
            BigInteger common = BigInteger.ONE;
            for (int j = block.size() - 1; j >= 0; j--) {
                BigInteger denominator = block.get(j).denominator();
                if (common.mod(denominator).signum() != 0) {
                    common = common.multiply(denominator.divide(common.gcd(denominator)));
                }
            }
            for (Rational c : block) {
                terms.add(Batch.of(Ball.of(c.numerator().multiply(common.divide(c.denominator())), precision)));
            }
            scales.add(
                    common.equals(BigInteger.ONE)
                            ? Batch.ONE
                            : Batch.of(Ball.ratio(BigInteger.ONE, common, precision)));
        }
        return new BatchPolynomial(terms, scales, width);
    }

    /** This polynomial, which must fill its blocks, with more coefficients. */
    BatchPolynomial followedBy(List<ComplexBall> coefficients) {
        BatchPolynomial rest = of(coefficients, width);
        return new BatchPolynomial(
                Stream.concat(terms.stream(), rest.terms.stream()).toList(),
                Stream.concat(scales.stream(), rest.scales.stream()).toList(),
                width);
    }

    /** The polynomial of the first terms. */
    BatchPolynomial truncate(int count) {
        return new BatchPolynomial(terms.subList(0, count), scales, width);
    }

    /** Holds the value in each lane; the roundings aim at the tolerance. */
    public Batch at(Batch x, Magnitude tolerance) {
        int highest = Math.max(1, Math.min(width, terms.size() - 1));
        // An error in x^j is multiplied by about the largest |c_k x^(k − j)| with k ≥ j.
        Magnitude[] weights = new Magnitude[highest + 1];
        Magnitude weight = Magnitude.ZERO;
        for (int k = sizes.size() - 1; k > 1; k--) {
            weight = weight.multiply(x.magnitude()).max(sizes.get(k));
            weights[Math.min(k, highest)] = weight;
        }
        Batch[] powers = new Batch[highest + 1];
        powers[0] = Batch.ONE;
        powers[1] = x;
        for (int j = 2; j <= highest; j++) {
            powers[j] = powers[j / 2].multiply(powers[j - j / 2], tolerance.divide(weights[j]));
        }
        // The blocks need ever more bits, and about half of them the longest transform.
        for (int j = 1; j <= highest; j++) {
            powers[j] = powers[j].reused(terms.size() / width / 2);
        }
        return sum(powers, tolerance);
    }

    @SuppressWarnings("ReferenceEquality") // A scale that is ONE itself saves a rounding.
    private Batch sum(Batch[] powers, Magnitude tolerance) {
        Batch value = Batch.ZERO;
        for (int block = (terms.size() + width - 1) / width - 1; block >= 0; block--) {
            int first = block * width;
            Magnitude allowed = tolerance.divide(powers[1].magnitude().pow(first));
            BatchSum sum = new BatchSum().add(terms.get(first));
            for (int j = 1; j < Math.min(width, terms.size() - first); j++) {
                sum.addProduct(terms.get(first + j), powers[j]);
            }
            Batch scale = scales.get(block);
            if (scale != Batch.ONE) {
                sum = new BatchSum().addProduct(scale, sum.value(allowed.divide(scale.magnitude())));
            }
            value = (first + width < terms.size() ? sum.addProduct(value, powers[width]) : sum).value(allowed);
        }
        return value;
    }
}
