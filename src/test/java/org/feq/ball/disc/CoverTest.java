package org.feq.ball.disc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import org.feq.ball.Magnitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
    private static ToDoubleFunction<Disc> poleAt(Disc pole) {
        return z -> z.subtract(pole).inverse().upper();
    }

    private static Disc polar(double radius, double angle) {
        return new Disc(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, Math.PI / 2, Math.PI, -Math.PI, -2, -0.001})
    void noPartOfACircleOrADiscIsLeftOut(double angle) {
        Disc centre = new Disc(3, -1, 0);
        assertThat(Cover.supOnCircle(centre, 2, poleAt(polar(2, angle).add(centre))))
                .isInfinite();
        assertThat(Cover.supOnCircle(centre, 2, poleAt(polar(2.01, angle).add(centre))))
                .isBetween(99.999, 401.0);
        assertThat(Cover.supOnDisc(2, poleAt(polar(2, angle)))).isInfinite();
        assertThat(Cover.supOnDisc(2, poleAt(polar(0.7, angle)))).isInfinite();
        assertThat(Cover.supOnDisc(2, poleAt(polar(2.2, angle)))).isBetween(4.999, 50.0);
    }

    @Test
    void theCornersBelongToACell() {
        Cell cell = new Cell(1, 2, -1, 3);
        assertThat(Cover.sup(cell, 1e-6, poleAt(new Disc(2, 3, 0)))).isInfinite();
        assertThat(Cover.sup(cell, 1e-6, poleAt(new Disc(1, -1, 0)))).isInfinite();
        assertThat(Cover.sup(cell, 1e-6, poleAt(new Disc(0.999, 0, 0)))).isBetween(999.0, 4004.0);
    }

    @Test
    void aBoundThatIsNoNumberFails() {
        assertThat(Cover.sup(new Cell(0, 1, 0, 1), 0.01, z -> z.upper() > 1.3 ? Double.NaN : 1))
                .isInfinite();
    }

    @Test
    void aCoverThatNeedsTooManyPiecesFails() {
        assertThat(Cover.sup(new Cell(0, 1, 0, 1), 1e-9, z -> z.radius() > 1e-6 ? Double.NaN : 1))
                .isInfinite();
    }

    @Test
    void sizesGoBeyondDoubles() {
        Magnitude size =
                Cover.sizeOnCircle(Disc.ZERO, 1, z -> Magnitude.of(z.upper()).scale2(-5000));
        assertThat(size.log2()).isBetween(-5000.0, -4999.0);
    }
}
