package org.feq.dynamics.basin;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.feq.algebra.Polynomial;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Lift;
import org.feq.equation.RationalForm;

/**
 * Proves that f_n = 0 on residue classes of n. If all exponents of Q are e modulo d, then those of m f(Q) lie in
 * (exponents of m) + e·(exponents of f) modulo d. See docs/basin.md#symmetries.
 */
public final class VanishingClasses {
    private static final int LARGEST_MODULUS = 360;

    private final int modulus;
    private final BitSet forced;
    private final BitSet carried = new BitSet();
    private final OptionalInt forcingDegree;
    private final int lowestIndex;

    public VanishingClasses(Basin basin, Lift lift) {
        Iteration iteration = basin.iteration();
        Support inner = Support.of(iteration.inner());
        modulus = (int) Support.gcd(
                inner.stride(), inner.stride() <= LARGEST_MODULUS && inner.stride() > 0 ? 0 : LARGEST_MODULUS);
        int first = basin.lowestIndex();
        lowestIndex = lift instanceof Lift.Identity ? first : Math.min(0, lift.valuation());
        forced = residues(iteration.forcing());
        forcingDegree = iteration.forcing().rational().stream()
                .filter(a -> a.denominator().degree() == a.denominator().valuation())
                .mapToInt(a -> a.numerator().degree() - a.denominator().degree())
                .findAny();
        BitSet ofFactor = residues(iteration.factor());
        BitSet ofSolution = (BitSet) forced.clone();
        // Away from 0 the series tells nothing; but then Q(0) ≠ 0, so e = 0, and any one exponent of f stands for all.
        List<Ball> head = iteration.centre().isOrigin()
                ? basin.series().balls(basin.trap().order() - 1, SimpleZero.LOW_PRECISION)
                : List.of(Ball.one(2));
        for (int k = 0; k < head.size(); k++) {
            if (!head.get(k).isZero()) {
                ofSolution.set(Math.floorMod(k + first, modulus));
            }
        }
        for (int known = -1; known < ofSolution.cardinality(); ofSolution.or(carried)) {
            known = ofSolution.cardinality();
            ofSolution.stream()
                    .forEach(r -> ofFactor.stream()
                            .forEach(j -> carried.set(Math.floorMod(j + inner.offset() * r, modulus))));
        }
        if (!(lift instanceof Lift.Identity)) {
            // f is z^v times a function of L/z^k, and so of the z^g that this is a series in.
            int order = lift instanceof Lift.Root root ? root.order() : 0;
            long stride = ofSolution.stream().asLongStream().map(r -> r - order).reduce(modulus, Support::gcd);
            forced.clear();
            carried.clear();
            mark(carried, lift.valuation(), stride);
        }
    }

    private BitSet residues(KnownFunction function) {
        BitSet residues = new BitSet();
        if (function.rational().isEmpty()) {
            Support support = Support.of(function);
            mark(residues, support.offset(), support.stride());
            return residues;
        }
        RationalFunction quotient = function.rational().get();
        Support below = Support.of(RationalForm.toExpr(quotient.denominator()));
        Polynomial above = quotient.numerator();
        for (int k = 0; k <= above.degree(); k++) {
            if (!above.coefficient(k).isZero()) {
                mark(residues, k - below.offset(), below.stride());
            }
        }
        return residues;
    }

    private void mark(BitSet residues, long offset, long stride) {
        for (int k = 0; k < modulus; k++) {
            residues.set(Math.floorMod(offset + k * stride, modulus));
        }
    }

    /** The index from which f_n = 0 is proved for all n ≡ residue modulo the period, if there is one. */
    public OptionalInt from(int residue, int period) {
        int first = lowestIndex;
        for (int k = 0; k < modulus; k++) {
            int r = Math.floorMod(residue + k * period, modulus);
            if (carried.get(r) || (forced.get(r) && forcingDegree.isEmpty())) {
                return OptionalInt.empty();
            }
            first = forced.get(r) ? forcingDegree.getAsInt() + 1 : first;
        }
        return OptionalInt.of(first);
    }

    /** Whether f_n = 0 is proved. */
    public boolean contains(BigInteger n) {
        OptionalInt first = from(n.mod(BigInteger.valueOf(modulus)).intValue(), modulus);
        return first.isPresent() && n.compareTo(BigInteger.valueOf(first.getAsInt())) >= 0;
    }
}
