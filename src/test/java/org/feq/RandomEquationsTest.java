package org.feq;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.junit.jupiter.api.Test;

/** Every equation is refused, or has its exact terms inside their enclosures. -Dfeq.equations=1000 draws more. */
class RandomEquationsTest {
    private static final int COUNT = Integer.getInteger("feq.equations", 30);
    private static final int DIGITS = 12;

    /** Runs of six meet every residue class of the usual moduli. */
    private static final List<BigInteger> INDICES = IntStream.of(0, 30, 240)
            .flatMap(start -> IntStream.range(start, start + 6))
            .mapToObj(BigInteger::valueOf)
            .toList();

    private enum Outcome {
        /** A term that is not 0 has a proved digit, so the comparison had teeth. */
        SHARP,
        WIDE,
        REFUSED,
        PAST_A_LIMIT,
        NO_UNIQUE_SOLUTION
    }

    @Test
    void exactTermsLieInTheirEnclosures() {
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        for (int seed = 0; seed < COUNT; seed++) {
            counts.merge(outcome(EquationDraws.draw(seed)), 1, Integer::sum);
        }
        System.out.println(COUNT + " random equations: " + counts);
        assertThat(counts.get(Outcome.SHARP)).isGreaterThan(COUNT / 2);
    }

    private static Outcome outcome(String text) {
        Feq feq = Feq.parse(text);
        List<Term> proved;
        try {
            proved = feq.terms(INDICES, DIGITS, Term.Method.ASYMPTOTIC);
        } catch (OutsideMethodException refusal) {
            assertThat(refusal).as(text).hasMessageContaining("feq coefficients");
            return Outcome.REFUSED;
        } catch (LimitExceededException limit) {
            return Outcome.PAST_A_LIMIT;
        } catch (InvalidInputException free) {
            return Outcome.NO_UNIQUE_SOLUTION;
        }
        List<Term> exact = feq.terms(INDICES, DIGITS + 20, Term.Method.EXACT);
        for (int i = 0; i < INDICES.size(); i++) {
            assertThat(Agreement.overlap(proved.get(i).value(), exact.get(i).value()))
                    .as(
                            "%s at n = %s: %s misses %s",
                            text,
                            INDICES.get(i),
                            proved.get(i).value(),
                            exact.get(i).value())
                    .isTrue();
        }
        return proved.stream()
                        .anyMatch(term -> !term.value().isZero() && term.value().provedDigits() > 0)
                ? Outcome.SHARP
                : Outcome.WIDE;
    }
}
