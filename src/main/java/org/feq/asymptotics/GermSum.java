package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.germ.SingularForm;
import org.feq.dynamics.germ.TrapezoidRule;

/**
 * The first terms n^{−σ−1} P(ln n) at a pole or a branch point. Hankel's integral turns t^σ (ln t)^k into k! times the
 * coefficient of x^k in n^{−σ−1−x}/Γ(−σ − x). See docs/points.md#poles-and-branch-points.
 */
public final class GermSum implements PointSum {
    /** A bound for |1/Γ(z)| on |z| ≤ 3/2, where Weierstrass's product gives |z| exp(γ|z| + π²|z|²/12). */
    private static final double RECIPROCAL_GAMMA = 32;

    private static final int GUARD = 48;

    private final GermShare share;
    private final int precision;
    private final List<List<ComplexBall>> polynomials = new ArrayList<>();

    /** The series of 1/Γ(y − x), by y. */
    private final Map<Rational, BallSeries> gammas = new HashMap<>();

    GermSum(GermShare share, int terms, int bits) {
        this.share = share;
        precision = bits + GUARD;
        SingularForm germ = share.germ();
        List<List<ComplexBall>> coefficients =
                terms == 0 ? List.of() : germ.coefficients(share.power(terms - 1) - germ.lowestOrder() + 1, bits);
        for (int index = 0; index < terms; index++) {
            int i = share.power(index);
            polynomials.add(hankel(
                    Rational.of(i, germ.root()),
                    IntStream.range(0, coefficients.size())
                            .mapToObj(k -> germ.exponents().get(k).allows(i)
                                    ? coefficients
                                            .get(k)
                                            .get(i - germ.lowestOrder())
                                            .withPrecision(precision)
                                    : ComplexBall.zero(precision))
                            .toList()));
        }
    }

    /** The P of t^σ Σ_k c_k (ln t)^k: its coefficient l is (−1)^l Σ_k c_k (k!/l!) [x^{k−l}] 1/Γ(−σ − x). */
    private List<ComplexBall> hankel(Rational sigma, List<ComplexBall> logarithms) {
        BallSeries gamma = reciprocalGamma(sigma.negate());
        List<ComplexBall> polynomial = new ArrayList<>();
        for (int l = 0; l < logarithms.size(); l++) {
            ComplexBall sum = ComplexBall.zero(precision);
            for (int k = logarithms.size() - 1; k >= l; k--) {
                sum = sum.multiply(k + 1L).add(logarithms.get(k).multiply(gamma.get(k - l)));
            }
            polynomial.add(l % 2 == 0 ? sum : sum.negate());
        }
        while (polynomial.size() > 1 && polynomial.get(polynomial.size() - 1).isZero()) {
            polynomial.remove(polynomial.size() - 1);
        }
        return List.copyOf(polynomial);
    }

    /** From 0 &lt; y ≤ 1 by Γ(z + 1) = z Γ(z), which keeps the zeros at the integers exact. */
    private BallSeries reciprocalGamma(Rational y) {
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(share.logarithms() + 1, precision);
        Function<Rational, BallSeries> linear =
                at -> algebra.subtract(algebra.constant(at), BallSeries.variableAt(ComplexBall.zero(precision)));
        Rational start = Rational.of(
                y.numerator().subtract(BigInteger.ONE).mod(y.denominator()).add(BigInteger.ONE), y.denominator());
        BallSeries series = gammas.computeIfAbsent(start, this::nearZero);
        for (Rational at = start; at.compareTo(y) < 0; at = at.add(Rational.ONE)) {
            series = algebra.divide(series, linear.apply(at));
        }
        for (Rational at = start.subtract(Rational.ONE); at.compareTo(y) >= 0; at = at.subtract(Rational.ONE)) {
            series = algebra.multiply(series, linear.apply(at));
        }
        return series;
    }

    private BallSeries nearZero(Rational y) {
        int count = share.logarithms() + 1;
        if (count == 1) {
            return BallSeries.of(
                    y.isInteger()
                            ? ComplexBall.one(precision)
                            : Gamma.reciprocal(ComplexBall.of(ComplexBallAlgebra.ball(y, precision))));
        }
        int fine = precision + precision / 4 + GUARD;
        ComplexBall centre = ComplexBall.of(ComplexBallAlgebra.ball(y, fine));
        List<ComplexBall> series = new TrapezoidRule(0.5, Magnitude.of(RECIPROCAL_GAMMA), precision, fine)
                .coefficients(count, count, x -> List.of(Gamma.reciprocal(centre.subtract(x))))
                .get(0);
        return BallSeries.of(count, k -> ComplexBall.of(series.get(k).re()).withPrecision(precision));
    }

    @Override
    public GermShare share() {
        return share;
    }

    @Override
    public int terms() {
        return polynomials.size();
    }

    /** The coefficients of the P of one term, from degree 0 on. */
    public List<ComplexBall> polynomial(int index) {
        return polynomials.get(index);
    }

    /** At a pole, the sum of all terms as a polynomial in n, from degree 0 on. */
    public List<ComplexBall> polePolynomial() {
        List<ComplexBall> sum = new ArrayList<>(
                Collections.nCopies(-share.power(0) / share.germ().root(), ComplexBall.zero(precision)));
        for (int index = 0; index < terms(); index++) {
            sum.set(
                    -share.power(index) / share.germ().root() - 1,
                    polynomial(index).get(0));
        }
        return sum;
    }

    @Override
    public List<ComplexBall> at(List<BigInteger> indices, int terms) {
        return indices.stream()
                .map(n -> sum(Ball.of(n, precision).withPrecision(precision), terms))
                .toList();
    }

    private ComplexBall sum(Ball n, int terms) {
        int d = share.germ().root();
        ComplexBall logN = ComplexBall.of(share.germ().isMeromorphic() ? Ball.zero(precision) : n.log());
        Ball root = d == 1 ? n : n.log().divide(d).exp();
        ComplexBall sum = ComplexBall.zero(precision);
        for (int index = 0; index < terms; index++) {
            List<ComplexBall> polynomial = polynomials.get(index);
            sum = sum.add(BallSeries.of(polynomial.size(), polynomial::get)
                    .at(logN)
                    .multiply(root.pow(-share.power(index) - (long) d)));
        }
        return sum.multiply(share.point().multiplicity());
    }

    @Override
    public Magnitude size(int index, Ball logN) {
        Magnitude sum = Magnitude.ZERO;
        for (int l = polynomial(index).size() - 1; l >= 0; l--) {
            sum = sum.multiply(logN.magnitude()).add(polynomial(index).get(l).magnitude());
        }
        Ball power = ComplexBallAlgebra.ball(share.decay(index), PRECISION)
                .multiply(logN)
                .negate()
                .exp();
        return sum.multiply(power.magnitude()).multiply(share.point().multiplicity());
    }

    @Override
    public double log2Error() {
        List<ComplexBall> all = polynomials.stream().flatMap(List::stream).toList();
        return all.stream()
                        .map(ComplexBall::radius)
                        .reduce(Magnitude.ZERO, Magnitude::max)
                        .log2()
                - all.stream()
                        .map(ComplexBall::magnitude)
                        .reduce(Magnitude.ZERO, Magnitude::max)
                        .log2();
    }
}
