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
    private static final Rough UNKNOWN = Rough.ZERO.widen(Double.POSITIVE_INFINITY);

    /** Points of Π that lie far out, where a root in Q has turned. */
    static final List<Point> FAR =
            Stream.of("-2+4i", "1.5-3i", "-0.7+0.9i").map(Point::parse).toList();

    static List<Point> circle(double radius) {
        return Stream.of(0.0, 0.9, 1.8, 2.5, -2.1)
                .map(angle -> Rough.polar(radius, angle).point())
                .toList();
    }

    static Rough rough(Value value) {
        return value.value().map(Rough::of).orElse(UNKNOWN);
    }

    /** Inside a proved disc of convergence, f must have a value. */
    void solution(TaylorTerms exact, double radius, boolean proved, Claim claim) {
        for (Value value : feq.evaluate(Value.Function.F, circle(0.8 * radius), Audit.HIGH)) {
            String what = "f(" + value.point() + ")";
            verdicts.agree(claim, rough(value), exact.at(Rough.of(value.point()), radius), what);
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
            Rough mean = waves.stream().map(PrintedWave::mean).reduce(Rough.ZERO, Rough::plus);
            verdicts.agree(Claim.MEAN, Rough.of(range.get("mean")), mean, "the mean on class " + residue);
            if (residue < 3) {
                for (Value value : feq.periodic(1, residue, points, Audit.LOW)) {
                    Rough rebuilt = waves.stream()
                            .map(wave -> wave.at(Rough.of(value.point())))
                            .reduce(Rough.ZERO, Rough::plus);
                    verdicts.agree(Claim.K, rough(value), rebuilt, "K1(" + value.point() + ") on class " + residue);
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
        Rough x = Rough.of(0.25);
        Rough rebuilt = PrintedWave.of(analysis, true)
                .withPolynomial(x, Rough.of(analysis.at("/constants/beta/value")), sigma -> valueOf(polynomial, sigma));
        Value value = feq.periodic(2, 0, List.of(x.point()), Audit.LOW).get(0);
        verdicts.agree(Claim.K, rough(value), rebuilt, "K2(1/4)");
    }

    /** The value of a printed A_r. */
    static Rough valueOf(JsonNode polynomial, Rough sigma) {
        Rough value = PrintedExpansion.polynomial(polynomial.get("decimals"), sigma);
        for (JsonNode shift : polynomial.get("shifts")) {
            value = value.times(sigma.plus(Rough.of(shift.asDouble())));
        }
        return value;
    }

    /** Π, Ψ, Λ and T, for one positive fixed point. */
    void local(JsonNode analysis) {
        Rough q = Rough.of(analysis.get("radius"));
        Rough multiplier = Rough.of(analysis.get("multiplier"));
        Rough w = Rough.polar(0.1 * q.re() / multiplier.re(), 0.7);
        Rough z = at(Value.Function.PI, w);
        verdicts.agree(
                Claim.CHART,
                at(Value.Function.PI, w.times(multiplier)),
                draw.q().at(z),
                "Pi(mu w) = Q(Pi(w))");
        verdicts.agree(Claim.CHART, at(Value.Function.PSI, z), w, "Psi(Pi(w)) = w");
        if (!draw.q().branched()) {
            Rough far = Rough.of(FAR.get(2));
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

    private void lambda(JsonNode analysis, Rough z, Rough w) {
        Rough x = w.log().over(Rough.of(analysis.at("/constants/beta/value")));
        Rough lambda = at(Value.Function.LAMBDA, x);
        double sign = analysis.at("/modes/0/frequency").asText().equals("0") ? 1 : -1;
        verdicts.agree(Claim.LAMBDA, at(Value.Function.LAMBDA, x.plus(Rough.ONE)), lambda.times(sign), "Lambda(x + 1)");
        for (Value coarse : feq.evaluate(Value.Function.LAMBDA, List.of(x.point()), Audit.LOW)) {
            verdicts.agree(Claim.LAMBDA, rough(coarse), lambda, "Lambda at two precisions");
        }
        // λ_ν falls faster than κ_ν by e^(−π²ν/β), so the modes that κ leaves out do not matter.
        Rough fourier = Rough.ZERO;
        for (var mode : feq.spectrum(Audit.HIGH).modes()) {
            Rough term = Rough.of(mode.lambda().orElseThrow());
            fourier = fourier.plus(
                    mode.frequency().equals("0") ? term : term.real().times(2));
        }
        verdicts.agree(
                Claim.LAMBDA,
                at(Value.Function.LAMBDA, Rough.ZERO),
                fourier.widen(1e-7 * fourier.size()),
                "Lambda(0) and its modes");
        if (analysis.get("constants").has("alpha")) {
            Rough logarithm = at(Value.Function.T, z).log().over(Rough.of(analysis.at("/constants/alpha/value")));
            verdicts.agree(Claim.LAMBDA, at(Value.Function.F, z), logarithm.plus(lambda), "f = ln T/alpha + Lambda");
        }
    }

    /** The value at an argument that has an error, for a function with |z·f'/f| below 1000. */
    private Rough at(Value.Function function, Rough argument) {
        if (!argument.isFinite()) {
            return UNKNOWN;
        }
        try {
            Rough value = rough(feq.evaluate(function, List.of(argument.point()), Audit.HIGH + 3)
                    .get(0));
            return argument.error() == 0
                    ? value
                    : value.widen(1000 * value.size() * argument.error() / argument.size());
        } catch (OutsideMethodException refusal) {
            return UNKNOWN;
        }
    }
}
