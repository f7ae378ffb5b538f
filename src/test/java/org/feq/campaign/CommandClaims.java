package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feq.Feq;

/** The other commands repeat the proofs, so each equation gets one of them. */
record CommandClaims(Draw draw, Feq feq, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    /** {@code verify} and {@code report} take several times as long as all the rest of an audit, so they come once in so many. */
    private static final int VERIFY_EVERY = 19;

    private static final int REPORT_EVERY = 59;

    /** A command, and the claim that a refusal or a fault of it counts for. */
    record Check(Claim claim, Runnable run) {}

    /** The commands take turns. Their number shares no factor with that of the classes, so all pairs meet. */
    Check of(long seed) {
        WordingClaims wording = new WordingClaims(draw, feq, analysis, exact, verdicts);
        List<Check> checks = List.of(
                new Check(Claim.WORDING, wording::text),
                new Check(Claim.COMMANDS, this::term),
                new Check(Claim.COMMANDS, this::eval),
                new Check(Claim.POLYNOMIALS, this::polynomials),
                new Check(Claim.WORDING, wording::text),
                new Check(Claim.COMMANDS, this::spectrum),
                new Check(Claim.WORDING, wording::oeis));
        if (Math.floorMod(seed + 1, REPORT_EVERY) == 0) {
            return new Check(Claim.COMMANDS, this::report);
        }
        return Math.floorMod(seed + 1, VERIFY_EVERY) == 0
                ? new Check(Claim.COMMANDS, this::verify)
                : checks.get(Math.floorMod(seed, checks.size()));
    }

    /** A long range is summed by a polynomial in n, and a few indices are not. */
    private void term() {
        Map<Long, Printed> expected = new HashMap<>();
        exact.all().forEach((n, term) -> expected.put((long) n, term));
        ExpansionClaims.enclose(feq, Audit.LOW, 1_000_000, 1_000_096)
                .forEach(term -> expected.put(term.n().longValue(), Printed.of(term.value())));
        for (JsonNode term : Command.json(draw.plain(), "term --n 90..93,1000000..1000099 --digits 8")
                .get("terms")) {
            long n = term.get("n").asLong();
            if (expected.containsKey(n)) {
                verdicts.agree(Claim.COMMANDS, Printed.of(term.get("value")), expected.get(n), "term " + n);
            }
            if (term.has("exact") && n <= TaylorTerms.LAST) {
                verdicts.agree(
                        Claim.COMMANDS,
                        Printed.ofExact(term.get("exact").asText()),
                        expected.get(n),
                        "exact term " + n);
            }
        }
    }

    private void eval() {
        double radius = Rough.of(analysis.get("radius")).re();
        Rough z = Rough.polar(0.7 * radius, 1);
        JsonNode value = Command.json(draw.plain(), "eval f " + z.point() + " --digits 8")
                .at("/values/0");
        verdicts.agree(Claim.COMMANDS, Rough.of(value), exact.at(z, radius), "eval f");
    }

    private void spectrum() {
        new Overlaps(verdicts, Claim.COMMANDS)
                .compare(
                        Command.json(draw.disguised(), "spectrum --digits 7"),
                        analysis,
                        "the other spelling's spectrum");
    }

    /** The A_r of each orbit point are those of the expansion, which is checked against terms. */
    private void polynomials() {
        JsonNode first = Command.json(draw.plain(), "polynomials --order 3 --decimals " + Audit.HIGH);
        List<JsonNode> sets = new ArrayList<>(List.of(first));
        first.path("others").forEach(sets::add);
        for (JsonNode point : analysis.path("points")) {
            Rough location = Rough.of(point.get("location"));
            sets.stream()
                    .filter(set -> point.has("beta")
                            && set.at("/singularity/kind").asText().equals("orbit")
                            && Rough.of(set.at("/singularity/location")).meets(location))
                    .forEach(set -> polynomials(point, set));
        }
    }

    private void polynomials(JsonNode point, JsonNode set) {
        Rough sigma = new Rough(0.3, 0.8, 0);
        for (JsonNode term : point.get("terms")) {
            if (term.get("series").asInt() + 1 == set.path("power").asInt(1)) {
                JsonNode stated = set.get("polynomials").get(term.get("order").asInt() - 1);
                verdicts.agree(
                        Claim.POLYNOMIALS,
                        FunctionClaims.valueOf(stated, sigma),
                        PrintedExpansion.polynomial(term.get("polynomial"), sigma),
                        stated.get("name").asText());
            }
        }
    }

    private void verify() {
        JsonNode verification = Command.json(draw.plain(), "verify --digits " + Audit.LOW);
        verdicts.require(Claim.COMMANDS, verification.get("passed").asBoolean(), "verify fails");
    }

    private void report() {
        String page = Command.text(draw.plain(), "report --digits 4 --terms 1 --to 100 -o -");
        verdicts.require(Claim.COMMANDS, page.strip().endsWith("</html>"), "the report is not whole");
    }
}
