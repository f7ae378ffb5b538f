package org.feq.symbolic.point;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.DecimalBall;
import org.feq.ball.Precision;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.equation.Expr;
import org.feq.equation.Family;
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

    private final ClosedOrbit point;
    private final SymbolTable table;
    private final Map<Integer, ComplexBall> pointByBits = new ConcurrentHashMap<>();

    PointNumerics(ClosedOrbit point, SymbolTable table) {
        this.point = point;
        this.table = table;
    }

    public static PointNumerics at(ClosedOrbit point, Family equation, MathNode.Symbol symbol) {

        return new PointNumerics(point, new SymbolTable(equation, symbol));
    }

    /** The value, computed with this working precision. */
    ComplexBall evaluate(MathNode node, int bits) {
        Interruption.check();
        return evaluate(node, q(bits));
    }

    public ClosedOrbit orbit() {
        return point;
    }

    /** For a q that is not real. */
    boolean isAboveAxis() {
        return q(NAME_BITS).im().isPositive();
    }

    public SymbolTable table() {
        return table;
    }

    /** q, if it is a short fraction and a root of this function. */
    Optional<Rational> rationalRoot(Expr function) {
        Ball root = q(NAME_BITS).re();
        return shortFraction(root).filter(guess -> RootNames.isRoot(new Expr.Constant(guess), function, root));
    }

    /** The value of a formula free of q, if it is a short fraction. */
    Optional<Rational> rationalValue(MathNode constant) {
        return shortFraction(evaluate(constant, NAME_BITS).re())
                .flatMap(guess -> ExactConstants.rational(table.expression(constant)));
    }

    /** A short name for q, which is a root of this formula. */
    Optional<MathNode> name(MathNode equation) {
        return RootNames.find(table.expression(equation), q(NAME_BITS).re()).map(table::formula);
    }

    /** The sign, or 0 if the balls do not decide it. */
    public int sign(MathNode node) {
        Ball value = accurate(node, 2).re();
        return value.isPositive() ? 1 : value.isNegative() ? -1 : 0;
    }

    public double approximate(MathNode node) {
        return accurate(node, 53).re().doubleValue();
    }

    /** A ball with this many significant digits. */
    public DecimalValue decimal(MathNode node, int digits) {
        ComplexBall value = accurate(node, Precision.bits(digits + GUARD_DIGITS));
        if (!value.isFinite()) {
            throw new OutsideMethodException("no decimal values: the closed form cannot be evaluated at q");
        }
        return DecimalValue.of(value, point.real(), digits);
    }

    /**
     * A short interval or square with q inside, on which this slope has no zero. Its values there lie in a convex ball,
     * as do the difference quotients, so q is the only root.
     */
    DecimalValue isolate(MathNode slope) {
        for (int digits = INTERVAL_DIGITS; Precision.bits(digits) < MOST_LOST_BITS; digits *= 2) {
            int bits = Precision.bits(digits) + FIRST_BITS;
            ComplexBall q = q(bits);
            BigDecimal size = rounded(q.abs(), digits).round(new MathContext(digits));
            int place = size.precision() - size.scale() - digits;
            BigDecimal re = rounded(q.re(), digits).setScale(-place, RoundingMode.HALF_UP);
            BigDecimal im = rounded(q.im(), digits).setScale(-place, RoundingMode.HALF_UP);
            Ball rad = ball(BigDecimal.ONE.scaleByPowerOfTen(place), bits);
            ComplexBall centre = new ComplexBall(ball(re, bits), ball(im, bits));
            ComplexBall region = centre.widen(rad.magnitude());
            if (q.subtract(centre).abs().isLessThan(rad)
                    && !evaluate(slope, region).containsZero()) {
                return new DecimalValue(
                        new MathNode.Enclosure(re.toPlainString(), "1e" + place),
                        point.real() ? null : new MathNode.Enclosure(im.toPlainString(), "1e" + place));
            }
        }
        throw new OutsideMethodException("no closed form: q cannot be told from the other roots of its equation");
    }

    private static BigDecimal rounded(Ball x, int digits) {
        return new BigDecimal(DecimalBall.of(x, digits + 2).mid());
    }

    private ComplexBall evaluate(MathNode node, ComplexBall q) {
        Expr e = table.expression(node);
        return point.real()
                ? ComplexBall.of(e.evaluate(new RealBalls(q.precision()), q.re()))
                : e.evaluate(new ComplexBallAlgebra(q.precision()), q);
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

    private ComplexBall accurate(MathNode node, int bits) {
        ComplexBall value = evaluate(node, bits + FIRST_BITS / 2);
        for (int extra = FIRST_BITS; !isAccurate(value, bits) && extra <= MOST_LOST_BITS; extra *= 4) {
            value = evaluate(node, bits + extra);
        }
        return value;
    }

    private static boolean isAccurate(ComplexBall value, int bits) {
        return value.isReal()
                ? value.re().accuracyBits() >= bits
                : value.radius().log2() <= value.magnitude().log2() - bits;
    }

    private ComplexBall q(int bits) {
        return pointByBits.computeIfAbsent(bits, key -> point.start().apply(key).withPrecision(key));
    }

    private static Ball ball(BigDecimal value, int bits) {
        BigDecimal fraction = value.setScale(Math.max(0, value.scale()));
        return Ball.ratio(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale()), bits);
    }
}
