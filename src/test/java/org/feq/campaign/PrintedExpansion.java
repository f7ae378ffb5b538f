package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import org.feq.Estimate;

/** The two sides of the theorem of {@code analyze}, rebuilt from its JSON and scaled by radius^n. */
record PrintedExpansion(JsonNode analysis) {
    /** The right side. */
    double bound(long n) {
        JsonNode theorem = analysis.get("theorem");
        double decay;
        if (theorem.has("decay")) {
            decay = Math.pow((double) n, -Estimate.of(theorem.get("decay")).re())
                    * Math.pow(Math.log((double) n), theorem.path("logPower").asInt());
        } else if (theorem.has("outerRadius")) {
            decay = Math.pow(radius().re() / theorem.get("outerRadius").asDouble(), (double) n);
        } else {
            decay = Math.pow((double) n, -Estimate.of(analysis.get("exponent")).re() - 2);
        }
        return 1.000001 * theorem.get("constant").asDouble() * decay;
    }

    /** What the first terms of the expansion give for f_n·radius^n; just one unless it is stated by points. */
    Estimate firstTerms(long n, int count) {
        if (analysis.get("theorem").has("decay")) {
            return byPoints(n, count);
        }
        Estimate index = Estimate.of((double) n);
        Estimate sum = Estimate.ZERO;
        for (PrintedWave wave : PrintedWave.of(analysis, n)) {
            Estimate x = radius().over(index).log().over(Estimate.of(analysis.at("/constants/beta/value")));
            sum = sum.plus(wave.at(x).over(index.pow(wave.exponent().plus(Estimate.ONE))));
        }
        for (JsonNode pole : analysis.path("poles")) {
            sum = sum.plus(fromPoint(pole, index, polynomial(pole.get("polynomial"), index)));
        }
        return sum;
    }

    /** The same from the list of points, which is printed beside the classes or the poles too. */
    Estimate byPoints(long n, int count) {
        Estimate index = Estimate.of((double) n);
        Estimate sum = Estimate.ZERO;
        for (JsonNode point : analysis.get("points")) {
            sum = sum.plus(fromPoint(point, index, summands(point, index, count)));
        }
        return sum;
    }

    private Estimate radius() {
        return Estimate.of(analysis.get("radius"));
    }

    /** (radius/ζ)^n times a factor, and its conjugate if ζ is not real. */
    private Estimate fromPoint(JsonNode point, Estimate n, Estimate factor) {
        Estimate location = Estimate.of(point.get("location"));
        Estimate term = factor.times(radius().over(location).pow(n));
        return location.im() == 0 ? term : term.plus(term.conjugate());
    }

    /** All terms of a pole, and the first ones of any other point. */
    private static Estimate summands(JsonNode point, Estimate n, int count) {
        boolean pole = point.get("kind").asText().matches("pole|polar_part");
        Estimate sum = Estimate.ZERO;
        for (int r = 0; r < point.get("terms").size() && (pole || r < count); r++) {
            JsonNode term = point.get("terms").get(r);
            Estimate factor =
                    point.has("beta") ? oscillation(point, term, n) : polynomial(term.get("polynomial"), n.log());
            sum = sum.plus(factor.over(n.pow(Estimate.of(term.get("decay")))));
        }
        return sum;
    }

    private static Estimate oscillation(JsonNode point, JsonNode term, Estimate n) {
        Estimate beta = Estimate.of(point.get("beta"));
        Estimate x = Estimate.of(point.get("modulus")).over(n).log().over(beta);
        return PrintedWave.of(point.get("series").get(term.path("series").asInt()), false)
                .withPolynomial(x, beta, sigma -> polynomial(term.get("polynomial"), sigma));
    }

    /** From its coefficients, the constant one first. */
    static Estimate polynomial(JsonNode coefficients, Estimate x) {
        Estimate value = Estimate.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            value = value.times(x).plus(Estimate.of(coefficients.get(k)));
        }
        return value;
    }
}
