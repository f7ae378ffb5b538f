package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    @ParameterizedTest
    @CsvSource({"1/5, 1/5", "0.3, 3/10", "1e-3, 1/1000", "-.5, -1/2", "1+10^-2, 101/100", "sqrt(9/4), 3/2"})
    void readsRationals(String text, String value) {
        assertThat(NumberParser.parseRational("--set p", text)).hasToString(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1/0", "0,5", "1 000", "sqrt(2)", "2i", "1+", "(1", "1\n2"})
    void namesTheOptionOfAWrongNumber(String text) {
        assertThatThrownBy(() -> NumberParser.parseRational("--set p", text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--set p:1:");
    }

    @Test
    void readsIndicesUpToTheLimit() {
        assertThat(NumberParser.parseIndex("--n", "1e6")).isEqualTo(1_000_000);
        assertThat(NumberParser.parseIndex("--n", "10^30+1"))
                .isEqualTo(BigInteger.TEN.pow(30).add(BigInteger.ONE));
        assertThat(NumberParser.parseIndex("--n", "10^2001-1").toString()).hasSize(2001);
        for (String text : new String[] {"10^2001", "9^9^9^9", "1e99999999999"}) {
            assertThatThrownBy(() -> NumberParser.parseIndex("--n", text)).isInstanceOf(LimitExceededException.class);
        }
        for (String text : new String[] {"-1", "1.5"}) {
            assertThatThrownBy(() -> NumberParser.parseIndex("--n", text)).isInstanceOf(InvalidInputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3+0.2i, 3/10, 1/5", "-i/2, 0, -1/2", "1/3, 1/3, 0", "(1-I)/4, 1/4, -1/4", "2*i-1, -1, 2"})
    void readsPoints(String text, String re, String im) {
        NumberParser.Point point = NumberParser.parsePoint("point", text);
        assertThat(point.re()).hasToString(re);
        assertThat(point.im()).hasToString(im);
    }
}
