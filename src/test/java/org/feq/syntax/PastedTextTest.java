package org.feq.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feq.equation.Equation;
import org.feq.error.FeqException;
import org.feq.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each text in pasted.txt is read, or refused, as the lines after it say. */
class PastedTextTest {
    record Sample(String text, String outcome) {}

    static List<Sample> samples() throws IOException {
        String file = Files.readString(Path.of("src/test/resources/org/feq/syntax/pasted.txt"))
                .replace("\r", "");
        return Stream.of(file.split("\n-----\n", -1))
                .map(sample -> sample.split("\n=> ", -1))
                .map(parts -> new Sample(parts[0], parts[1].strip()))
                .toList();
    }

    /** The normal form with what is known of the sequence, or the place and cause of the refusal. */
    static String outcome(String text) {
        try {
            Spec spec = Spec.parse(Source.of("t", text));
            Equation equation = spec.equation();
            String meaning = spec.formula().source()
                    + (equation.initialValues().isEmpty() ? "" : " " + new TreeMap<>(equation.initialValues()))
                    + (spec.exponential() ? " egf" : "")
                    + (spec.offset().isPresent() ? " offset " + spec.offset().getAsInt() : "");
            return Stream.concat(Stream.of(meaning), spec.notes().stream()).collect(Collectors.joining("\n"));
        } catch (FeqException refusal) {
            return refusal.getMessage().lines().findFirst().orElseThrow();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void hasItsOutcome(Sample sample) {
        assertThat(outcome(sample.text())).isEqualTo(sample.outcome());
    }

    /** A selection with the mouse may start and end anywhere. */
    @Test
    void aPartOfATextIsReadOrRefusedWithAMessage() throws IOException {
        Random random = new Random(1);
        for (Sample sample : samples()) {
            for (int i = 0; i < Integer.getInteger("feq.cuts", 6); i++) {
                String text = sample.text();
                int from = random.nextInt(text.length());
                int to = Math.min(text.length(), from + 1 + random.nextInt(i % 3 == 0 ? 3 : text.length()));
                String part = i % 3 == 2 ? text.substring(from, to) : text.substring(0, from) + text.substring(to);
                assertThat(outcome(part)).as(part).containsPattern("^t:\\d+:\\d+: error: | = ");
            }
        }
    }

    @Test
    void theUsersOwnLinesHoldBesideAnEntry() {
        Source source = Source.of("t", """
                %I A000000
                %S A000000 1,1,1,1,2,2,3
                %F A000000 G.f. A(x) = x + A(x^2+x^3).
                %C A000000 Let n be odd.
                %O A000000 1,5
                digits 12
                expect radius = 0.618
                """);
        Spec spec = Spec.parse(source);
        assertThat(spec.title()).contains("A000000");
        assertThat(spec.digits()).hasValue(12);
        assertThat(spec.expectations()).hasSize(1).isEqualTo(Spec.expectationsOf(source));
    }
}
