package org.feq.symbolic.point;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.DecimalBall;
import org.feq.ball.Precision;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.MathNode;
import org.feq.run.Interruption;
import org.feq.symja.ExactConstants;
import org.feq.symja.RealBalls;
import org.feq.symja.RootNames;

/** Proved numerical facts about formulas whose only symbols are q and real constants. */
public final class PointNumerics {
    private static final int FIRST_BITS = 128;

    /** A value that still looks like 0 after so many further bits may be 0, by an identity that is not known here. */
    private static final int MOST_LOST_BITS = 8192;

    private static final int INTERVAL_DIGITS = 12;
    private static final int GUARD_DIGITS = 5;
    private static final int NAME_BITS = 256;
    private static final int LARGEST_DENOMINATOR = 1000;

    private final FixedPoint point;
    private final SymbolTable table;
    private final Map<Integer, Ball> pointByBits = new ConcurrentHashMap<>();

    PointNumerics(FixedPoint point, SymbolTable table) {
        this.point = point;
        this.table = table;
    }

    public static PointNumerics at(FixedPoint point, Family equation) {
        if (!equation.parameters().isEmpty()) {
            throw new InvalidInputException(
                    "the parameter " + equation.parameters().get(0) + " needs a value");
        }
        return new PointNumerics(point, new SymbolTable(equation));
    }

    /** The value, computed with this working precision. */
    public Ball evaluate(MathNode node, int bits) {
        Interruption.check();
        return evaluate(node, q(bits));
    }

    public SymbolTable table() {
        return table;
    }

    /** q, if it is a short fraction and a root of this function. */
    Optional<Rational> rationalRoot(Expr function) {
        Ball root = q(NAME_BITS);
        return shortFraction(root).filter(guess -> RootNames.isRoot(new Expr.Constant(guess), function, root));
    }

    /** The value of a formula free of q, if it is a short fraction. */
    Optional<Rational> rationalValue(MathNode constant) {
        return shortFraction(evaluate(constant, NAME_BITS))
                .flatMap(guess -> ExactConstants.rational(table.expression(constant)));
    }

    /** A short name for q, which is a root of this formula. */
    Optional<MathNode> name(MathNode equation) {
        return RootNames.find(table.expression(equation), q(NAME_BITS)).map(table::formula);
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
                    && !evaluate(slope, low.union(high)).containsZero()) {
                return new MathNode.Enclosure(mid.toPlainString(), "1e" + place);
            }
        }
        throw new OutsideMethodException("no closed form: q cannot be told from the other roots of its equation");
    }

    private Ball evaluate(MathNode node, Ball q) {
        return table.expression(node).evaluate(new RealBalls(q.precision()), q);
    }

    /** A fraction with a small denominator in the ball; only a guess at its value. */
    private static Optional<Rational> shortFraction(Ball x) {
        for (int denominator = 1;
                denominator <= LARGEST_DENOMINATOR && x.magnitude().toDouble() < 1e9;
                denominator++) {
            Ball multiple = x.multiply(denominator);
            BigInteger numerator = multiple.nearestInteger();
            if (multiple.subtract(Ball.of(numerator, NAME_BITS)).containsZero()) {
                return Optional.of(Rational.of(numerator, BigInteger.valueOf(denominator)));
            }
        }
        return Optional.empty();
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
