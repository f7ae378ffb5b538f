package org.feq.ball.batch;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;

/** A row of square Hankel matrices of constants, whose size is a power of 2, prepared for Karatsuba's method. */
sealed interface Hankel {
    /** Each matrix of size n is given by the 2n − 1 entries on its first column and last row. */
    static Hankel of(List<List<Ball>> matrices) {
        int half = (matrices.get(0).size() + 1) / 4;
        if (half == 0) {
            return new Scalars(
                    matrices.stream().map(entries -> Batch.of(entries.get(0))).toList());
        }
        List<List<Ball>> middle = new ArrayList<>();
        List<List<Ball>> upper = new ArrayList<>();
        List<List<Ball>> lower = new ArrayList<>();
        for (List<Ball> entries : matrices) {
            middle.add(entries.subList(half, 3 * half - 1));
            upper.add(lessMiddle(entries, 0, half));
            lower.add(lessMiddle(entries, 2 * half, half));
        }
        return new Halves(half, of(middle), of(upper), of(lower));
    }

    private static List<Ball> lessMiddle(List<Ball> entries, int from, int half) {
        List<Ball> differences = new ArrayList<>();
        for (int i = 0; i < 2 * half - 1; i++) {
            differences.add(entries.get(from + i).subtract(entries.get(half + i)));
        }
        return differences;
    }

    /** The sum of the first matrices times these vectors. It ticks after each of its products of size 1. */
    List<Batch> times(List<List<Batch>> vectors, Magnitude tolerance, Runnable tick);

    /** Matrices of size 1. */
    record Scalars(List<Batch> entries) implements Hankel {
        @Override
        public List<Batch> times(List<List<Batch>> vectors, Magnitude tolerance, Runnable tick) {
            BatchSum sum = new BatchSum();
            for (int i = 0; i < vectors.size(); i++) {
                sum.addProduct(entries.get(i), vectors.get(i).get(0));
            }
            Batch product = sum.value(tolerance);
            tick.run();
            return List.of(product);
        }
    }

    /** [A B; B C]·[x; y] = [B(x + y) + (A − B)x; B(x + y) + (C − B)y]. */
    record Halves(int half, Hankel middle, Hankel upper, Hankel lower) implements Hankel {
        @Override
        public List<Batch> times(List<List<Batch>> vectors, Magnitude tolerance, Runnable tick) {
            List<List<Batch>> sums = new ArrayList<>();
            List<List<Batch>> firsts = new ArrayList<>();
            List<List<Batch>> seconds = new ArrayList<>();
            for (List<Batch> vector : vectors) {
                firsts.add(vector.subList(0, half));
                seconds.add(vector.subList(half, 2 * half));
                sums.add(add(vector.subList(0, half), vector.subList(half, 2 * half)));
            }
            List<Batch> shared = middle.times(sums, tolerance, tick);
            List<Batch> product = add(shared, upper.times(firsts, tolerance, tick));
            product.addAll(add(shared, lower.times(seconds, tolerance, tick)));
            return product;
        }

        private static List<Batch> add(List<Batch> x, List<Batch> y) {
            List<Batch> sum = new ArrayList<>();
            for (int i = 0; i < x.size(); i++) {
                sum.add(x.get(i).add(y.get(i)));
            }
            return sum;
        }
    }
}
