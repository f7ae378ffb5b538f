package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LaneDotTest {
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void longDotProductsAndSquaresHoldTheExactSum(@ForAll long seed) {
        Samples samples = new Samples(seed);
        int precision = 1500 + samples.below(2000);
        int count = 16 + samples.below(40);
        Ball[] a = new Ball[count];
        Ball[] b = samples.below(2) == 0 ? a : new Ball[count];
        Arrays.setAll(a, i -> samples.below(9) == 0 ? Ball.zero(precision) : samples.exact(precision, 200));
        Arrays.setAll(b, i -> samples.exact(precision, 200));
        Ball exact = Ball.zero(20_000);
        for (int i = 0; i < count; i++) {
            exact = exact.add(a[i].withPrecision(20_000).multiply(b[count - 1 - i]));
        }
        Ball sum = Ball.dot(a, 0, 1, b, count - 1, -1, count, precision);
        assertThat(sum.contains(exact)).isTrue();
        assertThat(sum.accuracyBits()).isGreaterThan(precision - 16);
        assertThat(LaneDot.of(a, 0, 1, b, count - 1, -1, count, -precision).contains(exact))
                .isTrue();
    }
}
