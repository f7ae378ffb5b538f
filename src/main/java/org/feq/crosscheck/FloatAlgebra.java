package org.feq.crosscheck;

import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;

/**
 * Complex floating point with a fixed number of digits. apfloat would count cancelled digits as lost for good, which an
 * iteration that corrects itself does not deserve. Its exp and log go through the arithmetic-geometric mean; at a
 * hundred digits Taylor's series is much the faster.
 */
final class FloatAlgebra implements Algebra<Apcomplex> {
    private static final Apint TWO = new Apint(2);

    /** exp halves its argument until it is below 10 to this power. */
    private static final int EXP_SCALE = -3;

    private static final int LARGEST_EXP_SCALE = 9;

    private final int digits;

    FloatAlgebra(int digits) {
        this.digits = digits;
    }

    Apfloat real(double value) {
        return new Apfloat(BigDecimal.valueOf(value), digits);
    }

    Apfloat pi() {
        return ApfloatMath.pi(digits);
    }

    /** Whether |x| is below about 10^scale. */
    static boolean isBelow(Apcomplex x, long scale) {
        return x.isZero() || x.scale() <= scale;
    }

    @Override
    public Apcomplex constant(Rational value) {
        Apfloat numerator = new Apfloat(value.numerator(), digits);
        return value.isInteger() ? numerator : numerator.divide(new Apint(value.denominator()));
    }

    @Override
    public Apcomplex add(Apcomplex x, Apcomplex y) {
        return fixed(x.add(y));
    }

    @Override
    public Apcomplex negate(Apcomplex x) {
        return x.negate();
    }

    @Override
    public Apcomplex multiply(Apcomplex x, Apcomplex y) {
        return fixed(x.multiply(y));
    }

    @Override
    public Apcomplex divide(Apcomplex x, Apcomplex y) {
        return fixed(fixed(x).divide(y));
    }

    @Override
    public Apcomplex exp(Apcomplex x) {
        if (!isBelow(x, LARGEST_EXP_SCALE)) {
            throw new ArithmeticException("overflow in exp");
        }
        int halvings = isBelow(x, EXP_SCALE) ? 0 : (int) Math.ceil((x.scale() - EXP_SCALE) * 3.33);
        Apcomplex small = divide(x, new Apint(1L << halvings));
        Apcomplex sum = one();
        Apcomplex term = sum;
        for (int k = 1; !isBelow(term, -digits); k++) {
            term = term.multiply(small).divide(new Apint(k));
            sum = sum.add(term);
        }
        for (int k = 0; k < halvings; k++) {
            sum = multiply(sum, sum);
        }
        return fixed(sum);
    }

    /** A rough value y, corrected by the series of ln(1 + u) at u = x e^−y − 1. */
    @Override
    public Apcomplex log(Apcomplex x) {
        if (x.isZero()) {
            throw new ArithmeticException("logarithm of zero");
        }
        Apcomplex mantissa = ApcomplexMath.scale(x, -x.scale());
        double re = mantissa.real().doubleValue();
        double im = mantissa.imag().doubleValue();
        Apcomplex sum = new Apcomplex(
                real(Math.log(Math.hypot(re, im)) + (double) x.scale() * Math.log(10)), real(Math.atan2(im, re)));
        Apcomplex u = subtract(multiply(x, exp(sum.negate())), one());
        Apcomplex power = u;
        for (int k = 1; !isBelow(power, -digits); k++) {
            sum = add(sum, divide(power, new Apint(k)));
            power = multiply(power, u.negate());
        }
        return sum;
    }

    @Override
    public Apcomplex fractionalPower(Apcomplex x, Rational r) {
        return r.denominator().equals(TWO.toBigInteger())
                ? power(fixed(ApcomplexMath.sqrt(x)), r.numerator().intValueExact())
                : Algebra.super.fractionalPower(x, r);
    }

    @Override
    public Apcomplex sin(Apcomplex x) {
        Apcomplex turn = exp(timesI(x));
        return timesI(divide(subtract(divide(one(), turn), turn), TWO));
    }

    @Override
    public Apcomplex cos(Apcomplex x) {
        Apcomplex turn = exp(timesI(x));
        return divide(add(turn, divide(one(), turn)), TWO);
    }

    /** (i/2) (ln(1 − ix) − ln(1 + ix)). */
    @Override
    public Apcomplex atan(Apcomplex x) {
        return timesI(divide(subtract(log(subtract(one(), timesI(x))), log(add(one(), timesI(x)))), TWO));
    }

    static Apcomplex timesI(Apcomplex x) {
        return new Apcomplex(x.imag().negate(), x.real());
    }

    private Apcomplex fixed(Apcomplex x) {
        return new Apcomplex(x.real().precision(digits), x.imag().precision(digits));
    }
}
