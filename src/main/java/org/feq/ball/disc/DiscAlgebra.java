package org.feq.ball.disc;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.ComplexBallAlgebra;

/** Evaluates expressions on discs, one operation at a time. */
public enum DiscAlgebra implements Algebra<Disc> {
    DISCS;

    @Override
    public Disc constant(Rational value) {
        if (value.numerator().bitLength() < 63 && value.denominator().bitLength() < 63) {
            double quotient = (double) value.numerator().longValue()
                    / (double) value.denominator().longValue();
            return Disc.around(quotient, 0, 0);
        }
        return Disc.of(ComplexBallAlgebra.ball(value, 64));
    }

    @Override
    public Disc real(RealConstant value) {
        return Disc.around(BallConstant.of(value).doubleValue(), 0, 0);
    }

    @Override
    public Disc add(Disc x, Disc y) {
        return x.add(y);
    }

    @Override
    public Disc negate(Disc x) {
        return x.negate();
    }

    @Override
    public Disc multiply(Disc x, Disc y) {
        return x.multiply(y);
    }

    @Override
    public Disc divide(Disc x, Disc y) {
        return x.divide(y);
    }

    @Override
    public Disc exp(Disc x) {
        return x.exp();
    }

    @Override
    public Disc log(Disc x) {
        return x.log();
    }

    @Override
    public Disc sin(Disc x) {
        return sinh(x.timesI()).timesI().negate();
    }

    @Override
    public Disc cos(Disc x) {
        return cosh(x.timesI());
    }

    /** (i/2)(log(1 − ix) − log(1 + ix)), whose cuts are those of atan. */
    @Override
    public Disc atan(Disc x) {
        Disc turned = x.timesI();
        return Disc.ONE
                .subtract(turned)
                .log()
                .subtract(Disc.ONE.add(turned).log())
                .timesI()
                .multiply(0.5);
    }
}
