package org.feq.symbolic.point;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.DecimalBall;
import org.feq.formula.MathNode;
import org.jspecify.annotations.Nullable;

/**
 * A ball in decimal digits.
 *
 * @param im absent for a real number
 */
public record DecimalValue(MathNode.Enclosure re, MathNode.@Nullable Enclosure im) {
    /** Each part with so many significant digits, and one more for its rounding. */
    public static DecimalValue of(ComplexBall value, boolean real, int digits) {
        return new DecimalValue(part(value.re(), digits), real || value.isReal() ? null : part(value.im(), digits));
    }

    public MathNode node() {
        return im == null ? re : new MathNode.Sum(List.of(re, new MathNode.Product(List.of(im, MathNode.Known.I))));
    }

    private static MathNode.Enclosure part(Ball value, int digits) {
        DecimalBall ball = DecimalBall.of(value, digits + 1);
        return new MathNode.Enclosure(ball.plainMid(), ball.rad());
    }
}
