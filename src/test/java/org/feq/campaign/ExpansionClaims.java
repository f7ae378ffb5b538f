package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.feq.Feq;
import org.feq.Term;

/** What {@code analyze} and {@code term} print, against exact terms. */
record ExpansionClaims(Draw draw, Feq feq, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    /** Runs of so many indices meet every residue class of the usual moduli. */
    private static final int RUN = 4;

    private static final int GRID = 64;

    /** No more digits can be checked in doubles. */
    private static final int DOUBLE_DIGITS = 14;

    void check() {
        constants();
        analysis.path("points").forEach(this::point);
        digits();
        terms();
        comparisons();
        theorem();
        analysis.path("ranges").forEach(this::range);
    }

    private Rough radius() {
        return Rough.of(analysis.get("radius"));
    }

    private Rough constant(String name) {
        return Rough.of(analysis.get("constants").get(name).get("value"));
    }

    private void constants() {
        JsonNode constants = analysis.get("constants");
        verdicts.agree(Claim.CONSTANTS, constant("growth").times(radius()), Rough.ONE, "growth");
        if (constants.has("beta")) {
            verdicts.agree(Claim.CONSTANTS, constant("beta").exp(), constant("multiplier"), "beta");
        }
        if (constants.has("factor") && draw.isLinear()) {
            verdicts.agree(Claim.CONSTANTS, constant("factor"), draw.m().at(radius()), "m(q)");
            Rough exponent = constant("factor").abs().log().over(constant("beta"));
            verdicts.agree(Claim.CONSTANTS, constant("exponent"), exponent.times(-1), "s");
        }
        if (constants.has("alpha") && draw.isLinear()) {
            Rough alpha = constant("beta").over(draw.a().at(radius())).times(-1);
            verdicts.agree(Claim.CONSTANTS, constant("alpha"), alpha, "alpha");
        }
        for (JsonNode point : analysis.get("proof").get("points")) {
            Rough image =
                    iterate(Rough.of(point.get("location")), point.get("steps").asInt());
            verdicts.agree(Claim.CONSTANTS, iterate(image, point.get("period").asInt()), image, "a cycle");
        }
    }

    /** The parts of a listed point fit each other, and it lies no nearer than the radius. */
    private void point(JsonNode point) {
        Rough location = Rough.of(point.get("location"));
        Rough modulus = Rough.of(point.get("modulus"));
        Rough turn = Rough.of(point.get("angle")).times(Rough.I).exp();
        verdicts.agree(Claim.POINTS, modulus.times(turn), location, "the modulus and the angle");
        verdicts.require(
                Claim.POINTS,
                !Printed.of(point.get("modulus")).isBelow(Printed.of(analysis.get("radius"))),
                "a point lies inside the disc");
        for (JsonNode term : point.get("terms")) {
            Rough decay = Rough.of(term.get("decay"));
            if (term.has("exactDecay")) {
                Rough exactDecay =
                        Printed.ofExact(term.get("exactDecay").asText()).rough();
                verdicts.agree(Claim.POINTS, decay, exactDecay, "the exact decay");
            }
            if (point.has("beta")) {
                JsonNode series = point.get("series").get(term.get("series").asInt());
                Rough order = Rough.of(term.get("order").asDouble());
                verdicts.agree(
                        Claim.POINTS, decay, Rough.of(series.get("exponent")).plus(order), "the decay");
            }
        }
        if (point.has("beta")) {
            int period = point.get("period").asInt();
            Rough start = iterate(location, point.get("steps").asInt());
            verdicts.agree(Claim.POINTS, iterate(start, period), start, "the cycle");
            verdicts.agree(
                    Claim.POINTS,
                    slope(start, period),
                    Rough.of(point.get("beta")).exp(),
                    "the multiplier");
        }
    }

    /** The derivative of an iterate of Q by a central difference, whose error is a generous guess. */
    private Rough slope(Rough z, int steps) {
        Rough h = Rough.of(1e-6 * z.size());
        Rough centre = new Rough(z.re(), z.im(), 0);
        Rough slope = iterate(centre.plus(h), steps)
                .minus(iterate(centre.minus(h), steps))
                .over(h.times(2));
        return slope.widen(1e-5 * slope.size());
    }

    private Rough iterate(Rough z, int steps) {
        return steps == 0 ? z : iterate(draw.q().at(z), steps - 1);
    }

    /** Without a warning, each radius and the tail are at most 10^−D of the largest mode. */
    private void digits() {
        List<PrintedWave> waves = LongStream.range(0, analysis.path("modulus").asInt(1))
                .mapToObj(n -> PrintedWave.of(analysis, n))
                .flatMap(List::stream)
                .toList();
        if (!analysis.get("warnings").isEmpty() || waves.isEmpty()) {
            return;
        }
        double goal =
                Math.pow(10, -Math.min(DOUBLE_DIGITS, analysis.get("digits").asInt()))
                        * waves.stream()
                                .flatMap(wave -> wave.lines().stream())
                                .mapToDouble(line -> line.kappa().size())
                                .max()
                                .orElseThrow();
        for (PrintedWave wave : waves) {
            verdicts.require(Claim.DIGITS, wave.tail() <= goal, "a tail of " + wave.tail() + " exceeds " + goal);
            // The error of a rough number holds the radii of both parts.
            wave.lines()
                    .forEach(line -> verdicts.require(
                            Claim.DIGITS, line.kappa().error() <= 2.1 * goal, line.kappa() + " misses " + goal));
        }
    }

    /** A run of asymptotic enclosures from each start. */
    static List<Term> enclose(Feq feq, int digits, long... starts) {
        return feq.terms(
                LongStream.of(starts)
                        .flatMap(start -> LongStream.range(start, start + RUN))
                        .mapToObj(BigInteger::valueOf)
                        .toList(),
                digits,
                Term.Method.ASYMPTOTIC);
    }

    private void terms() {
        for (Term term : enclose(feq, Audit.LOW, 0, 20, TaylorTerms.LAST + 1 - RUN)) {
            int n = term.n().intValue();
            verdicts.agree(Claim.TERMS, Printed.of(term.value()), exact.all().get(n), "term " + n);
            verdicts.agree(
                    Claim.TERMS, Rough.of(term.scaled().orElseThrow()), exact.scaled(n, radius()), "scaled " + n);
        }
        for (JsonNode residueClass : analysis.path("classes")) {
            int modulus = analysis.get("modulus").asInt();
            exact.all()
                    .tailMap(residueClass.path("vanishesFrom").asInt(Integer.MAX_VALUE))
                    .forEach((n, term) -> {
                        if (Math.floorMod(n, modulus)
                                == residueClass.get("residue").asInt()) {
                            verdicts.agree(Claim.TERMS, term, Printed.ofExact("0"), "vanishing term " + n);
                        }
                    });
        }
    }

    private void comparisons() {
        for (JsonNode comparison : analysis.get("comparisons")) {
            int n = comparison.get("n").asInt();
            Rough scaled = exact.scaled(n, radius());
            verdicts.agree(
                    Claim.TERMS,
                    Printed.of(comparison.get("value")),
                    exact.all().get(n),
                    "compared " + n);
            comparison.get("approximations").forEach(approximation -> approximation(n, scaled, approximation));
        }
    }

    private void approximation(int n, Rough scaled, JsonNode approximation) {
        int terms = approximation.get("terms").asInt();
        String what = " of " + terms + " terms at " + n;
        Rough sum = Rough.of(approximation.get("scaled"));
        verdicts.agree(Claim.THEOREM, sum, new PrintedExpansion(analysis).firstTerms(n, terms), "the sum" + what);
        if (analysis.has("points")) {
            verdicts.agree(Claim.POINTS, sum, new PrintedExpansion(analysis).byPoints(n, terms), "the points" + what);
        }
        verdicts.agree(Claim.THEOREM, Rough.of(approximation.get("error")), scaled.minus(sum), "the error" + what);
        if (approximation.has("bound")) {
            verdicts.atMost(
                    Claim.THEOREM, scaled.minus(sum), approximation.get("bound").asDouble(), "the bound" + what);
        }
    }

    /** At its first indices and far out, where it is sharp. Enclosures stand in for exact terms that are too long. */
    private void theorem() {
        JsonNode theorem = analysis.get("theorem");
        long from = Math.max(
                1,
                new BigInteger(theorem.get("from").asText())
                        .min(BigInteger.TEN.pow(15))
                        .longValue());
        exact.all().tailMap((int) Math.min(from, Integer.MAX_VALUE)).keySet().stream()
                .limit(4 * RUN)
                .forEach(n -> theoremAt(n, exact.scaled(n, radius())));
        List<Term> far = enclose(feq, Audit.HIGH, from, 100_000 + from);
        far.forEach(
                term -> theoremAt(term.n().longValue(), Rough.of(term.scaled().orElseThrow())));
        for (Term coarse : enclose(feq, Audit.LOW, 100_000 + from)) {
            Term fine = far.stream()
                    .filter(term -> term.n().equals(coarse.n()))
                    .findFirst()
                    .orElseThrow();
            verdicts.agree(Claim.PRECISIONS, Printed.of(coarse.value()), Printed.of(fine.value()), "term " + fine.n());
        }
    }

    private void theoremAt(long n, Rough scaled) {
        PrintedExpansion expansion = new PrintedExpansion(analysis);
        Rough sum = expansion.firstTerms(n, analysis.at("/theorem/terms").asInt());
        verdicts.atMost(Claim.THEOREM, scaled.minus(sum), expansion.bound(n), "the theorem at " + n);
    }

    /** The mean, the period and the extremes of the K_1 that the modes give. */
    private void range(JsonNode range) {
        List<PrintedWave> waves = PrintedWave.of(analysis, range.get("residue").asInt());
        if (waves.size() > 1 && waves.get(0).exponent().meets(waves.get(1).exponent())) {
            // Doubles do not show which exponent is the least; FunctionClaims compares exactly.
            return;
        }
        PrintedWave wave = waves.get(0);
        verdicts.agree(Claim.MEAN, Rough.of(range.get("mean")), wave.mean(), "the mean");
        if (!range.has("period")) {
            return;
        }
        double step = range.get("period").asDouble() / GRID;
        Rough start = wave.at(Rough.of(0.3));
        verdicts.agree(Claim.RANGE, wave.at(Rough.of(0.3 + GRID * step)), start, "the period");
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < GRID; j++) {
            double value = wave.at(Rough.of(j * step)).re();
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        // An extreme is within step/2 of the grid, so at most this far beyond the grid's.
        double beyond = wave.curvature() * step * step / 8;
        double error = beyond / 2 + 4 * start.error();
        if (range.has("minimum")) {
            verdicts.agree(
                    Claim.RANGE,
                    Rough.of(range.get("minimum")),
                    new Rough(least - beyond / 2, 0, error),
                    "the minimum");
            verdicts.agree(
                    Claim.RANGE,
                    Rough.of(range.get("maximum")),
                    new Rough(greatest + beyond / 2, 0, error),
                    "the maximum");
        }
    }
}
