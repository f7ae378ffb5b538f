package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;

/** The two sides of the theorem of {@code analyze --terms 1}, rebuilt from its JSON and scaled by radius^n. */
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

    /** What the first term of the expansion gives for f_n·radius^n. */
    Estimate firstTerm(long n) {
        Estimate index = Estimate.of((double) n);
        Estimate sum = Estimate.ZERO;
        if (analysis.has("points")) {
            for (JsonNode point : analysis.get("points")) {
                sum = sum.plus(fromPoint(point, index, summands(point, index)));
            }
            return sum;
        }
        for (PrintedWave wave : PrintedWave.of(analysis, n)) {
            Estimate x = radius().over(index).log().over(Estimate.of(analysis.at("/constants/beta/value")));
            sum = sum.plus(wave.at(x).over(index.pow(wave.exponent().plus(Estimate.ONE))));
        }
        for (JsonNode pole : analysis.path("poles")) {
            sum = sum.plus(fromPoint(pole, index, polynomial(pole.get("polynomial"), index)));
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

    /** All terms of a pole, and the first of any other point. */
    private static Estimate summands(JsonNode point, Estimate n) {
        Estimate sum = Estimate.ZERO;
        for (JsonNode term : point.get("terms")) {
            Estimate factor = polynomial(term.get("polynomial"), n.log());
            if (point.has("beta")) {
                // A_1 is a constant.
                Estimate x = Estimate.of(point.get("modulus")).over(n).log().over(Estimate.of(point.get("beta")));
                JsonNode series = point.get("series").get(term.path("series").asInt());
                factor = factor.times(PrintedWave.of(series, false).at(x));
            }
            sum = sum.plus(factor.over(n.pow(Estimate.of(term.get("decay")))));
            if (!point.get("kind").asText().equalsIgnoreCase("pole")) {
                break;
            }
        }
        return sum;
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
