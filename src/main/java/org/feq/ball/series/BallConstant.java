package org.feq.ball.series;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;
import org.feq.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** A real constant other than 0 that remembers its balls, so that an expression can be evaluated often. */
public final class BallConstant implements RealConstant {
    /** Balls are computed at a few fixed precisions from this one on, so that an answer does not depend on the earlier ones. */
    private static final int GRAIN = 128;

    private static final int MOST_LOST_BITS = 1 << 16;

    private final Object key;
    private final int hash;
    private final String name;
    private final IntFunction<Ball> formula;
    private final Map<Integer, Ball> balls = new ConcurrentHashMap<>();
    private final double nearest;

    /** The formula gives a ball at a working precision; it may lose bits. */
    public BallConstant(String name, IntFunction<Ball> formula) {
        this(formula, name, formula);
    }

    private BallConstant(Object key, String name, IntFunction<Ball> formula) {
        this.key = key;
        hash = key.hashCode();
        this.name = name;
        this.formula = formula;
        nearest = at(64).doubleValue();
    }

    /** A number that is named by its first digits. Equal keys must mean equal numbers. */
    public static BallConstant of(Object key, IntFunction<Ball> formula) {
        return new BallConstant(key, digits(formula.apply(GRAIN)), formula);
    }

    /** The first digits of a midpoint, for messages. */
    public static String digits(Ball value) {
        double near = value.doubleValue();
        return String.format(Locale.ROOT, "%.8g", near).replaceFirst("(e.*)?$", "…$1");
    }

    /** The same number; itself if it remembers already. */
    public static BallConstant of(RealConstant value) {
        return value instanceof BallConstant known
                ? known
                : new BallConstant(value.name(), bits -> {
                    Ball near = ComplexBallAlgebra.ball(value.within(bits), bits);
                    return near.widen(near.magnitude().scale2(-bits));
                });
    }

    /** A ball that is as accurate as its precision. */
    public Ball at(int precision) {
        return sharp(precision).withPrecision(precision);
    }

    private Ball sharp(int accuracy) {
        int grain = Math.max(GRAIN, Integer.highestOneBit(accuracy) / 4);
        int bits = (accuracy + 1 + grain) / grain * grain;
        Ball known = balls.get(bits);
        for (int spare = 32; known == null; spare *= 4) {
            if (spare > 4 * MOST_LOST_BITS) {
                throw new LimitExceededException(
                        "more than " + MOST_LOST_BITS + " bits cancel in the constant " + name);
            }
            Ball value = formula.apply(bits + spare);
            if (value.isFinite() && value.accuracyBits() >= bits) {
                balls.put(bits, value);
                known = value;
            }
        }
        return known;
    }

    /** A double within 2^−52 of it in ratio, unless that underflows or overflows. */
    public double doubleValue() {
        return nearest;
    }

    @Override
    public Rational within(int bits) {
        Ball value = sharp(bits + 2);
        int shift = Math.toIntExact(value.exponent());
        return Rational.of(
                value.mantissa().shiftLeft(Math.max(0, shift)), BigInteger.ONE.shiftLeft(Math.max(0, -shift)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BallConstant constant && key.equals(constant.key);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
