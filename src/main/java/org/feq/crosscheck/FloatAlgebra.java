package org.feq.crosscheck;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.equation.Expr;
import org.feq.run.ApfloatScope;
import org.feq.run.Parallel;
import org.feq.run.Progress;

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
    private final Map<Rational, Apcomplex> rationals = new ConcurrentHashMap<>();
    private final Map<RealConstant, Apcomplex> reals = new ConcurrentHashMap<>();

    FloatAlgebra(int digits) {
        this.digits = digits;
    }

    int digits() {
        return digits;
    }

    Apfloat real(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("a number overflowed");
        }
        return new Apfloat(BigDecimal.valueOf(value), digits);
    }

    Apfloat pi() {
        return ApfloatMath.pi(digits);
    }

    /** Whether |x| is below about 10^scale. */
    static boolean isBelow(Apcomplex x, long scale) {
        return x.isZero() || x.scale() <= scale;
    }

    /** log_10 |x|, which is −∞ for 0. */
    static double log10(Apcomplex x) {
        if (x.isZero()) {
            return Double.NEGATIVE_INFINITY;
        }
        Apcomplex mantissa = ApcomplexMath.scale(x, -x.scale());
        return (double) x.scale()
                + Math.log10(Math.hypot(
                        mantissa.real().doubleValue(), mantissa.imag().doubleValue()));
    }

    /** log_10 (10^x + 10^y). */
    static double logSum(double x, double y) {
        double larger = Math.max(x, y);
        return Double.isInfinite(larger) ? larger : larger + Math.log10(1 + Math.pow(10, Math.min(x, y) - larger));
    }

    /** log_10 of the largest modulus. */
    static double largest(List<Apcomplex> values) {
        return values.stream().mapToDouble(FloatAlgebra::log10).reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** Independent tasks in apfloat, on all cores. */
    static <T> List<T> inParallel(int count, IntFunction<T> task, String stage, Progress progress) {
        return Parallel.map(count, index -> ApfloatScope.call(() -> task.apply(index)), stage, progress);
    }

    /** The value of an expression without the variable. */
    Apcomplex value(Expr constant) {
        return constant.evaluate(this, Apcomplex.ZERO);
    }

    /** 10^exponent, roughly. */
    Apfloat powerOfTen(double exponent) {
        double whole = Math.floor(exponent);
        return ApfloatMath.scale(real(Math.pow(10, exponent - whole)), (long) whole);
    }

    /** e^(2πi·turns). */
    Apcomplex turn(Rational turns) {
        return exp(timesI(multiply(pi(), constant(turns.add(turns)))));
    }

    /** Σ coefficients[k] x^k. */
    Apcomplex polynomial(List<Apcomplex> coefficients, Apcomplex x) {
        Apcomplex sum = Apcomplex.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = add(multiply(sum, x), coefficients.get(k));
        }
        return sum;
    }

    /** (e^x − 1)/x, which is 1 at 0. */
    Apcomplex relativeExp(Apcomplex x) {
        if (!isBelow(x, EXP_SCALE + 1)) {
            return divide(subtract(exp(x), one()), x);
        }
        Apcomplex sum = one();
        Apcomplex term = sum;
        for (int k = 2; !isBelow(term, -digits); k++) {
            term = multiply(term, x).divide(new Apint(k));
            sum = add(sum, term);
        }
        return sum;
    }

    @Override
    public Apcomplex constant(Rational value) {
        return rationals.computeIfAbsent(value, this::rounded);
    }

    @Override
    public Apcomplex real(RealConstant value) {
        return reals.computeIfAbsent(value, key -> rounded(key.within(4 * digits)));
    }

    private Apcomplex rounded(Rational value) {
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
            if (x.real().signum() < 0 && !isBelow(x.real(), LARGEST_EXP_SCALE)) {
                return Apcomplex.ZERO;
            }
            throw new ArithmeticException("overflow in exp");
        }
        int halvings = isBelow(x, EXP_SCALE) ? 0 : (int) Math.ceil((x.scale() - EXP_SCALE) * 3.33);
        Apcomplex small = divide(x, new Apint(1L << halvings));
        Apcomplex sum = add(one(), multiply(small, relativeExp(small)));
        for (int k = 0; k < halvings; k++) {
            sum = multiply(sum, sum);
        }
        return sum;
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
