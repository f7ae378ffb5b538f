package org.feq.ball.batch;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/**
 * Values of polynomials at u·ρ^j, for j below a stride and with one u in each lane. With T(n) = n(n − 1)/2, Bluestein's
 * identity jk = T(j + k) − T(j) − T(k) makes them the product of the Hankel matrix ρ^T(j + k) and a vector, and
 * Karatsuba's method saves a quarter of that product each time the stride is halved.
 */
public final class Chirp {
    private final int stride;
    private final int blocks;

    /** ρ^−T(n). */
    private final List<Ball> inverses;

    private final Hankel matrix;

    /** For polynomials of at most so many terms; the stride is a power of 2. */
    public Chirp(Ball ratio, int stride, int terms) {
        this.stride = stride;
        blocks = (terms + stride - 1) / stride;
        inverses = triangularPowers(ratio.inverse(), blocks * stride);
        List<Ball> entries = triangularPowers(ratio, (blocks + 1) * stride);
        List<List<Ball>> squares = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            squares.add(entries.subList(block * stride, (block + 2) * stride - 1));
        }
        matrix = Hankel.of(squares);
    }

    private static List<Ball> triangularPowers(Ball ratio, int count) {
        List<Ball> powers = new ArrayList<>(List.of(Ball.one(ratio.precision())));
        for (Ball step = powers.get(0); powers.size() < count; step = step.multiply(ratio)) {
            powers.add(powers.get(powers.size() - 1).multiply(step));
        }
        return powers;
    }

    /** How often {@link #values} ticks. */
    public int ticks() {
        return (int) Math.round(Math.pow(3, Integer.numberOfTrailingZeros(stride)));
    }

    /** The values at u·ρ^j for each j, given the powers u^0, u^1, … */
    public List<Batch> values(List<ComplexBall> coefficients, List<Batch> powers, Magnitude tolerance, Runnable tick) {
        List<List<Batch>> vector = new ArrayList<>();
        for (int block = 0; block * stride < coefficients.size(); block++) {
            List<Batch> part = new ArrayList<>();
            for (int k = block * stride; k < (block + 1) * stride; k++) {
                part.add(k < coefficients.size() ? term(coefficients.get(k), k, powers, tolerance) : Batch.ZERO);
            }
            vector.add(part);
        }
        List<Batch> sums = matrix.times(vector, tolerance, tick);
        List<Batch> values = new ArrayList<>();
        for (int j = 0; j < stride; j++) {
            values.add(sums.get(j).multiply(Batch.of(inverses.get(j)), tolerance));
        }
        return values;
    }

    private Batch term(ComplexBall coefficient, int k, List<Batch> powers, Magnitude tolerance) {
        Ball factor = inverses.get(k)
                .withPrecision(Math.min(coefficient.precision(), inverses.get(k).precision()));
        return Batch.of(coefficient.multiply(factor)).multiply(powers.get(k), tolerance);
    }
}
