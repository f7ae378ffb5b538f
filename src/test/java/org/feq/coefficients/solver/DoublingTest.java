package org.feq.coefficients.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;

/** The decimal kernels against BigInteger, and the fast route against elimination. */
class DoublingTest {
    private final Random random = new Random(5);

    private Polynomial unit(int size, boolean fractions) {
        return Polynomial.tabulate(
                1 + random.nextInt(4),
                j -> j == 0
                        ? Rational.ONE
                        : Rational.of(random.nextInt(2 * size + 1) - size, fractions ? 1 + random.nextInt(3) : 1));
    }

    private KnownSeries function(int valuation, int size, boolean fractions) {
        Rational leading =
                Rational.of(random.nextBoolean() ? 1 : -1 - random.nextInt(2), fractions ? 1 + random.nextInt(3) : 1);
        RationalFunction unit = RationalFunction.of(
                unit(size, fractions).scale(leading), random.nextBoolean() ? Polynomial.ONE : unit(size, fractions));
        return KnownSeries.of(unit.multiply(RationalFunction.X.pow(valuation)));
    }

    @Test
    void theFastRouteAgreesWithElimination() {
        int compared = 0;
        for (int i = 0; i < 200; i++) {
            int size = i % 7 == 0 ? 300 : 2;
            boolean fractions = i % 3 == 0;
            KnownSeries m = function(random.nextInt(6) - 2, size, fractions);
            KnownSeries q = function(2 + random.nextInt(2), size, fractions);
            Pivots pivots = new Pivots(
                    m.valuation(), m.lowestCoefficient(), q.valuation(), q.lowestCoefficient(), Pivots.Tangency.NONE);
            LinearSystem system =
                    new LinearSystem(function(random.nextInt(7) - 2, size, fractions), m, q, pivots, Rational.of(3));
            int to = i % 20 == 1 ? 400 : random.nextInt(70);
            Optional<Doubling> route = Doubling.of(system);
            Laurent expected;
            try {
                expected = system.solve(Math.max(to, system.decidingIndex()), Progress.NONE);
            } catch (LinearSystem.Clash noSolution) {
                continue;
            }
            if (route.isPresent()) {
                Coefficients found = route.get().solve(to, Progress.NONE);
                for (int n = Math.min(0, system.firstIndex()); n <= to; n++) {
                    assertThat(found.get(n)).as("case %d, n = %d", i, n).isEqualTo(expected.coefficient(n));
                    assertThat(new String(found.text(n), US_ASCII))
                            .isEqualTo(expected.coefficient(n).toString());
                }
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(130);
    }

    @Test
    void sumsThatUseAllTheHeadroomAreExact() {
        for (int digits = Radix.FEWEST_DIGITS; digits <= Radix.MOST_DIGITS; digits++) {
            Radix radix = new Radix(digits);
            // Every limb of x is as large as a limb may be, and y_j = x + F·y with the headroom shared among the taps.
            int taps = 1 + digits % 7;
            Rational factor = Rational.of((1 - radix.headroom()) / taps);
            Taps feedback = new Taps(Polynomial.tabulate(taps, j -> factor).shift(1));
            LimbInteger[] table = new LimbInteger[200];
            for (int j = 0; j < table.length; j++) {
                table[j] = new LimbInteger(0);
                Arrays.fill(table[j].overwrite(30), (double) radix.limbBound());
            }
            BigInteger x = Radix.toBigInteger(table[0], radix.squares(30));
            new LimbFilter(new Taps(Polynomial.ONE), feedback, (filter, j) -> {}, radix, 0, 0)
                    .advance(table, 0, table.length);
            BigInteger[] y = new BigInteger[table.length];
            for (int j = 0; j < y.length; j++) {
                y[j] = x;
                for (int i = 1; i <= Math.min(j, taps); i++) {
                    y[j] = y[j].add(y[j - i].multiply(factor.numerator()));
                }
                assertThat(new String(radix.text(table[j]), US_ASCII)).isEqualTo(y[j].toString());
            }
            BigInteger expected = y[y.length - 1];
            assertThat(new String(radix.text(radix.of(expected)), US_ASCII)).isEqualTo(expected.toString());
        }
    }
}
