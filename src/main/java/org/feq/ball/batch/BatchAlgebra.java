package org.feq.ball.batch;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feq.algebra.Algebra;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallConstant;

/** Evaluates expressions on batches to one tolerance. It remembers its results, so common parts are computed once. */
public final class BatchAlgebra implements Algebra<Batch> {
    private enum Operation {
        SUM,
        NEGATIVE,
        PRODUCT,
        CUBE,
        INVERSE,
        EXP,
        LOG
    }

    /** Batches are equal only if they are identical. */
    private record Key(Operation operation, Batch x, Batch y) {}

    /** A constant may be multiplied by a large value. */
    private static final int SPARE_BITS = 64;

    private final Function<Rational, Batch> constants;
    private final Magnitude tolerance;
    private final Map<Key, Batch> results = new HashMap<>();
    private final Map<Batch, Squares> squares = new HashMap<>();
    private final Map<RealConstant, Batch> reals = new HashMap<>();

    /** The constants should be cached, so that equal numbers give one batch. */
    public BatchAlgebra(Function<Rational, Batch> constants, Magnitude tolerance) {
        this.constants = constants;
        this.tolerance = tolerance;
    }

    private Batch once(Operation operation, Batch x, Batch y, Supplier<Batch> result) {
        return results.computeIfAbsent(new Key(operation, x, y), key -> result.get());
    }

    /** The bits that keep the error of a value of this size within the tolerance. */
    private int bits(Magnitude size) {
        return (int) Math.max(8, Math.min(Batch.RANGE, size.exponent() - tolerance.exponent() + 2));
    }

    @Override
    public Batch constant(Rational value) {
        return constants.apply(value);
    }

    @Override
    public Batch real(RealConstant value) {
        return reals.computeIfAbsent(value, key -> {
            BallConstant known = BallConstant.of(key);
            return Batch.of(known.at(bits(known.at(2).magnitude().max(Magnitude.ONE)) + SPARE_BITS));
        });
    }

    @Override
    public Batch add(Batch x, Batch y) {
        return once(Operation.SUM, x, y, () -> new BatchSum().add(x).add(y).value(tolerance));
    }

    @Override
    public Batch negate(Batch x) {
        return once(Operation.NEGATIVE, x, x, x::negate);
    }

    @Override
    public Batch multiply(Batch x, Batch y) {
        return once(
                Operation.PRODUCT,
                x,
                y,
                () -> x.equals(y) && Squares.suits(x) ? squares(x).square() : x.multiply(y, tolerance));
    }

    @Override
    public Batch power(Batch x, int n) {
        if (n < 0) {
            return power(inverse(x), -n);
        }
        return n == 3 && Squares.suits(x)
                ? once(Operation.CUBE, x, x, () -> squares(x).cube())
                : Algebra.super.power(x, n);
    }

    /** The value of a polynomial of degree at most 3, for less than its terms would cost. */
    public Batch cubic(Polynomial polynomial, Batch x) {
        return squares(x)
                .cubic(IntStream.range(0, 4)
                        .mapToObj(k -> constant(polynomial.coefficient(k)))
                        .toList());
    }

    private Squares squares(Batch x) {
        return squares.computeIfAbsent(x, key -> new Squares(x, tolerance));
    }

    private Batch inverse(Batch x) {
        return once(
                Operation.INVERSE, x, x, () -> BatchFunctions.inverse(x, bits(Magnitude.ONE.divide(x.leastSize()))));
    }

    @Override
    public Batch divide(Batch x, Batch y) {
        return multiply(x, inverse(y));
    }

    @Override
    public Batch exp(Batch x) {
        return once(Operation.EXP, x, x, () -> BatchFunctions.exp(x, bits(Magnitude.ONE) + 8));
    }

    @Override
    public Batch log(Batch x) {
        return once(Operation.LOG, x, x, () -> BatchFunctions.log(x, bits(Magnitude.ONE)));
    }

    @Override
    public Batch sin(Batch x) {
        return sinh(x.timesI()).timesI().negate();
    }

    @Override
    public Batch cos(Batch x) {
        return cosh(x.timesI());
    }

    @Override
    public Batch atan(Batch x) {
        return atanh(x.timesI()).timesI().negate();
    }
}
