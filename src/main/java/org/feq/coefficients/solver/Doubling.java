package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.feq.algebra.Integers;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.run.Progress;

/**
 * The fast route, for rational a, m and Q with Q'(0) = 0: K coefficients put into the right side give about dK. With k₀
 * the lowest index, z = s·w and G = Σ f_(k₀+i) s^i w^i, the equation reads w^skip G = (A + M·G(Q̃)/e)/D, where M, D and
 * Q̃ = Q(s·w)/s have integer coefficients. G is held as {@link LimbInteger} integers over one denominator.
 */
final class Doubling {
    private static final int LONGEST_POWER = 1000;

    private final LinearSystem system;
    private final int lowest;
    private final int skip;
    private final BigInteger scale;
    private final Polynomial addend;
    private final Polynomial numerator;
    private final BigInteger divisor;
    private final Polynomial denominator;
    private final Optional<HornerStep> plan;

    private Doubling(LinearSystem system, RationalFunction a, RationalFunction m, RationalFunction q) {
        this.system = system;
        lowest = Math.min(0, system.firstIndex());
        RationalFunction factor = m.multiply(q.pow(lowest));
        Polynomial common = a.denominator()
                .multiply(factor.denominator().quotient(a.denominator().gcd(factor.denominator())));
        common = common.scale(common.coefficient(common.valuation()).inverse());
        // The common denominator is z^skip D, and both numerators are multiplied by z^(−k₀).
        skip = common.valuation();
        Polynomial unit = common.shift(-skip);
        scale = Scaling.clearing(
                unit,
                Scaling.clearing(q.denominator(), Scaling.clearing(q.numerator().shift(-1), BigInteger.ONE)));
        Rational s = Rational.of(scale);
        addend = scaledNumerator(a, common);
        Polynomial multiplier = scaledNumerator(factor, common);
        divisor = multiplier.denominator();
        numerator = multiplier.scale(Rational.of(divisor));
        denominator = Scaling.apply(unit, s);
        plan = HornerStep.plan(
                q.valuation(),
                Scaling.apply(q.numerator().shift(-1), s).shift(1 - q.valuation()),
                Scaling.apply(q.denominator(), s),
                Taps.norm(numerator) + Taps.norm(denominator));
    }

    private Polynomial scaledNumerator(RationalFunction function, Polynomial common) {
        Polynomial expanded = function.numerator().multiply(common.quotient(function.denominator()));
        return Scaling.apply(expanded.shift(-lowest), Rational.of(scale))
                .scale(Rational.of(scale).pow(-skip));
    }

    /** The route for this system, unless it is of another kind or its multipliers do not fit a limb. */
    static Optional<Doubling> of(LinearSystem system) {
        Optional<RationalFunction> a = system.forcing().rational();
        Optional<RationalFunction> m = system.factor().rational();
        Optional<RationalFunction> q = system.inner().rational();
        if (system.pivots().d() == 1 || a.isEmpty() || m.isEmpty() || q.isEmpty()) {
            return Optional.empty();
        }
        // A pole of order k brings in Q^k, whose coefficients fit no limb if it is long.
        long poleDegree = (long) -system.firstIndex()
                * (q.get().numerator().degree()
                        - q.get().valuation()
                        + q.get().denominator().degree());
        if (poleDegree > LONGEST_POWER) {
            return Optional.empty();
        }
        return Optional.of(new Doubling(system, a.get(), m.get(), q.get())).filter(route -> route.plan.isPresent());
    }

    HornerStep step() {
        return plan.orElseThrow();
    }

    /** The bits that the scaling adds to each further coefficient. */
    double scaleBits() {
        return Integers.log2(scale);
    }

    /** The coefficients up to an index ≥ 0. */
    Coefficients solve(int to, Progress progress) {
        int headEnd = Math.min(to, Math.max(lowest, system.pivots().lastCritical()));
        Deque<Integer> counts = new ArrayDeque<>();
        int count = to + 1 - lowest;
        double work = 0;
        for (; count > headEnd + 1 - lowest; count = needed(count)) {
            counts.push(count);
            work += Math.pow(count, 3);
        }
        Laurent head = system.solve(headEnd, Progress.NONE);
        Polynomial start =
                Scaling.apply(Polynomial.tabulate(count, i -> head.coefficient(lowest + i)), Rational.of(scale));
        BigInteger common = Integers.lcm(start.denominator(), addend.denominator());
        LimbInteger[] known = integers(start, common, count);
        Meter meter = new Meter(progress, work);
        for (int next : counts) {
            common = common.multiply(divisor);
            known = extend(known, next, integers(addend, common, addend.degree() + 1), meter);
        }
        return new Table(known, common);
    }

    /** The coefficients of G that its first {@code count} depend on. */
    private int needed(int count) {
        int d = step().valuation();
        return (imageLength(count) + d - 1) / d;
    }

    private int imageLength(int count) {
        return Math.max(0, count + skip - numerator.valuation());
    }

    private LimbInteger[] integers(Polynomial polynomial, BigInteger common, int count) {
        BigInteger[] numerators = polynomial.numerators(common);
        LimbInteger[] values = new LimbInteger[count];
        Arrays.setAll(values, j -> step().radix().of(j < numerators.length ? numerators[j] : BigInteger.ZERO));
        return values;
    }

    private LimbInteger[] extend(LimbInteger[] known, int count, LimbInteger[] forcing, Meter meter) {
        double work = Math.pow(count, 3);
        LimbInteger[] table = Composition.compose(
                step(),
                known,
                imageLength(count),
                count + skip,
                done -> meter.show(work * Math.pow((double) done / Math.max(1, known.length), 2)));
        LimbFilter.Addend source = (sum, j) -> {
            if (j < forcing.length) {
                sum.add(1, forcing[j]);
            }
        };
        new LimbFilter(
                        new Taps(numerator),
                        new Taps(Polynomial.ONE.subtract(denominator)),
                        source,
                        step().radix(),
                        0,
                        0)
                .advance(table, 0, table.length);
        meter.finish(work);
        return Arrays.copyOfRange(table, skip, table.length);
    }

    /** Turns the work of all rounds into one progress in thousandths. */
    private static final class Meter {
        private static final int UNITS = 1000;

        private final Progress progress;
        private final double total;
        private double finished;

        Meter(Progress progress, double total) {
            this.progress = progress;
            this.total = total;
        }

        void show(double current) {
            progress.update(LinearSystem.STAGE, Math.round(UNITS * (finished + current) / total), UNITS);
        }

        void finish(double work) {
            finished += work;
        }
    }

    /** f_(k₀+i) = values[i] / (common · s^i). */
    private final class Table implements Coefficients {
        private final LimbInteger[] values;
        private final BigInteger common;
        private final BigInteger support;
        private final BigInteger[] squares;

        Table(LimbInteger[] values, BigInteger common) {
            this.values = values;
            this.common = common;
            this.support = common.multiply(scale);
            this.squares = step().radix()
                    .squares(Arrays.stream(values).mapToInt(v -> v.length).max().orElse(0));
        }

        @Override
        public Rational get(int n) {
            BigInteger value = Radix.toBigInteger(values[n - lowest], squares);
            return Rational.of(value, common.multiply(scale.pow(n - lowest)), support);
        }

        @Override
        public byte[] text(int n) {
            return support.equals(BigInteger.ONE)
                    ? step().radix().text(values[n - lowest])
                    : Coefficients.super.text(n);
        }
    }
}
