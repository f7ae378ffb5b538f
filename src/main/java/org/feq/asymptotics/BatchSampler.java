package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.ComplexBall;
import org.feq.ball.Mag;
import org.feq.batch.Batch;
import org.feq.batch.Lanes;
import org.feq.dynamics.LocalBatches;
import org.feq.dynamics.ResonantTerm;

/** The samples on a {@link Ray}, a batch of neighbours at a time. */
final class BatchSampler {
    private final LocalBatches functions;
    private final Lanes lanes;
    private final int precision;
    private final Geometric points;
    private final Geometric factors;
    private final List<ComplexBall> resonant;

    /** The terms of a progression: the first of each batch, and the ratios to it. */
    private record Geometric(List<ComplexBall> firsts, Batch ratios) {
        static Geometric of(ComplexBall first, ComplexBall ratio, Lanes lanes) {
            List<ComplexBall> ratios = Progression.from(ComplexBall.one(ratio.precision()), ratio, lanes.width() + 1);
            return new Geometric(
                    Progression.from(first, ratios.get(lanes.width()), lanes.batches()),
                    Batch.of(ratios.subList(0, lanes.width())));
        }

        Batch batch(int index) {
            return Batch.of(firsts.get(index)).multiply(ratios, Mag.ZERO);
        }
    }

    BatchSampler(LocalBatches functions, ResonantTerm resonance, Ray ray, Lanes lanes) {
        this.functions = functions;
        this.lanes = lanes;
        precision = ray.step().precision();
        points = Geometric.of(ray.firstPoint(), ray.pointRatio(), lanes);
        factors = Geometric.of(ray.firstFactor(), ray.factorRatio(), lanes);
        resonant = resonantParts(resonance, ray, lanes.count());
    }

    /** b_k E(w_j) times the factor is a constant plus a multiple of w_j^−ε, so its differences are a progression. */
    private static List<ComplexBall> resonantParts(ResonantTerm resonance, Ray ray, int count) {
        ComplexBall first = resonance.at(ray.logPoint(0)).multiply(ray.firstFactor());
        ComplexBall second =
                resonance.at(ray.logPoint(1)).multiply(ray.firstFactor()).multiply(ray.factorRatio());
        ComplexBall ratio = resonance.miss().multiply(ray.step()).negate().exp();
        List<ComplexBall> parts = new ArrayList<>(List.of(first));
        for (ComplexBall difference : Progression.from(second.subtract(first), ratio, count - 1)) {
            parts.add(parts.get(parts.size() - 1).add(difference));
        }
        return parts;
    }

    /** The samples of a batch; not finite where batches fail. */
    List<ComplexBall> batch(int index) {
        Batch values = functions.singularPart(points.batch(index)).multiply(factors.batch(index), Mag.ZERO);
        List<ComplexBall> samples = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(index); lane++) {
            samples.add(values.get(lane, precision).subtract(resonant.get(lanes.first(index) + lane)));
        }
        return samples;
    }
}
