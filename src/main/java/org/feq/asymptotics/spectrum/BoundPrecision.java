package org.feq.asymptotics.spectrum;

import org.feq.ball.Ball;
import org.feq.ball.Magnitude;

/** The low precision at which error bounds are evaluated. */
public final class BoundPrecision {
    public static final int PRECISION = 64;

    private BoundPrecision() {}

    public static Ball ball(double value) {
        return Ball.of(value, PRECISION);
    }

    public static Ball ball(Magnitude value) {
        return Ball.of(value, PRECISION);
    }

    public static Ball pi() {
        return Ball.pi(PRECISION);
    }
}
