package org.feq.ball.batch;

import java.util.List;
import org.feq.ball.Magnitude;

/** The square and the cube of z = x + iy from the real squares x² and y², each of which costs half a product. */
final class Squares {
    private final Batch z;
    private final Batch x;
    private final Batch y;
    private final Batch xx;
    private final Batch yy;
    private final Magnitude tolerance;

    Squares(Batch z, Magnitude tolerance) {
        this.z = z;
        this.tolerance = tolerance.max(z.radius().multiply(z.magnitude()).scale2(-5));
        x = z.midpoint().realPart().reused(2);
        y = z.midpoint().imaginaryPart().reused(2);
        xx = realSquare(x);
        yy = realSquare(y);
    }

    /** Whether this way saves work: both parts must be long. */
    static boolean suits(Batch z) {
        return Math.min(z.re.length(), z.im.length()) >= BatchSum.LONG_LIMBS;
    }

    private Batch realSquare(Batch part) {
        return new BatchSum().addProduct(part, part).value(tolerance);
    }

    /** x² − y² + i((x + y)² − x² − y²), and the derivative is at most 2|z|. */
    Batch square() {
        Batch diagonal = x.add(y).timesI();
        Batch imaginary = new BatchSum()
                .addProduct(diagonal, diagonal)
                .add(xx)
                .add(yy)
                .value(tolerance)
                .negate();
        return Batch.of(xx.subtract(yy), imaginary)
                .widen(z.radius().multiply(z.magnitude()).scale2(1));
    }

    /** x(x² − 3y²) − iy(y² − 3x²), and the derivative is at most 3|z|². */
    Batch cube() {
        return Batch.of(x.multiply(lessThrice(xx, yy), tolerance), y.negate().multiply(lessThrice(yy, xx), tolerance))
                .widen(z.radius().multiply(z.magnitude().pow(2)).multiply(3));
    }

    /** Σ c_k z^k over four real c_k, with two products besides the squares. */
    Batch cubic(List<Batch> c) {
        // The real part is c_0 + c_2(x² − y²) + x(c_1 + c_3(x² − 3y²)), the other y(c_1 + 2c_2 x + c_3(3x² − y²)).
        Batch odd = new BatchSum()
                .add(c.get(1))
                .addProduct(c.get(3), lessThrice(xx, yy))
                .value(tolerance);
        Batch re = new BatchSum()
                .add(c.get(0))
                .addProduct(c.get(2), xx.subtract(yy))
                .addProduct(x, odd)
                .value(tolerance);
        Batch slope = new BatchSum()
                .add(c.get(1))
                .addProduct(c.get(2), x.add(x))
                .addProduct(c.get(3), lessThrice(yy, xx).negate())
                .value(tolerance);
        Magnitude derivative = Magnitude.ZERO;
        for (int k = 3; k >= 1; k--) {
            derivative =
                    derivative.multiply(z.magnitude()).add(c.get(k).magnitude().multiply(k));
        }
        return Batch.of(re, y.multiply(slope, tolerance)).widen(z.radius().multiply(derivative));
    }

    private static Batch lessThrice(Batch a, Batch b) {
        Batch negative = b.negate();
        return new BatchSum().add(a).add(negative).add(negative).add(negative).value(Magnitude.ZERO);
    }
}
