package org.feq.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private final Random random = new Random(1);

    private Rational number(int bits) {
        BigInteger numerator = new BigInteger(random.nextInt(bits), random);
        BigInteger denominator = new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE);
        return Rational.of(random.nextBoolean() ? numerator : numerator.negate(), denominator);
    }

    private Polynomial polynomial(int degree) {
        return Polynomial.tabulate(degree + 1, k -> k == degree ? Rational.of(1 + random.nextInt(9)) : number(5));
    }

    @Test
    void theGcdOfIntegersIsThatOfTheJdk() {
        for (int i = 0; i < 500; i++) {
            BigInteger common = new BigInteger(random.nextInt(300), random);
            BigInteger x = number(900).numerator().multiply(common);
            BigInteger y = number(900).numerator().multiply(common);
            assertThat(Integers.gcd(x, y)).isEqualTo(x.gcd(y));
        }
    }

    @Test
    void sumsAndProductsOfRationalsAreInLowestTerms() {
        for (int i = 0; i < 2000; i++) {
            Rational x = number(8);
            Rational y = number(8);
            BigInteger common = x.denominator().multiply(y.denominator());
            BigInteger sum =
                    x.numerator().multiply(y.denominator()).add(y.numerator().multiply(x.denominator()));
            assertThat(x.add(y)).isEqualTo(Rational.of(sum, common));
            assertThat(x.multiply(y)).isEqualTo(Rational.of(x.numerator().multiply(y.numerator()), common));
        }
        assertThat(Rational.of(8, 27).root(3)).contains(Rational.of(2, 3));
        assertThat(Rational.of(8, 27).root(2)).isEmpty();
    }

    @Test
    void arithmeticCommutesWithEvaluation() {
        for (int i = 0; i < 100; i++) {
            Polynomial x = polynomial(random.nextInt(8));
            Polynomial y = polynomial(random.nextInt(5));
            Rational z = number(6);
            assertThat(x.multiply(y).evaluate(z)).isEqualTo(x.evaluate(z).multiply(y.evaluate(z)));
            assertThat(x.pow(3).evaluate(z)).isEqualTo(x.evaluate(z).pow(3));
            assertThat(x.compose(y).evaluate(z)).isEqualTo(x.evaluate(y.evaluate(z)));
            assertThat(x.quotient(y).multiply(y).add(x.remainder(y))).isEqualTo(x);
            assertThat(x.remainder(y).degree()).isLessThan(y.degree());
            assertThat(x.evaluate(new LaurentAlgebra(99), Laurent.of(y)).toPolynomial(99))
                    .isEqualTo(x.compose(y));
        }
    }

    @Test
    void theGcdIsThatOfEuclid() {
        for (int i = 0; i < 60; i++) {
            Polynomial common = polynomial(random.nextInt(4));
            Polynomial x = polynomial(random.nextInt(5)).multiply(common);
            Polynomial y = polynomial(random.nextInt(5)).multiply(common);
            Polynomial gcd = x.gcd(y);
            while (!y.isZero()) {
                Polynomial remainder = x.remainder(y);
                x = y;
                y = remainder;
            }
            assertThat(gcd).isEqualTo(x.monic());
        }
    }

    @Test
    void findsTheSquareFreePartAtDegreeOneThousand() {
        Polynomial base = Polynomial.of(Rational.of(-1), Rational.ONE, Rational.ONE);
        assertThat(base.pow(500).squareFreePart()).isEqualTo(base);
    }

    @Test
    void rationalFunctionsAreReduced() {
        Polynomial common = polynomial(3);
        Polynomial denominator = Polynomial.of(Rational.ZERO, Rational.of(2), Rational.of(-2));
        RationalFunction f = RationalFunction.of(common, denominator.multiply(common));
        assertThat(f.numerator()).isEqualTo(Polynomial.of(Rational.HALF));
        assertThat(f.denominator()).isEqualTo(denominator.scale(Rational.HALF));
        assertThat(f.subtract(f)).isEqualTo(RationalFunction.ZERO);
        assertThat(f.pow(2).derivative()).isEqualTo(f.add(f).multiply(f.derivative()));
    }
}
