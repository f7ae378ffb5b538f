package org.feq.symja;

import java.math.BigInteger;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;

/** The constant π, whose identities Symja knows. */
public record Pi() implements RealConstant {
    public static final Pi VALUE = new Pi();

    /** The error is below 2^(1−bits), and π > 3. */
    @Override
    public Rational within(int bits) {
        return Rational.of(Ball.pi(bits + 16).scale2(bits).floorOfMidpoint(), BigInteger.ONE.shiftLeft(bits));
    }

    @Override
    public String name() {
        return "pi";
    }
}
