package org.feq.ball.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * The discrete Fourier transform on batches, in four steps (Gentleman and Sande): the numbers form a matrix whose
 * columns are transformed side by side; it is multiplied by roots of unity, transposed, and transformed again.
 */
public final class BatchDft {
    private static final String STAGE = "Fourier transform";
    private static final int GUARD = 32;
    private static final int LARGEST_RADIX = 11;

    private final int precision;
    private final Magnitude tolerance;
    private final Progress progress;
    private final int passes;
    private int done;

    private BatchDft(int precision, Magnitude tolerance, int passes, Progress progress) {
        this.precision = precision;
        this.tolerance = tolerance;
        this.passes = passes;
        this.progress = progress;
    }

    /** The least length, at least the given one, whose prime factors cost little beside the samples that they save. */
    public static int goodLength(int atLeast) {
        for (int length = atLeast; ; length++) {
            int rest = length;
            for (int factor = 2; factor <= LARGEST_RADIX; factor++) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1 && length % 4 == 0) {
                return length;
            }
        }
    }

    /** X_k = Σ x_j·e^(−2πijk/N). Every radius is about N times the largest radius of x. */
    public static List<ComplexBall> transform(List<ComplexBall> x, Progress progress) {
        int precision = 1;
        Magnitude largest = Magnitude.ZERO;
        for (ComplexBall value : x) {
            precision = Math.max(precision, value.precision());
            largest = largest.max(value.magnitude());
        }
        int columns = (int) Math.sqrt(x.size());
        while (x.size() % columns != 0) {
            columns--;
        }
        int rows = x.size() / columns;
        int passes = passes(rows) + 1 + passes(columns);
        return new BatchDft(precision, largest.scale2(-precision), passes, progress).inFourSteps(x, rows, columns);
    }

    /** With j = c + columns·r and k = u + rows·v, the root to the power jk splits into powers for ru, cu and cv. */
    private List<ComplexBall> inFourSteps(List<ComplexBall> x, int rows, int columns) {
        List<Batch> byRow = acrossBatches(Parallel.map(rows, r -> Batch.of(x.subList(r * columns, (r + 1) * columns))));
        Magnitude exactness = Magnitude.pow2(-precision - GUARD);
        List<Batch> twiddles =
                powers(Batch.ONE, Batch.of(roots(x.size(), columns)), rows, (a, b) -> a.multiply(b, exactness));
        List<Batch> turned = Parallel.map(rows, u -> byRow.get(u).multiply(twiddles.get(u), tolerance));
        progress.update(STAGE, ++done, passes);
        List<Batch> byColumn = acrossBatches(Parallel.map(columns, c -> Batch.gather(turned, c)));
        List<ComplexBall> result = new ArrayList<>();
        Parallel.map(columns, v -> byColumn.get(v).toList(rows, precision)).forEach(result::addAll);
        return result;
    }

    /** e^(−2πij/length) for j below count. */
    private List<ComplexBall> roots(int length, int count) {
        int bits = precision + GUARD;
        return powers(ComplexBall.one(bits), ComplexBall.turn(-1, length, bits), count, ComplexBall::multiply);
    }

    private static <T> List<T> powers(T one, T x, int count, BinaryOperator<T> multiply) {
        List<T> powers = new ArrayList<>(List.of(one, x));
        while (powers.size() < count) {
            int known = powers.size();
            powers.addAll(Parallel.map(
                    Math.min(known - 1, count - known), j -> multiply.apply(powers.get(j + 1), powers.get(known - 1))));
        }
        return powers.subList(0, count);
    }

    private static int radix(int remaining) {
        int factor = remaining % 4 == 0 ? 4 : 2;
        while (remaining % factor != 0) {
            factor++;
        }
        return factor;
    }

    private static int passes(int length) {
        return length == 1 ? 0 : 1 + passes(length / radix(length));
    }

    /** Stockham's FFT in every lane: after each pass, the values are transforms of length span, one after another. */
    private List<Batch> acrossBatches(List<Batch> input) {
        int length = input.size();
        List<ComplexBall> balls = roots(length, length);
        List<Batch> roots = new ArrayList<>();
        for (int j = 0; j < length; j++) {
            roots.add(Batch.of(4 * j % length == 0 ? ComplexBall.turn(-j, length, precision) : balls.get(j)));
        }
        List<Batch> values = input;
        for (int span = 1; span < length; span *= radix(length / span)) {
            values = pass(values, roots, span, radix(length / span));
            progress.update(STAGE, ++done, passes);
        }
        return values;
    }

    private List<Batch> pass(List<Batch> from, List<Batch> roots, int span, int radix) {
        Batch[] to = new Batch[from.size()];
        int stride = from.size() / radix;
        Parallel.forEach(stride, index -> {
            int k = index % span;
            Batch[] x = new Batch[radix];
            for (int j = 0; j < radix; j++) {
                Batch value = from.get(index + j * stride);
                x[j] = j * k == 0 ? value : value.multiply(roots.get(j * k * (stride / span)), tolerance);
            }
            Batch[] sums = radix % 2 == 0 ? evenButterfly(x) : oddButterfly(x, roots);
            for (int j = 0; j < radix; j++) {
                to[(index - k) * radix + k + j * span] = sums[j];
            }
        });
        return List.of(to);
    }

    private static Batch[] evenButterfly(Batch[] x) {
        Batch[] sums = new Batch[x.length];
        for (int k = 0; k < x.length; k++) {
            BatchSum sum = new BatchSum();
            for (int j = 0; j < x.length; j++) {
                int quarters = j * k * 4 / x.length;
                Batch term = quarters % 2 == 0 ? x[j] : x[j].timesI().negate();
                sum.add(quarters % 4 < 2 ? term : term.negate());
            }
            sums[k] = sum.value(Magnitude.ZERO);
        }
        return sums;
    }

    /** x_j and x_(r−j) meet conjugate roots, so their sum needs only the cosine and their difference the sine. */
    private Batch[] oddButterfly(Batch[] x, List<Batch> roots) {
        int radix = x.length;
        Batch[] sums = new Batch[radix];
        BatchSum total = new BatchSum();
        for (Batch term : x) {
            total.add(term);
        }
        sums[0] = total.value(tolerance);
        List<Batch> pairs = new ArrayList<>();
        List<Batch> differences = new ArrayList<>();
        for (int j = 1; 2 * j < radix; j++) {
            pairs.add(x[j].add(x[radix - j]).reused(radix / 2));
            differences.add(x[j].subtract(x[radix - j]).reused(radix / 2));
        }
        for (int k = 1; 2 * k < radix; k++) {
            BatchSum cosines = new BatchSum().add(x[0]);
            BatchSum sines = new BatchSum();
            for (int j = 1; 2 * j < radix; j++) {
                Batch root = roots.get((int) ((long) j * k % radix) * (roots.size() / radix));
                cosines.addProduct(pairs.get(j - 1), root.realPart());
                sines.addProduct(differences.get(j - 1), root.imaginaryPart());
            }
            Batch even = cosines.value(tolerance);
            Batch odd = sines.value(tolerance).timesI();
            sums[k] = even.add(odd);
            sums[radix - k] = even.subtract(odd);
        }
        return sums;
    }
}
