package org.feq.real;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.series.BallConstant;
import org.feq.equation.Expr;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.ExprPrinter;
import org.feq.run.Interruption;
import org.feq.run.Limits;
import org.feq.symja.ExactConstants;
import org.feq.symja.RealBalls;
import org.jspecify.annotations.Nullable;

/**
 * An exact real number, multiplied out into rational multiples of {@link PowerProduct}s. Immutable.
 *
 * <p>Numbers that are {@code equals} are equal, but not conversely; {@link #signum} decides. Balls prove that a number is
 * not 0. That it is 0 follows from multiplying out, or else is proved by Symja. What neither decides is refused.
 */
public final class RealNumber {
    public static final RealNumber ZERO = new RealNumber(Map.of());
    public static final RealNumber ONE = of(Rational.ONE);

    /** The products of terms in one multiplication. */
    private static final int MOST_PRODUCTS = 20_000;

    /** The size of an integer that {@link #logarithm} finds. */
    private static final int LARGEST_LOGARITHM = 1_000_000;

    private static final int QUICK_BITS = 192;
    private static final int SHOWN_CHARACTERS = 200;

    private final Map<PowerProduct, Rational> terms;
    private volatile @Nullable Integer sign;

    private RealNumber(Map<PowerProduct, Rational> terms) {
        this.terms = terms;
    }

    public static RealNumber of(Rational value) {
        return of(value, PowerProduct.ONE);
    }

    /** The value of an expression without the variable and without parameters. */
    public static RealNumber of(Expr constant) {
        return constant.evaluate(RealAlgebra.INSTANCE, ZERO);
    }

    static RealNumber of(Rational coefficient, PowerProduct product) {
        return new RealNumber(coefficient.isZero() ? Map.of() : Map.of(product, coefficient));
    }

    Map<PowerProduct, Rational> terms() {
        return terms;
    }

    /** The number as a sum of rational multiples of the keys, of which 1 is the only one that is written as rational. */
    public Map<RealNumber, Rational> summands() {
        Map<RealNumber, Rational> summands = new LinkedHashMap<>();
        terms.forEach((product, coefficient) -> summands.put(of(Rational.ONE, product), coefficient));
        return summands;
    }

    public RealNumber add(RealNumber other) {
        Map<PowerProduct, Rational> sum = new LinkedHashMap<>(terms);
        other.addTo(sum, Rational.ONE);
        return new RealNumber(sum);
    }

    private void addTo(Map<PowerProduct, Rational> sum, Rational factor) {
        terms.forEach((product, coefficient) -> sum.merge(product, coefficient.multiply(factor), (x, y) -> {
            Rational total = x.add(y);
            return total.isZero() ? null : total;
        }));
    }

    public RealNumber subtract(RealNumber other) {
        return add(other.negate());
    }

    public RealNumber negate() {
        return multiply(Rational.ONE.negate());
    }

    public RealNumber abs() {
        return signum() < 0 ? negate() : this;
    }

    public RealNumber multiply(Rational factor) {
        Map<PowerProduct, Rational> scaled = new LinkedHashMap<>();
        if (!factor.isZero()) {
            addTo(scaled, factor);
        }
        return new RealNumber(scaled);
    }

    public RealNumber multiply(RealNumber other) {
        Interruption.check();
        Limits.require(
                "the number of terms of a real constant, multiplied out,",
                (long) terms.size() * other.terms.size(),
                MOST_PRODUCTS);
        Map<PowerProduct, Rational> sum = new LinkedHashMap<>();
        terms.forEach((x, a) -> other.terms.forEach((y, b) -> x.multiply(y).addTo(sum, a.multiply(b))));
        return new RealNumber(sum);
    }

    /** The quotient; an InvalidInputException if the divisor is 0. */
    public RealNumber divide(RealNumber divisor) {
        if (divisor.isZero()) {
            throw new InvalidInputException("division by zero");
        }
        if (divisor.terms.size() > 1) {
            return equals(divisor) ? ONE : multiply(PowerProduct.of(divisor.toExpr(), Rational.ONE.negate()));
        }
        Map.Entry<PowerProduct, Rational> term =
                divisor.terms.entrySet().iterator().next();
        return multiply(term.getKey().pow(Rational.ONE.negate()))
                .multiply(term.getValue().inverse());
    }

