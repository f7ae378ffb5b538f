package org.feq.dynamics.germ;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Iteration;

/**
 * The proof that f(ζ e^−t) = Σ_k (ln t)^k X_k(u) for |t| ≤ τ and |arg t| &lt; π, where u = t^{1/d}, each X_k has at most
 * a pole at u = 0, and Σ_k |X_k| ≤ M on the circle |t| = τ. See docs/points.md#poles-and-branch-points.
 */
public final class LocalGerm implements SingularForm {
    private static final int LARGEST_ROOT = 360;
    private static final int LARGEST_POLE = 200;
    private static final double WIDEST = 2;
    private static final double SHRINK = 0.7;

    /** The t of the base point: a large one keeps doubles accurate, and a small one serves a crowded ζ. */
    private static final double[] BASES = {0x1p-10, 0x1p-26};

    /** The program, the step at which L is taken from the basin, f, and whether f depends on a choice of branch. */
    private record Draft(Tape tape, int inner, Puiseux f, boolean branches) {
        int root() {
            return f.parts().get(0).exponents().root();
        }
    }

    private final GermSource source;
    private final Draft draft;
    private final double rootRadius;
    private final double bound;

    private LocalGerm(GermSource source, Draft draft, double rootRadius, double bound) {
        this.source = source;
        this.draft = draft;
        this.rootRadius = rootRadius;
        this.bound = bound;
    }

    /** The proof, on as large a disc as is found; empty if f is of another form there, or the covers fail. */
    public static Optional<LocalGerm> of(LiftedSolution f, GermSource source) {
        double tau = WIDEST;
        for (double base : BASES) {
            Optional<Draft> draft = draft(f, source, base);
            for (; draft.isPresent() && tau > 4 * base; tau *= SHRINK) {
                double radius = Math.pow(tau, 1.0 / draft.get().root());
                double bound = prove(f, draft.get(), radius);
                if (Double.isFinite(bound) && (!draft.get().branches || joins(f, source, base, tau))) {
                    return Optional.of(new LocalGerm(source, draft.get(), radius, bound))
                            .filter(germ -> germ.lowestOrder() >= -LARGEST_POLE * germ.root());
                }
            }
        }
        return Optional.empty();
    }

    /** Starts with d = 1, and raises d until every root has a place. */
    private static Optional<Draft> draft(LiftedSolution f, GermSource source, double base) {
        for (long root = 1; root > 0 && root <= LARGEST_ROOT; ) {
            try {
                return Optional.of(draft(f, source, base, (int) root));
            } catch (PuiseuxAlgebra.Unfit unfit) {
                root *= unfit.factor;
            }
        }
        return Optional.empty();
    }

    private static Draft draft(LiftedSolution f, GermSource source, double base, int root) {
        Iteration iteration = f.basin().iteration();
        ComplexBall point = source.location().at(Tape.PRECISION);
        ComplexBall u =
                ComplexBall.of(Ball.of(base, Tape.PRECISION).log().divide(root).exp());
        Tape tape = new Tape(f.basin(), u, point);
        PuiseuxAlgebra algebra = new PuiseuxAlgebra(tape, root);
        Puiseux start = algebra.variable();
        Puiseux z = start;
        Puiseux sum = algebra.constant(Rational.ZERO);
        Puiseux weight = algebra.one();
        for (int step = 0; step <= source.steps() && source.vanishing().isPresent(); step++) {
            SingularWalk walk = new SingularWalk(
                    algebra,
                    step == source.steps() ? source.vanishing() : Optional.empty(),
                    iteration.orbit(new ComplexBallAlgebra(Tape.PRECISION), point, step));
            sum = algebra.add(
                    sum, algebra.multiply(weight, walk.of(iteration.forcing().expr(), z)));
            weight = algebra.multiply(weight, walk.of(iteration.factor().expr(), z));
            z = walk.of(iteration.inner().expr(), z);
        }
        Puiseux linear = algebra.add(sum, algebra.multiply(weight, algebra.solve(z)));
        Puiseux lifted = f.apply(
                algebra,
                start,
                source.vanishing().isPresent() ? linear : algebra.vanishing(linear, 1),
                x -> algebra.log(x, toBall(f.logOfBase(point, base))));
        return new Draft(tape, z.parts().get(0).step(), lifted, algebra.choseBranch());
    }

    private static ComplexBall toBall(Disc disc) {
        return disc.isFinite() ? disc.toBall(Tape.PRECISION) : ComplexBall.indeterminate(Tape.PRECISION);
    }

    /** M, if the tape holds on the circle, and a disc around the arguments of L there lies in the basin. */
    private static double prove(LiftedSolution f, Draft draft, double radius) {
        Tape tape = draft.tape;
        Disc centre = Disc.of(tape.value(draft.inner)).centre();
        double[] spread = {0};
        double bound = Cover.supOnCircle(
                Disc.ZERO,
                radius,
                u -> tape.onDisc(u)
                        .map(values -> {
                            spread[0] = Math.max(
                                    spread[0],
                                    values.get(draft.inner).subtract(centre).upper());
                            return Disc.up(draft.f.parts().stream()
                                    .mapToDouble(part -> values.get(part.step()).upper())
                                    .sum());
                        })
                        .orElse(Double.NaN));
        if (!Double.isFinite(bound) || !Double.isFinite(spread[0])) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.isFinite(Cover.supOnDisc(spread[0], y -> f.basin().bound(y.add(centre))))
                ? bound
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the basin's branch is analytic from the base point to t = τ, so that it is the germ's all the way. */
    private static boolean joins(LiftedSolution f, GermSource source, double base, double tau) {
        Disc point = Disc.of(source.location().at(64));
        Cell segment = new Cell(base, tau, 0, 0);
        return Cover.sup(
                        segment,
                        base / 4096,
                        t -> f.isAnalytic(point.multiply(t.negate().exp())) ? 0 : Double.NaN)
                == 0;
    }

    @Override
    public ComplexBall location(int precision) {
        return source.location().at(precision);
    }

    @Override
    public boolean isReal() {
        return source.location().isReal();
    }

    @Override
    public int steps() {
        return source.steps();
    }

    @Override
    public double rootRadius() {
        return rootRadius;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public List<Exponents> exponents() {
        return draft.f.parts().stream().map(Puiseux.Part::exponents).toList();
    }

    /** The coefficient of u^i errs by about 2^−bits M τ^{−i/d}. */
    @Override
    public List<List<ComplexBall>> coefficients(int count, int bits) {
        int lowest = lowestOrder();
        int precision = 2 * bits + 8 * Math.abs(lowest) + 4 * count + 64;
        Function<ComplexBall, List<ComplexBall>> run =
                draft.tape.onBalls(source.location().at(precision));
        Magnitude size = Ball.of(rootRadius, 64).pow(-lowest).magnitude().multiply(bound);
        List<List<ComplexBall>> all = new TrapezoidRule(rootRadius, size, bits, precision)
                .coefficients(count, Math.max(count, Math.abs(lowest)), u -> {
                    List<ComplexBall> values = run.apply(u);
                    ComplexBall shift = u.pow(-lowest);
                    return draft.f.parts().stream()
                            .map(part -> values.get(part.step()).multiply(shift))
                            .toList();
                });
        return source.location().isReal()
                ? all.stream()
                        .map(list ->
                                list.stream().map(x -> ComplexBall.of(x.re())).toList())
                        .toList()
                : all;
    }
}
