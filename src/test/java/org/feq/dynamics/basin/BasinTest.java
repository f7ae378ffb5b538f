package org.feq.dynamics.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import org.feq.Enclosure;
import org.feq.Examples;
import org.feq.Feq;
import org.feq.Term;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.ball.disc.Disc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasinTest {
    private static final int BITS = 160;

    private static ComplexBall value(String equation, double re, double im) {
        return new SolutionValues(Examples.basin(equation), BITS).continued(new Disc(re, im, 0).toBall(BITS));
    }

    @Test
    void aCrossedCutIsContinued() {
        assertThat(value("f(z) = log((1+z)^8) + f(z^2+z^3)", -0.2, 0.5).im().doubleValue())
                .isCloseTo(2.642270657307771, within(1e-14));
        assertThat(value("f(z) = 1 - sqrt(1-4z+4z^2) + f(z^2+z^3)", 0.55, 0)
                        .re()
                        .doubleValue())
                .isCloseTo(3.003774838542622, within(1e-14));
    }

    /** At each point the first spelling has crossed a cut of its principal branch, and the second has not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    log(exp(9z))                    | 9z                               | 0.1  | 0.8
                    sqrt(exp(9z) (1-z)^2)           | exp(9z/2) (1-z)                  | 1.5  | 0.5
                    ((1+z)^9/(1-z)^3)^(1/3)         | (1+z)^3/(1-z)                    | -0.1 | 0.9
                    log(8 (1+z+z^3)^7) - log(8)     | 7 log(1+z+z^3)                   | 0.1  | 0.7
                    log((1+z+z^2)^3 (1-z^2/3)^2)/2  | 3/2*log(1+z+z^2) + log(1-z^2/3)  | -0.3 | 0.8
                    sqrt(1+z) sqrt(1+3z+3z^2+z^3)   | (1+z)^2                          | -1.5 | 0.1
                    log((2+sin(z))^12/4096)         | 12 log(1+sin(z)/2)               | 0    | 0.9
                    sqrt(tan(z)^2/z^2) - 1          | tan(z)/z - 1                     | 1.9  | 0.1
                    log((exp(9z)+exp(9z) z/9)/(1+z/9)) | 9z                            | 0.1  | 1.3
                    sqrt(cosh(4z)^2+sinh(4z)^2+sinh(8z)) | exp(4z)                     | 0    | 0.9
                    """)
    void twoSpellingsOfOneFunctionAgree(String written, String plain, double re, double im) {
        ComplexBall found = value("f(z) = " + written + " + f(z/4)/2", re, im);
        assertThat(found.radius()).isLessThan(Magnitude.pow2(-BITS / 2));
        assertThat(found.overlaps(value("f(z) = " + plain + " + f(z/4)/2", re, im)))
                .isTrue();
    }

    @Test
    void anInverseFunctionIsContinuedAcrossItsCut() {
        // tan(5z) crosses the imaginary axis beyond i where Re 5z = π/2.
        ComplexBall found = value("f(z) = atan(tan(5z)) + f(z/4)/2", 0.6, 0.1);
        assertThat(found.re().doubleValue()).isCloseTo(3 * 8 / 7.0, within(1e-14));
    }

    /** The branch point 1 + i is on the segment to 2 + 2i, where the two sides differ by 2πi. */
    @Test
    void noSideOfABranchPointIsGuessed() {
        String equation = "f(z) = log(1-z+z^2/2) + f(z/8)/2";
        assertThat(value(equation, 2, 2.0001).im().doubleValue()).isCloseTo(-4.3795082841987, within(1e-12));
        assertThat(value(equation, 2, Math.nextUp(2.0)).isFinite()).isFalse();
    }

    /** The segment crosses the cut above 1 + i, and then meets the pole 2 + 4i. */
    @Test
    void aPoleOnTheSegmentKeepsTheSheet() {
        String equation = "f(z) = log(1-z+z^2/2) + 1/(z^2-4z+20) + f(z/16)/2";
        assertThat(value(equation, 3, 6).im().doubleValue())
                .isCloseTo(value(equation, 3, 6.0001).im().doubleValue(), within(1e-3));
    }

    @Test
    void noValueIsGivenOnATrueCut() {
        assertThat(value("f(z) = log(1-2z) + f(z/4)/2", 0.7, 0).isFinite()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    sin(z-2z^2)/(1-2z)         | 0.5     | 0.5
                    cos(pi z)/(1-2z)           | 0.5     | 1.5707963267948966
                    (exp(1-2z^2)-1)/(1-2z^2)   | -0.7071067811865476 | 1
                    sin(1+8z^3)/(1+8z^3)       | -0.5    | 1
                    sin(z-2z^2)/(1-2z)^2       | 0.5     |
                    sin(z)/(1-2z)              | 0.5     |
                    sin(1/(1-2z))              | 0.5     |
                    sin(1-2z)/(1-2z)/(1.0001-2z) | 0.5   |
                    sin(1-2z)/((1-2z)(1.0001-2z)+z-z) | 0.5 |
                    sin(1-2z)/(1-2z) + log(1.0001-2z) | 0.5 |
                    """)
    void onlyARemovableSingularityIsPassed(String function, double point, Double value) {
        Disc image = Examples.basin("f(z) = " + function + " + f(z^2)/2")
                .iteration()
                .forcing()
                .image(new Disc(point, 0, 1e-3));
        assertThat(image.isFinite()).isEqualTo(value != null);
        if (value != null) {
            assertThat(image.contains(new Disc(value, 0, 5e-7))).isTrue();
            assertThat(image.radius()).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-400, -300, 200})
    void boundsFollowAConstantBeyondTheRangeOfDoubles(int power) {
        Disc z = new Disc(0.5, 0.1, 0.01);
        double plain = Examples.basin("f(z) = z + f(z^2+z^3)").size(z).log2();
        double scaled = Examples.basin("f(z) = 10^(" + power + ") z + f(z^2+z^3)")
                .size(z)
                .log2();
        assertThat(scaled - power * Math.log(10) / Math.log(2)).isCloseTo(plain, within(3.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z) = z + 10^30 f(z^2+z^3)                     | 3000
                    f(z) = 10^-300 z + f(z^2+z^3)                   | 600
                    f(z) = 10^200 z + f(z^2+z^3)                    | 600
                    f(z) = sin(z-2z^2)/(1-2z) + f(z^2+z^3)          | 400
                    f(z) = z + f(z^2 (exp(z)+exp(-z))/2)            | 400
                    f(z) = log(1/(1-5z)^5)/5 + f(z^5/(1-5z)^5)/5    | 600
                    """)
    void theExpansionHoldsTheTermOfAnAwkwardEquation(String equation, BigInteger n) {
        Feq feq = Feq.parse(equation);
        Enclosure proved = feq.term(n, 6, Term.Method.ASYMPTOTIC).value();
        assertThat(proved.provedDigits()).isGreaterThanOrEqualTo(3);
        assertThat(proved.overlaps(feq.term(n, 12, Term.Method.SERIES).value())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A(x) = A(x^2 exp(x))/x",
                "f(z) = f(z^2 + sqrt(2) z^3)/z^2",
                "f(z) = z f(z^2 exp(z) + z^3)",
                "f(z) = (z^2 + z^3 exp(z))/z + cos(z^2/z) f(z^2)/2",
                "f(z) = sin(pi z) + f(z^2+z^3)",
                "f(1/10 + z/5 + 7z^2/10) = 2/5*f(z)",
                "let Q(z) = exp(2(z-1))\nlet p = attractor(Q)\nf(Q(z)) = Q'(p) f(z)"
            })
    void batchesDiscsAndBoundsHoldTheSingleValues(String equation) {
        Basin basin = Examples.basin(equation);
        List<ComplexBall> points = List.of(new Disc(0.3, 0.2, 0).toBall(BITS), new Disc(0.31, 0.25, 0).toBall(BITS));
        Batch batch = BatchSolution.of(basin, BITS).orElseThrow().at(Batch.of(points));
        assertThat(batch.radius()).isLessThan(Magnitude.pow2(32 - BITS));
        for (int lane = 0; lane < 2; lane++) {
            ComplexBall value =
                    new SolutionValues(basin, 2 * BITS).at(points.get(lane).withPrecision(2 * BITS));
            assertThat(batch.get(lane, 2 * BITS).contains(value)).isTrue();
            Disc z = Disc.of(points.get(lane));
            assertThat(basin.image(z).contains(Disc.of(value))).isTrue();
            assertThat(basin.image(z).radius()).isLessThan(1e-9);
            assertThat(value.abs().isLessThan(Ball.of(basin.size(z), BITS))).isTrue();
        }
    }
}