    public RealNumber pow(int n) {
        terms.values().forEach(coefficient -> LaurentAlgebra.requireModestPower(coefficient, n));
        return RealAlgebra.INSTANCE.power(this, n);
    }

    /** The real power of a positive number, or an integer power of any. */
    public RealNumber pow(Rational r) {
        return r.isInteger() ? pow(r.numerator().intValueExact()) : RealAlgebra.INSTANCE.fractionalPower(this, r);
    }

    /** Whether the number is 0; an OutsideMethodException that names it if that is undecided. */
    public boolean isZero() {
        return signum() == 0;
    }

    /** −1, 0 or 1; an OutsideMethodException that names the number if that is undecided. */
    public int signum() {
        Integer known = sign;
        if (known == null) {
            known = provedSign()
                    .orElseThrow(() -> new OutsideMethodException("feq cannot decide whether " + this
                            + " is 0: no digit of it is found, and no proof that it vanishes"));
            sign = known;
        }
        return known;
    }

    private OptionalInt provedSign() {
        Optional<Rational> plain = written();
        if (plain.isPresent()) {
            return OptionalInt.of(plain.get().signum());
        }
        Expr e = toExpr();
        Ball value = RealBalls.value(e, QUICK_BITS);
        if (value.isPositive() || value.isNegative()) {
            return OptionalInt.of(value.isPositive() ? 1 : -1);
        }
        return withoutDivisors().terms.isEmpty() ? OptionalInt.of(0) : ExactConstants.sign(e);
    }

    /** This number times the sums that divide its terms. */
    private RealNumber withoutDivisors() {
        for (PowerProduct product : terms.keySet()) {
            Optional<PowerProduct> divisor = product.divisor();
            if (divisor.isPresent()) {
                return multiply(of(Rational.ONE, divisor.get())).withoutDivisors();
            }
        }
        return this;
    }

    private Optional<Rational> written() {
        return terms.isEmpty()
                ? Optional.of(Rational.ZERO)
                : Optional.ofNullable(terms.size() == 1 ? terms.get(PowerProduct.ONE) : null);
    }

    /** The number, if it is proved to be rational. Symja is asked only if a short fraction agrees with many digits. */
    public Optional<Rational> rational() {
        return written()
                .or(() -> ShortFraction.in(RealBalls.value(toExpr(), 2 * QUICK_BITS))
                        .filter(guess -> subtract(of(guess)).provedSign().equals(OptionalInt.of(0))));
    }

    /** The integer k with base^k equal to this number, for a base other than 0, 1 and −1. */
    public OptionalInt logarithm(RealNumber base) {
        if (isZero()) {
            return OptionalInt.empty();
        }
        RealAlgebra reals = RealAlgebra.INSTANCE;
        Ball ratio = reals.log(abs()).divide(reals.log(base.abs())).ball(QUICK_BITS);
        Ball nearest = Ball.of(ratio.nearestInteger(), QUICK_BITS);
        if (!ratio.overlaps(nearest)) {
            return OptionalInt.empty();
        }
        Limits.require(
                "the index of a coefficient that the equation may leave free",
                (long) Math.abs(nearest.doubleValue()),
                LARGEST_LOGARITHM);
        int k = ratio.nearestInteger().intValueExact();
        return subtract(base.pow(k)).isZero() ? OptionalInt.of(k) : OptionalInt.empty();
    }

    /** A ball with a relative accuracy of about so many bits; exactly 0 for 0. */
    public Ball ball(int bits) {
        Expr e = toExpr();
        return isZero() ? Ball.zero(bits) : new BallConstant("of a formula", more -> RealBalls.value(e, more)).at(bits);
    }

    /** The number as an expression, whose form does not depend on the order in which it was computed. */
    public Expr toExpr() {
        List<Expr> summands = new ArrayList<>();
        PowerProduct.sorted(terms.keySet())
                .forEach(product -> summands.add(product.toExpr(terms.getOrDefault(product, Rational.ZERO))));
        return summands.isEmpty()
                ? new Expr.Constant(Rational.ZERO)
                : summands.size() == 1 ? summands.get(0) : new Expr.Sum(summands);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealNumber that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** The number as it would be typed, shortened to fit in a message. */
    @Override
    public String toString() {
        String text = ExprPrinter.text(toExpr(), "z");
        return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "…";
    }
}
