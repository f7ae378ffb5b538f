package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DftTest {
    private final Samples samples = new Samples(4);

    @ParameterizedTest
    @CsvSource({"1,30", "2,9", "7,100", "8,64", "12,2", "30,300", "45,64", "64,80", "200,3000", "360,53"})
    void holdsTheDirectSumAtCornersOfTheInput(int length, int precision) {
        ComplexBall[] x = new ComplexBall[length];
        Magnitude radius = length % 3 == 0 ? Magnitude.pow2(8 - precision) : Magnitude.ZERO;
        Arrays.setAll(x, j -> samples.complex(precision, 2).midpoint().widen(radius));
        ComplexBall[] transform = Dft.transform(x);
        int bits = precision + 80;
        for (int k = 0; k < length; k += 1 + samples.below(1 + length / 3)) {
            ComplexBall sum = ComplexBall.zero(bits);
            for (int j = 0; j < length; j++) {
                ComplexBall corner = x[j].midpoint().withPrecision(bits).add(Ball.of(radius, bits));
                sum = sum.add(corner.multiply(ComplexBall.turn((long) -j * k, length, bits)));
            }
            assertThat(transform[k].contains(sum)).isTrue();
            assertThat(transform[k].radius())
                    .isLessThan(Magnitude.pow2(10 - precision).multiply(length));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1", "7,8", "1400,1440", "4096,4096", "4097,4608"})
    void goodLengthsWasteLittle(int atLeast, int length) {
        assertThat(Dft.goodLength(atLeast)).isEqualTo(length);
    }
}
