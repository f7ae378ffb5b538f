package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.Feq;
import org.feq.Point;
import org.feq.Value;
import org.feq.error.OutsideMethodException;

/** What {@code eval} prints: f against its series, K_r against the modes, and the others against their equations. */
record FunctionClaims(Draw draw, Feq feq, Verdicts verdicts) {
    private static final Estimate UNKNOWN = Estimate.ZERO.widen(Double.POSITIVE_INFINITY);

    /** Points of Π that lie far out, where a root in Q has turned. */
    static final List<Point> FAR =
            Stream.of("-2+4i", "1.5-3i", "-0.7+0.9i").map(Point::parse).toList();

    static List<Point> circle(double radius) {
        return Stream.of(0.0, 0.9, 1.8, 2.5, -2.1)
                .map(angle -> Estimate.polar(radius, angle).point())
                .toList();
    }

    static Estimate estimate(Value value) {
        return value.value().map(Estimate::of).orElse(UNKNOWN);
    }

    /** Inside a proved disc of convergence, f must have a value. */
    void solution(TaylorTerms exact, double radius, boolean proved, Claim claim) {
        for (Value value : feq.evaluate(Value.Function.F, circle(0.8 * radius), Trial.HIGH)) {
            String what = "f(" + value.point() + ")";
            verdicts.agree(claim, estimate(value), exact.at(Estimate.of(value.point()), radius), what);
            if (proved && value.value().isEmpty()) {
                verdicts.require(claim, false, what + " has no value inside the disc: " + value.problem());
            }
        }
    }

    /** K_1 on each class, and its mean, also where exponents are too close for doubles to show the least. */
    void periodic(JsonNode analysis) {
        List<Point> points = List.of(Point.parse("0"), Point.parse("-7/3"));
        for (JsonNode range : analysis.path("ranges")) {
            int residue = range.get("residue").asInt();
            List<PrintedWave> waves = leastExponents(analysis, residue);
            Estimate mean = waves.stream().map(PrintedWave::mean).reduce(Estimate.ZERO, Estimate::plus);
            verdicts.agree(Claim.MEAN, Estimate.of(range.get("mean")), mean, "the mean on class " + residue);
            if (residue < 3) {
                for (Value value : feq.periodic(1, residue, points, Trial.LOW)) {
                    Estimate rebuilt = waves.stream()
                            .map(wave -> wave.at(Estimate.of(value.point())))
                            .reduce(Estimate.ZERO, Estimate::plus);
                    verdicts.agree(Claim.K, estimate(value), rebuilt, "K1(" + value.point() + ") on class " + residue);
                }
            }
        }
    }

    /** The oscillations of a class whose exponent cannot be told from the least. */
    private static List<PrintedWave> leastExponents(JsonNode spectrum, int residue) {
        List<PrintedWave> waves = PrintedWave.of(spectrum, residue);
        if (waves.size() < 2) {
            return waves;
        }
        JsonNode listed = spectrum.get("classes").get(residue).get("oscillations");
        List<Printed> exponents = IntStream.range(0, waves.size())
                .mapToObj(j -> Printed.of(listed.get(j).get("exponent")))
                .toList();
        return IntStream.range(0, waves.size())
                .filter(j -> exponents.stream().allMatch(other -> !other.isBelow(exponents.get(j))))
                .mapToObj(waves::get)
                .toList();
    }

    /** K_2 = Σ κ_ν A_2(σ_ν) e^(2πiνx), with the printed A_2. */
    void secondPeriodic(JsonNode analysis, JsonNode polynomial) {
        Estimate x = Estimate.of(0.25);
        Estimate rebuilt = PrintedWave.of(analysis, true)
                .withPolynomial(
                        x, Estimate.of(analysis.at("/constants/beta/value")), sigma -> valueOf(polynomial, sigma));
        Value value = feq.periodic(2, 0, List.of(x.point()), Trial.LOW).get(0);
        verdicts.agree(Claim.K, estimate(value), rebuilt, "K2(1/4)");
    }

