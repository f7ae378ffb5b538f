package org.feq.symbolic.point;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.ball.Ball;
import org.feq.ball.DecimalBall;
import org.feq.ball.Precision;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.MathNode;
import org.feq.run.Interruption;

/** Proved numerical facts about formulas whose only symbol is q. */
public final class PointNumerics {
    private static final int FIRST_BITS = 128;

    /** A value that still looks like 0 after so many further bits may be 0, by an identity that is not known here. */
    private static final int MOST_LOST_BITS = 8192;

    private static final int INTERVAL_DIGITS = 12;
    private static final int GUARD_DIGITS = 5;

    private final FixedPoint point;
    private final Map<Integer, Ball> pointByBits = new ConcurrentHashMap<>();

    private PointNumerics(FixedPoint point) {
        this.point = point;
    }

    public static PointNumerics at(FixedPoint point, Family equation) {
        if (!equation.parameters().isEmpty()) {
            throw new InvalidInputException(
                    "the parameter " + equation.parameters().get(0) + " needs a value");
        }
        return new PointNumerics(point);
    }

    /** The value, computed with this working precision. */
    public Ball evaluate(MathNode node, int bits) {
        Interruption.check();
        return new BallEvaluator(q(bits)).evaluate(node);
    }

    /** The sign, or 0 if the balls do not decide it. */
    public int sign(MathNode node) {
        Ball value = accurate(node, 2);
        return value.isPositive() ? 1 : value.isNegative() ? -1 : 0;
    }

    public double approximate(MathNode node) {
        return accurate(node, 53).doubleValue();
    }

    /** A ball with this many significant digits. */
    public MathNode.Enclosure decimal(MathNode node, int digits) {
        Ball value = accurate(node, Precision.bits(digits + GUARD_DIGITS));
        if (!value.isFinite()) {
            throw new OutsideMethodException("no decimal values: the closed form cannot be evaluated at q");
        }
        DecimalBall ball = DecimalBall.of(value, digits + 1);
        return new MathNode.Enclosure(ball.plainMid(), ball.rad());
    }

    /** A short interval with q inside on which this slope has no zero, so that q is the only root there. */
    MathNode.Enclosure isolate(MathNode slope) {
        for (int digits = INTERVAL_DIGITS; Precision.bits(digits) < MOST_LOST_BITS; digits *= 2) {
            int bits = Precision.bits(digits) + FIRST_BITS;
            BigDecimal mid = new BigDecimal(DecimalBall.of(q(bits), digits + 2).mid()).round(new MathContext(digits));
            int place = mid.precision() - mid.scale() - digits;
            BigDecimal rad = BigDecimal.ONE.scaleByPowerOfTen(place);
            Ball low = ball(mid.subtract(rad), bits);
            Ball high = ball(mid.add(rad), bits);
            if (low.isLessThan(q(bits))
                    && q(bits).isLessThan(high)
                    && !new BallEvaluator(low.union(high)).evaluate(slope).containsZero()) {
                return new MathNode.Enclosure(mid.toPlainString(), "1e" + place);
            }
        }
        throw new OutsideMethodException("no closed form: q cannot be told from the other roots of its equation");
    }

    private Ball accurate(MathNode node, int bits) {
        Ball value = evaluate(node, bits + FIRST_BITS / 2);
        for (int extra = FIRST_BITS; value.accuracyBits() < bits && extra <= MOST_LOST_BITS; extra *= 4) {
            value = evaluate(node, bits + extra);
        }
        return value;
    }

    private Ball q(int bits) {
        return pointByBits.computeIfAbsent(
                bits, key -> point.enclosure().apply(key).withPrecision(key));
    }

    private static Ball ball(BigDecimal value, int bits) {
        BigDecimal fraction = value.setScale(Math.max(0, value.scale()));
        return Ball.ratio(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale()), bits);
    }
}
