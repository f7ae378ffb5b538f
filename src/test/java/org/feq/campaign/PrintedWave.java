package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One K_1, rebuilt from the JSON: κ_0 + 2 Re Σ κ_ν e^(2πiνx), up to the tail. */
record PrintedWave(Rough exponent, List<Line> lines, double tail) {
    /** A mode, which stands for its conjugate too unless its frequency is printed as 0. */
    record Line(Rough frequency, Rough kappa, boolean paired) {}

    /** The oscillations on the class of n, the least exponent first; none if it vanishes, or has no modes. */
    static List<PrintedWave> of(JsonNode spectrum, long n) {
        JsonNode residueClass = spectrum.path("classes")
                .path((int) (n % Math.max(1, spectrum.path("modulus").asInt())));
        List<PrintedWave> waves = new ArrayList<>();
        for (JsonNode oscillation : spectrum.has("modes") ? List.of(spectrum) : residueClass.path("oscillations")) {
            waves.add(of(oscillation, true));
        }
        return waves;
    }

    /** A class of n has a real wave, and lists one mode of each conjugate pair; a single point lists all. */
    static PrintedWave of(JsonNode oscillation, boolean real) {
        List<Line> lines = new ArrayList<>();
        for (JsonNode mode : oscillation.get("modes")) {
            boolean paired =
                    mode.has("frequencyBall") || !mode.get("frequency").asText().equals("0");
            lines.add(new Line(frequency(mode), Rough.of(mode), real && paired));
        }
        return new PrintedWave(
                Rough.of(oscillation.get("exponent")),
                lines,
                oscillation.get("tail").asDouble());
    }

    static Rough frequency(JsonNode mode) {
        return mode.has("frequencyBall")
                ? Rough.of(mode.get("frequencyBall"))
                : Printed.ofExact(mode.get("frequency").asText()).rough();
    }

    Rough at(Rough x) {
        return weighted(x, frequency -> Rough.ONE).widen(tail);
    }

    /** The listed modes at a real x, each times a weight that depends on its frequency. */
    Rough weighted(Rough x, UnaryOperator<Rough> weight) {
        Rough sum = Rough.ZERO;
        for (Line line : lines) {
            Rough term = line.kappa
                    .times(weight.apply(line.frequency))
                    .times(Rough.TWO_PI_I.times(line.frequency).times(x).exp());
            sum = sum.plus(line.paired ? term.real().times(2) : term);
        }
        return sum;
    }

    /**
     * Σ κ_ν A(σ_ν) e^(2πiνx). The omitted modes fall geometrically, so A at twice the last frequency makes up for its
     * growth.
     */
    Rough withPolynomial(Rough x, Rough beta, UnaryOperator<Rough> polynomial) {
        UnaryOperator<Rough> weight = frequency ->
                polynomial.apply(exponent.plus(Rough.TWO_PI_I.over(beta).times(frequency)));
        double last =
                lines.stream().mapToDouble(line -> line.frequency.size()).max().orElse(0);
        return weighted(x, weight)
                .widen(tail * weight.apply(Rough.of(2 * last + 2)).size());
    }

    /** The modes whose frequency cannot be told from 0. */
    Rough mean() {
        return weighted(Rough.ZERO, frequency -> frequency.meets(Rough.ZERO) ? Rough.ONE : Rough.ZERO)
                .widen(tail);
    }

    /** At least the second derivative of the listed modes. */
    double curvature() {
        return lines.stream()
                .mapToDouble(line -> 2 * line.kappa.size() * Math.pow(2 * Math.PI * line.frequency.re(), 2))
                .sum();
    }
}
