package org.feq.asymptotics;

import org.feq.ball.Ball;
import org.feq.ball.Mag;

/** The low precision at which error bounds are evaluated. */
final class Bounds {
    static final int PRECISION = 64;

    private Bounds() {}

    static Ball ball(double value) {
        return Ball.of(value, PRECISION);
    }

    static Ball ball(Mag value) {
        return Ball.of(value, PRECISION);
    }

    static Ball pi() {
        return Ball.pi(PRECISION);
    }

    /** The bits of so many decimal digits. */
    static int bits(int digits) {
        return (int) Math.ceil(digits * 3.3219281);
    }
}
