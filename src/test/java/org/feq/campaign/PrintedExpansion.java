package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The two sides of the theorem of {@code analyze}, rebuilt from its JSON and scaled by radius^n. */
record PrintedExpansion(JsonNode analysis) {
    /** The right side. */
    double bound(long n) {
        JsonNode theorem = analysis.get("theorem");
        double decay;
        if (theorem.has("decay")) {
            decay = Math.pow((double) n, -Rough.of(theorem.get("decay")).re())
                    * Math.pow(Math.log((double) n), theorem.path("logPower").asInt());
        } else if (theorem.has("outerRadius")) {
            decay = Math.pow(radius().re() / theorem.get("outerRadius").asDouble(), (double) n);
        } else {
            decay = Math.pow((double) n, -Rough.of(analysis.get("exponent")).re() - 2);
        }
        return 1.000001 * theorem.get("constant").asDouble() * decay;
    }

    /** What the first terms of the expansion give for f_n·radius^n; just one unless it is stated by points. */
    Rough firstTerms(long n, int count) {
        if (analysis.get("theorem").has("decay")) {
            return byPoints(n, count);
        }
        Rough index = Rough.of((double) n);
        Rough sum = Rough.ZERO;
        for (PrintedWave wave : PrintedWave.of(analysis, n)) {
            Rough x = radius().over(index).log().over(Rough.of(analysis.at("/constants/beta/value")));
            sum = sum.plus(wave.at(x).over(index.pow(wave.exponent().plus(Rough.ONE))));
        }
        for (JsonNode pole : analysis.path("poles")) {
            sum = sum.plus(fromPoint(pole, index, polynomial(pole.get("polynomial"), index)));
        }
        return sum;
    }

    /** The same from the list of points, which is printed beside the classes or the poles too. */
    Rough byPoints(long n, int count) {
        Rough index = Rough.of((double) n);
        Rough sum = Rough.ZERO;
        for (JsonNode point : analysis.get("points")) {
            sum = sum.plus(fromPoint(point, index, summands(point, index, count)));
        }
        return sum;
    }

    /** What each mode of a first term, and each coefficient at a pole or a branch point, adds without the powers of n. */
    List<Rough> ripples(long n) {
        Rough index = Rough.of((double) n);
        List<Rough> ripples = new ArrayList<>();
        for (JsonNode point : analysis.get("points")) {
            if (!point.has("beta")) {
                point.findValues("polynomial")
                        .forEach(coefficients ->
                                coefficients.forEach(c -> ripples.add(fromPoint(point, index, Rough.of(c)))));
                continue;
            }
            Rough x = Rough.of(point.get("modulus")).over(index).log().over(Rough.of(point.get("beta")));
            boolean real = Rough.of(point.get("location")).im() == 0;
            for (PrintedWave.Line line :
                    PrintedWave.of(point.at("/series/0"), real).lines()) {
                Rough mode = new PrintedWave(Rough.ZERO, List.of(line), 0).at(x);
                ripples.add(fromPoint(point, index, mode.times(Rough.of(point.at("/terms/0/polynomial/0")))));
            }
        }
        return ripples;
    }

    private Rough radius() {
        return Rough.of(analysis.get("radius"));
    }

    /** (radius/ζ)^n times a factor, and its conjugate if ζ is not real. */
    private Rough fromPoint(JsonNode point, Rough n, Rough factor) {
        Rough location = Rough.of(point.get("location"));
        Rough term = factor.times(radius().over(location).pow(n));
        return location.im() == 0 ? term : term.plus(term.conjugate());
    }

    /** All terms of a pole, and the first ones of any other point. */
    private static Rough summands(JsonNode point, Rough n, int count) {
        boolean pole = point.get("kind").asText().matches("pole|polar_part");
        Rough sum = Rough.ZERO;
        for (int r = 0; r < point.get("terms").size() && (pole || r < count); r++) {
            JsonNode term = point.get("terms").get(r);
            Rough factor =
                    point.has("beta") ? oscillation(point, term, n) : polynomial(term.get("polynomial"), n.log());
            sum = sum.plus(factor.over(n.pow(Rough.of(term.get("decay")))));
        }
        return sum;
    }

    private static Rough oscillation(JsonNode point, JsonNode term, Rough n) {
        Rough beta = Rough.of(point.get("beta"));
        Rough x = Rough.of(point.get("modulus")).over(n).log().over(beta);
        return PrintedWave.of(point.get("series").get(term.path("series").asInt()), false)
                .withPolynomial(x, beta, sigma -> polynomial(term.get("polynomial"), sigma));
    }

    /** From its coefficients, the constant one first. */
    static Rough polynomial(JsonNode coefficients, Rough x) {
        Rough value = Rough.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            value = value.times(x).plus(Rough.of(coefficients.get(k)));
        }
        return value;
    }
}
