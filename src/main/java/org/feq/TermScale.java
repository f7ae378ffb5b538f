package org.feq;

import java.math.BigInteger;
import org.feq.ball.Ball;
import org.feq.ball.DecimalBall;
import org.feq.ball.Gamma;
import org.feq.ball.Precision;
import org.feq.engine.Engine;

/** Converts between f_n·ρ^n and the term of the sequence, whose exponent can have any length. */
final class TermScale {
    private final boolean exponential;
    private final int digits;
    private final Enclosure radius;
    private final Ball logRadius;
    private final Ball logTen;

    /** Precise to so many digits for all n up to the last. */
    TermScale(Engine engine, BigInteger last, int digits) {
        int precision = Precision.working(digits) + last.bitLength() + 24;
        this.digits = digits;
        exponential = engine.spec().exponential();
        radius = SpectrumAssembler.constant(engine.asymptotics()::radius, digits);
        logRadius = engine.asymptotics().radius(precision).log();
        logTen = Ball.of(10, precision).log();
    }

    Enclosure radius() {
        return radius;
    }

    Ball scaled(Ball term, BigInteger n) {
        return term.withPrecision(logRadius.precision())
                .multiply(logFactor(n).negate().exp());
    }

    Enclosure unscaled(Ball scaled, BigInteger n) {
        Ball logFactor = logFactor(n);
        BigInteger power = logFactor.divide(logTen).floorOfMidpoint();
        Ball rest = logFactor.subtract(logTen.multiply(Ball.of(power, logTen.precision())));
        Ball mantissa = rest.withPrecision(Precision.working(digits)).exp().multiply(scaled);
        return mantissa.isZero() || !mantissa.isFinite()
                ? Enclosure.of(mantissa, digits)
                : new Enclosure(DecimalBall.of(mantissa, power, digits + 2));
    }

    private Ball logFactor(BigInteger index) {
        Ball n = Ball.of(index, logRadius.precision());
        Ball growth = logRadius.multiply(n).negate();
        return exponential ? growth.add(Gamma.logGamma(n.add(1))) : growth;
    }
}
