package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.feq.error.LimitExceededException;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class ReadingLimitsTest {
    private static final String START = "f(z) = f(z^2) + ";

    private static void assertRefused(String text, String limit) {
        assertThatThrownBy(() -> Spec.parse(Source.of("test", text)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining(limit)
                .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(500));
    }

    /** Definitions 1 … count from a pattern in which %1$d is the number of each and %2$d that of the one before. */
    private static String chain(String first, String pattern, int count) {
        StringBuilder text = new StringBuilder(first + "\n");
        for (int i = 1; i <= count; i++) {
            text.append(String.format(Locale.ROOT, pattern, i, i - 1)).append('\n');
        }
        return text.toString();
    }

    @Test
    void refusesDeepAndLongText() {
        assertRefused(START + "(".repeat(100_000), "nesting of brackets");
        assertRefused("See " + ")".repeat(9000) + "\n" + START + "(".repeat(9000) + "z" + ")".repeat(9000), "nesting");
        assertRefused(START + "z" + "^1".repeat(5000), "nesting of powers");
        assertRefused(START + "z+".repeat(60_000), "numbers, names and signs");
        assertRefused(START + "z".repeat(65), "length of this name");
        assertRefused(START + "9".repeat(200_000), "length of this number");
        assertRefused("#".repeat(1_000_001), "1000000 bytes");
    }

    @Test
    void refusesLargeNumbersBeforeComputingThem() {
        assertRefused(START + "1e999999999999", "number of digits");
        assertRefused(START + "(10^12)!", "number of digits");
        assertRefused(START + "(1+z)^(1/10^9)", "denominator of the exponent");
        assertRefused(START + "(10^4000+z)^1000", "multiplied-out coefficients");
        assertRefused(START + "z\n[z^99999999999]f(z) = 1", "index of an initial value");
        assertRefused(START + "1/(tan(asin(z/7^99)) - z/7^99/sqrt(1 - z^2/7^198))", "steps");
    }

    @Test
    void refusesDefinitionsThatBlowUp() {
        assertRefused(chain("let a0 = z", "let a%1$d = a%2$d (1 + a%2$d)", 60) + START + "a60", "degree");
        assertRefused(chain("let a0 = z", "let a%1$d = sin(a%2$d) + tan(a%2$d)", 60) + START + "a60", "limit");
        assertRefused(chain("let g0(z) = z", "let g%1$d(z) = g%2$d(g%2$d(z))", 60) + START + "g60(z)", "steps");
        assertRefused(chain("let g0(z) = z", "let g%1$d(z) = g%2$d(z)", 500) + START + "g500(z)", "nesting");
    }

    @Test
    void takesWhatIsJustWithinTheLimits() {
        String fraction = "z/(1 - ".repeat(99) + "z" + ")".repeat(99);
        assertThat(SpellingsTest.meaning(Spec.parse(Source.of("test", "f(z) = " + fraction + " + f(z^2000)"))))
                .isEqualTo("f(z) = " + fraction + " + f(z^2000)");
    }
}
