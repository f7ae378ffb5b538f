package org.feq.spec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.equation.RationalForm;
import org.feq.error.FeqException;
import org.feq.error.LimitExceededException;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.real.RealNumber;
import org.feq.run.Progress;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations that are linear in log f or in a power of f. */
class PowerEquationsTest {
    private static Spec read(String text) {
        return Spec.parse(Source.of("test", text));
    }

    private static FormalSolution solve(String text) {
        return FormalSolution.of(read(text).equation());
    }

    private static String terms(String text, int to) {
        return solve(text).terms(to, Progress.NONE).stream()
                .map(Rational::toString)
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    f(z)^2 = f(z^2+z^3)                        | 0 1 1/2 1/8 7/16    | taken to be z.
                    f(z)^2 = f(z^2+z^3); f'(0) = 0             | 0 0 1 1 1/2         | taken to be z^2.
                    f(z)^2 = f(z^2+z^3); f_3 = 1               | 0 0 1 1 1/2         | taken to be z^2.
                    f(z)^2 = f(z^2+z^3); f(0) = 1              | 1 0 0 0 0           | is the constant 1.
                    f(z)^2 = f(z^2+z^3); [z^-1]f(z) = 1        | 1 -1/2 1/8 -7/16 43/128 -55/256 |
                    f(z)^2 = f(-z^2+z^3)                       | 0 -1 1/2 -1/8 7/16  | taken to be -z.
                    f(z)^3 = f(-z^3+z^4)                       | 0 0 1 -2/3 -1/9     | taken to be z^2.
                    f(z)^2 = f(z/2+z^2)                        | 1 0 0 0 0           | is the constant 1.
                    f(z)^3 = (1+z) f(z^2); f(0) = -1           | -1 -1/3 0 -8/81 16/243 |
                    f(z)^2 = f(2z)                             | 1 1 1/2 1/6 1/24    | leaves f'(0) free
                    f(z)^2 = f(2z); f'(0) = 3                  | 1 3 9/2 9/2 27/8    |
                    f(z)^2 = (1+z^2) f(2z+z^2); f'(0) = 1      | 1 1 -1/2 -1/6 41/168 |
                    f(z) = sqrt(z f(z^3)) (1+z)                | 1 1 0 1/2 1/2 0     |
                    f(z) f(z^2) = 1 + z                        | 1 1 -1 -1 2         | taken to be 1.
                    f(z)^2 = (1+z) f(z^2)^2; f(0) = -2         | -2 -1 -3/4 -5/8 -35/64 |
                    f(z) = -sqrt(f(z^2)^2 + 4z)                | -1 -2 0 0 -2        | taken to be -1.
                    f(z) = sqrt(f(z^2)^2 + 4z); f(0) = 2       | 2 1 3/4 -3/8 67/64  |
                    f(z) = (z + sqrt(f(z^2)))^2                | 1 2 3 2 3           | taken to be 1.
                    f(z)^2 = z^2 + f(z^2)^2/2                  | 0 1 0 1/4 0         | taken to be z.
                    1/f(z) = -z + 1/f(z^2); [z^-1]f(z) = -1    | -1 1 -1 2 -3 4      |
                    f(z)^2 = -1 + 2 f(z/2)^2; f'(0) = 2        | 1 2 -2 4 -10        | taken to be 1.
                    egf; f(z)^2 = f(z^2 exp(2z))               | 0 1 2 6 40          | taken to be z.
                    f(z)^2 = cos(z)^2 f(z^3)                   | 1 0 -1/2 0 1/24     |
                    sqrt(f(z)) = z + sqrt(f(-z^2))/2           | 0 0 1 1 1/4         |
                    f(z)^3 = z^3 + f(z^2)^3/z                  | 0 1 0 1/3 0         |
                    (f(z)-z)^2 = f(z^2)^2/4                    | 0 1 1/2 0 1/4       | taken is f(z) = z + f(z^2)/2.
                    (f(z)-z)^2 = f(z^2)^2/4; f_2 = -1/2        | 0 1 -1/2 0 1/4      | taken is f(z) = z - f(z^2)/2.
                    """)
    void takesTheFirstTermByTheRule(String text, String terms, String note) {
        assertThat(terms(text, 4)).isEqualTo(terms);
        if (note == null) {
            assertThat(solve(text).notes()).isEmpty();
        } else {
            assertThat(solve(text).notes()).singleElement().asString().contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    A(x)^2 = A(x^2)/(1-2x)        | A(x) = sqrt(A(x^2)/(1-2x))
                    A(x)^2 = A(x^2)/(1-2x)        | A(x^2)/A(x)^2 = 1 - 2x
                    A(x)^2 = A(x^2)/(1-2x)        | A(x)^3 - 2x A(x)^3 - A(x) A(x^2) = 0
                    A(x)^2 = A(x^2)/(1-2x)        | 2 log(A(x)) = log(A(x^2)) - log(1-2x)
                    A(x)^2 = A(x^2)/(1-2x)        | A(x) = exp(log(A(x^2))/2 - log(1-2x)/2)
                    A(x)^2 = A(x^2)/(1-2x)        | A(x)^(2/3) = cbrt(A(x^2)) (1-2x)^(-1/3)
                    1/A(x) = 1/A(x^2) - x         | A(x) = A(x^2)/(1 - x A(x^2))
                    1/A(x) = 1/A(x^2) - x         | A(x) - A(x^2) = x A(x) A(x^2)
                    1/A(x) = 1/A(x^2) - x         | A(x) = 1/(1/A(x*x) - x)
                    1/A(x) = 1/A(x^2) - x         | A(x)/A(x^2) = 1 + x A(x)
                    1/A(x)^2 = 1/A(x^3)^2 - 4x    | A(x) = 1/(1/A(x^3)^2 - 4x)^(1/2)
                    1/A(x)^2 = 1/A(x^3)^2 - 4x    | A(x) = A(x^3)/sqrt(1 - 4x A(x^3)^2)
                    1/A(x)^2 = 1/A(x^3)^2 - 4x    | log(A(x)) = -log(A(x^3)^-2 - 4x)/2
                    A(x)^2 = A(x^2/(1-x)^2)       | A(x/(1+x))^2 = A(x^2)
                    """)
    void readsAnyArrangement(String plain, String arranged) {
        assertThat(terms(arranged, 12)).isEqualTo(terms(plain, 12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    f(z)^2 = z + f(z^2)^2/2                     | would start with the power 1/2
                    f(z)^2 = z f(z^2)                           | sides start with different powers
                    f(z)^2 = -(1+z) f(z^2)^2                    | differ in sign
                    f(z)^2 = -1 + f(z^2)^2/2                    | differ in sign
                    f(z)^2 = 1 + f(z^2)^2                       | linear form for f^2 has no such solution
                    f(z)^2 = pi + f(z^2)^2                      | linear form for f^2 has no such solution
                    f(z) f(-z+3z^2) = 1 + z                     | form for the logarithm has no power series
                    f(z)^2 = (1+z) f(2z)                        | form for the logarithm has no power series
                    f(z)^2 = 4 f(z^2)^2                         | no power or Laurent series other than 0
                    f(z)/f(z^2) = 2                             | stands in a denominator
                    (f(z)-1)/(f(z^2)-1) = 2                     | f = 1 would, but it makes a denominator 0
                    (f(z^2)-z^2)/(f(z)-z) = 2                   | f = z would, but it makes a denominator 0
                    f(z) = sqrt(f(z^2)^2 + 4z); f(0) = -1       | f(0) = -1 cannot hold
                    f(z)^2 = f(z^2+z^3); f_1 = 1; f_2 = 1       | starts with z has [z^2]f(z) = 1/2
                    f(z)^2 = (1+z^2) f(2z+z^2)                  | leaves f'(0) free
                    f(z)^2 = f(z^2+z^3); f_1 = 1; f_600 = 1     | limit
                    f(z)^2 = exp(pi z) f(z^2); f_0 = 1; f_1 = 1 | cannot decide
                    f(z)^2 = pi z^3 + f(z+z^2)^2                | neutral fixed point
                    f(z)^2 = f(1/4 + z^2/2)                     | inner argument is not 0
                    f(z)^2 = f(z^2+z^3); f(1/2) = 1             | away from 0
                    param p; f(z)^2 = f(z^2 + p z^3)            | needs a value
                    f(z)^2 = z f(z^2)^2                         | branch point
                    f(-z) = sqrt((1+z) f(z^2))                  | turns the sign of z round
                    f(z) = z + sqrt(1 + f(z^2))                 | in a sum that is raised to a power
                    log(f(z)) = z + z log(f(z^2))               | factor is not a rational number
                    f(z) = z log(f(z^2))/(1+z)                  | inside log
                    f(z) = f(z^2)^pi                            | power that is not rational
                    f(z) = z + sin(f(z^2))                      | inside sin
                    f(z)^2 = z + f(z^2) f(z^3)                  | two inner arguments
                    egf; f(z) = sqrt(z f(z^3))                  | no exponential generating function
                    """)
    void refusesByName(String text, String cause) {
        assertThatThrownBy(() -> solve(text)).isInstanceOf(FeqException.class).hasMessageContaining(cause);
    }

    @Test
    void showsTheReductionUnderAFreeName() {
        Spec spec = read("let L = 4; A(x)^2 = A(x^2/(1-L x)); A(0) = 0; A_5 = 103");
        assertThat(spec.formula().source()).isEqualTo("A(x)^2 = A(x^2/(1 - 4*x))");
        assertThat(spec.linearFunction()).isEqualTo("L1");
        assertThat(spec.reduction())
                .map(ClosedForm::source)
                .containsExactly("A(x) = x*exp(L1(x))", "L1(x) = -log(1 - 4*x)/2 + L1(x^2/(1 - 4*x))/2");
        assertThat(spec.conditions()).map(ClosedForm::source).containsExactly("A(0) = 0", "[x^5]A(x) = 103");
        assertThat(FormalSolution.of(spec.equation()).linear().coefficients(2))
                .map(Rational::toString)
                .containsExactly("0", "2", "5");
        assertThat(read("f(z)^3 = (1+z) f(z^2); f(0) = -1").formula().source()).isEqualTo("f(z)^3 = (1 + z)*f(z^2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z)^3 = 2 (1+z) f(z^2); f_1 = sqrt(2)/3 | sqrt(2)   | 0
                    f(z)^2 = f(pi z^2 + z^3)                 | pi        | 1
                    f(z)^2 = pi z^2 + f(z^2)^2/2             | sqrt(pi)  | 1
                    f(z)^2 = pi + f(z/2)^2/2                 | sqrt(2 pi) | 0
                    f(z)^2 = pi z + f(z^2)^2; f(0) = e       | e         | 0
                    """)
    void findsARealFirstTerm(String text, String c, int v) {
        Equation equation = read(text).equation();
        assertThat(equation.real()).isPresent();
        RealNumber expected = RealNumber.of(ConstantEvaluator.number(NumberParser.formula("c", c)));
        assertThat(RealNumber.of(equation.lift().scale()).subtract(expected).isZero())
                .isTrue();
        assertThat(
                        equation.lift() instanceof Lift.Root root
                                ? root.valuation()
                                : ((Lift.Exponential) equation.lift()).valuation())
                .isEqualTo(v);
    }

    /** Whatever is answered, with signs in m and Q and exponents of both signs, solves the equation as it is written. */
    @Test
    void everySolutionSatisfiesItsEquation() {
        Random random = new Random(15);
        int length = 10;
        int solved = 0;
        for (int i = 0; i < 200; i++) {
            int k = (1 + random.nextInt(3)) * (random.nextInt(4) == 0 ? -1 : 1);
            int l = i % 2 == 0 ? k : random.nextInt(6) - 2;
            Polynomial a = i % 2 == 0 ? polynomial(random, random.nextInt(3)) : Polynomial.ZERO;
            Polynomial m = polynomial(random, random.nextInt(4) / 3);
            Polynomial q = polynomial(random, 1 + random.nextInt(3)).scale(i % 5 == 0 ? Rational.HALF : Rational.ONE);
            String text = "f(z)^(%d) = %s + (%s) f(%s)^(%d)".formatted(k, text(a), text(m), text(q), l);
            FormalSolution solution;
            try {
                solution = solve(text);
            } catch (FeqException none) {
                continue;
            }
            int v = solution.valuation();
            Laurent f = Laurent.of(
                    solution.lowestIndex(), Polynomial.of(solution.coefficients(v + length - 1)), v + length);
            if (f.isZero()) {
                continue;
            }
            Laurent image = Laurent.of(0, f.unit().compose(q), length)
                    .multiply(Laurent.of(q).pow(v, length), length);
            Laurent right = Laurent.of(m).multiply(image.pow(l, length), length).add(Laurent.of(a), 99);
            assertThat(f.pow(k, length).add(right.negate(), 99).isZero())
                    .as(text)
                    .isTrue();
            solved++;
        }
        assertThat(solved).isGreaterThan(65);
    }

    private static Polynomial polynomial(Random random, int valuation) {
        return Polynomial.of(
                        Rational.of(random.nextInt(4) == 0 ? -1 : 1),
                        Rational.of(random.nextInt(7) - 3),
                        Rational.of(random.nextInt(3) - 1))
                .shift(valuation);
    }

    private static String text(Polynomial p) {
        return ExprPrinter.text(RationalForm.toExpr(p), "z");
    }

    /** So many terms are formed in blocks, over a denominator that grows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z)^2 = f(z^2)/(1-3z)        | false
                    f(z)^2 = z/(1-3z) + f(z^2)^2  | true
                    """)
    void longSeriesSatisfyTheEquation(String text, boolean root) {
        int length = 330;
        Polynomial f = Polynomial.of(solve(text).coefficients(length - 1));
        Polynomial image = Polynomial.tabulate(length, n -> n % 2 == 0 ? f.coefficient(n / 2) : Rational.ZERO);
        Polynomial geometric = Polynomial.tabulate(
                length, n -> Rational.of(BigInteger.valueOf(3).pow(n)));
        Polynomial right =
                root ? image.multiply(image, length).add(geometric.shift(1)) : image.multiply(geometric, length);
        assertThat(f.multiply(f, length)).isEqualTo(right.truncate(length));
    }

    @Test
    void refusesTooManyTermsAtOnce() {
        FormalSolution solution = solve("A(x)^2 = A(x^2/(1-4x))");
        assertThat(List.of(100, 3000, 30_000)).map(solution::estimatedSeconds).isSorted();
        assertThat(solution.estimatedSeconds(3000)).isBetween(0.3, 30.0);
        assertThatThrownBy(() -> solution.coefficients(1_000_000)).isInstanceOf(LimitExceededException.class);
    }
}
