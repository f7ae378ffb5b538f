package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.feq.ball.Ball;
import org.feq.ball.DecimalBall;
import org.feq.ball.Magnitude;
import org.feq.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class EnclosureTest {
    private static final BigInteger FAR = BigInteger.TEN.pow(30);

    @Test
    void decidesOverlapAsExactDecimalsDo() {
        Random random = new Random(1);
        int overlapping = 0;
        for (int i = 0; i < 2000; i++) {
            Enclosure a = draw(random);
            Enclosure b = draw(random);
            BigDecimal distance = new BigDecimal(a.mid()).subtract(new BigDecimal(b.mid()));
            boolean expected = distance.abs().compareTo(new BigDecimal(a.rad()).add(new BigDecimal(b.rad()))) <= 0;
            assertThat(a.overlaps(b)).as("%s and %s", a, b).isEqualTo(expected);
            overlapping += expected ? 1 : 0;
        }
        assertThat(overlapping).isBetween(200, 1800);
    }

    @Test
    void holdsItsEndsAndNothingBeyond() {
        Enclosure ball = ball(7, Magnitude.pow2(-3), BigInteger.ZERO);
        Apfloat end = ball.midpoint().add(ball.radius());
        assertThat(ball.contains(end)).isTrue();
        assertThat(ball.contains(end.add(new Apfloat("1e-90", Apfloat.INFINITE))))
                .isFalse();
        assertThat(ball.contains(new Aprational(new Apint(50), new Apint(7)))).isFalse();
        assertThat(ball.contains(new Aprational(new Apint(64), new Apint(9)))).isTrue();
        assertThat(ball.contains(Apfloat.ZERO)).isFalse();
        assertThatThrownBy(() -> ball.contains(new Apfloat(7, 5, 16))).isInstanceOf(InvalidInputException.class);
    }

    /** Written out, these differences would have 10^17 digits and more. */
    @Test
    void comparesNumbersOfVeryDifferentSizes() {
        Enclosure huge = ball(7, Magnitude.pow2(-3), BigInteger.TEN.pow(17));
        assertThat(huge.contains(Apfloat.ONE)).isFalse();
        assertThat(huge.contains(new Apfloat("7.1e100000000000000000", 5))).isTrue();
        assertThat(ball(7, Magnitude.pow2(-3), FAR).contains(Apfloat.ONE)).isFalse();
        assertThat(ball(1, Magnitude.pow2(1), FAR).contains(new Apfloat("1e-100000000000000000")))
                .isTrue();
        assertThat(ball(1, Magnitude.ZERO, FAR.negate())
                        .overlaps(ball(1, Magnitude.ZERO, FAR.negate().shiftLeft(1))))
                .isFalse();
    }

    @Test
    void aComplexMidpointHasBothParts() {
        Apcomplex midpoint = new ComplexEnclosure(
                        ball(3, Magnitude.ZERO, BigInteger.ONE), ball(-7, Magnitude.pow2(-9), BigInteger.valueOf(-2)))
                .midpoint();
        assertThat(midpoint.real().toString(true)).isEqualTo("30");
        assertThat(midpoint.imag().toString(true)).isEqualTo("-0.07");
    }

    private static Enclosure draw(Random random) {
        return ball(
                random.nextInt(41) - 20,
                random.nextInt(4) == 0 ? Magnitude.ZERO : Magnitude.pow2(random.nextInt(12) - 6),
                BigInteger.valueOf(random.nextInt(3) == 0 ? random.nextInt(21) - 10 : 0));
    }

    private static Enclosure ball(int mid, Magnitude radius, BigInteger powerOfTen) {
        return new Enclosure(DecimalBall.of(Ball.of(mid, 64).widen(radius), powerOfTen, 12));
    }
}
