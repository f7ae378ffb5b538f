package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.feq.equation.Equation;
import org.feq.formula.ExprPrinter;
import org.feq.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in spellings.txt has the normal form, initial values and kind of series that follow it. */
class SpellingsTest {
    record Spelling(String file, String meaning) {}

    static List<Spelling> spellings() throws IOException {
        List<Spelling> spellings = new ArrayList<>();
        try (InputStream stream = SpellingsTest.class.getResourceAsStream("spellings.txt")) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
            for (String entry : text.split("\n\n", -1)) {
                String[] parts = entry.split("\n=> ", -1);
                spellings.add(new Spelling(parts[0], parts[1].strip()));
            }
        }
        return spellings;
    }

    static String meaning(Spec spec) {
        Equation equation = spec.equation();
        return ExprPrinter.equation(spec.family(), spec.function(), spec.variable())
                        .source()
                + (equation.initialValues().isEmpty() ? "" : " " + new TreeMap<>(equation.initialValues()))
                + (equation.exponential() ? " egf" : "");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void hasItsMeaning(Spelling spelling) {
        assertThat(meaning(Spec.parse(Source.of("test", spelling.file())))).isEqualTo(spelling.meaning());
    }
}