    private static Estimate valueOf(JsonNode polynomial, Estimate sigma) {
        Estimate value = PrintedExpansion.polynomial(polynomial.get("decimals"), sigma);
        for (JsonNode shift : polynomial.get("shifts")) {
            value = value.times(sigma.plus(Estimate.of(shift.asDouble())));
        }
        return value;
    }

    /** Π, Ψ, Λ and T, for one positive fixed point. */
    void local(JsonNode analysis) {
        Estimate q = Estimate.of(analysis.get("radius"));
        Estimate multiplier = Estimate.of(analysis.get("multiplier"));
        Estimate w = Estimate.polar(0.1 * q.re() / multiplier.re(), 0.7);
        Estimate z = at(Value.Function.PI, w);
        verdicts.agree(
                Claim.CHART,
                at(Value.Function.PI, w.times(multiplier)),
                draw.q().at(z),
                "Pi(mu w) = Q(Pi(w))");
        verdicts.agree(Claim.CHART, at(Value.Function.PSI, z), w, "Psi(Pi(w)) = w");
        if (!draw.q().branched()) {
            Estimate far = Estimate.of(FAR.get(2));
            verdicts.agree(
                    Claim.CHART,
                    at(Value.Function.PI, far),
                    draw.q().at(at(Value.Function.PI, far.over(multiplier))),
                    "Pi at " + far);
        }
        if (draw.isLinear()) {
            lambda(analysis, z, w);
        }
    }

    private void lambda(JsonNode analysis, Estimate z, Estimate w) {
        Estimate x = w.log().over(Estimate.of(analysis.at("/constants/beta/value")));
        Estimate lambda = at(Value.Function.LAMBDA, x);
        double sign = analysis.at("/modes/0/frequency").asText().equals("0") ? 1 : -1;
        verdicts.agree(
                Claim.LAMBDA, at(Value.Function.LAMBDA, x.plus(Estimate.ONE)), lambda.times(sign), "Lambda(x + 1)");
        for (Value coarse : feq.evaluate(Value.Function.LAMBDA, List.of(x.point()), Trial.LOW)) {
            verdicts.agree(Claim.LAMBDA, estimate(coarse), lambda, "Lambda at two precisions");
        }
        // λ_ν falls faster than κ_ν by e^(−π²ν/β), so the modes that κ leaves out do not matter.
        Estimate fourier = Estimate.ZERO;
        for (var mode : feq.spectrum(Trial.HIGH).modes()) {
            Estimate term = Estimate.of(mode.lambda().orElseThrow());
            fourier = fourier.plus(
                    mode.frequency().equals("0") ? term : term.real().times(2));
        }
        verdicts.agree(
                Claim.LAMBDA,
                at(Value.Function.LAMBDA, Estimate.ZERO),
                fourier.widen(1e-7 * fourier.size()),
                "Lambda(0) and its modes");
        if (analysis.get("constants").has("alpha")) {
            Estimate logarithm = at(Value.Function.T, z).log().over(Estimate.of(analysis.at("/constants/alpha/value")));
            verdicts.agree(Claim.LAMBDA, at(Value.Function.F, z), logarithm.plus(lambda), "f = ln T/alpha + Lambda");
        }
    }

    /** The value at an argument that has an error, for a function with |z·f'/f| below 1000. */
    private Estimate at(Value.Function function, Estimate argument) {
        if (!argument.isFinite()) {
            return UNKNOWN;
        }
        try {
            Estimate value = estimate(feq.evaluate(function, List.of(argument.point()), Trial.HIGH + 3)
                    .get(0));
            return argument.error() == 0
                    ? value
                    : value.widen(1000 * value.size() * argument.error() / argument.size());
        } catch (OutsideMethodException refusal) {
            return UNKNOWN;
        }
    }
}
