package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DecimalDigitsTest {
    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void digitsAreThoseOfBigInteger(@ForAll long seed) {
        Samples samples = new Samples(seed);
        BigInteger n = samples.below(3) == 0
                ? BigInteger.TEN.pow(samples.below(200)).subtract(BigInteger.valueOf(samples.below(2)))
                : samples.integer(1 + samples.below(4000));
        assertThat(DecimalDigits.of(n)).isEqualTo(n.abs().toString());
    }
}
