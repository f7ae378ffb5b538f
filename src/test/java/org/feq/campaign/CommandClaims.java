package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;

/** The other commands repeat the proofs, so each equation gets one of them. */
record CommandClaims(Draw draw, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    void checkOne(Random random) {
        List<Runnable> commands = List.of(this::term, this::eval, this::spectrum, this::text);
        // These two take several times as long as all the rest of a trial.
        int lot = random.nextInt(50);
        if (lot == 0) {
            report();
        } else if (lot < 5) {
            verify();
        } else {
            commands.get(random.nextInt(commands.size())).run();
        }
    }

    private void term() {
        for (JsonNode term :
                Command.json(draw.plain(), "term --n 90..93 --digits 8").get("terms")) {
            Printed expected = exact.all().get(term.get("n").asInt());
            verdicts.agree(Claim.COMMANDS, Printed.of(term.get("value")), expected, "term");
            if (term.has("exact")) {
                verdicts.agree(Claim.COMMANDS, Printed.ofExact(term.get("exact").asText()), expected, "exact term");
            }
        }
    }

    private void eval() {
        double radius = Estimate.of(analysis.get("radius")).re();
        Estimate z = Estimate.polar(0.7 * radius, 1);
        JsonNode value = Command.json(draw.plain(), "eval f " + z.point() + " --digits 8")
                .at("/values/0");
        verdicts.agree(Claim.COMMANDS, Estimate.of(value), exact.at(z, radius), "eval f");
    }

    private void spectrum() {
        new Overlaps(verdicts, Claim.COMMANDS)
                .compare(
                        Command.json(draw.disguised(), "spectrum --digits 7"),
                        analysis,
                        "the other spelling's spectrum");
    }

    private void verify() {
        JsonNode verification = Command.json(draw.plain(), "verify --digits " + Trial.LOW);
        verdicts.require(Claim.COMMANDS, verification.get("passed").asBoolean(), "verify fails");
    }

    /** A Laurent solution is singular at 0, so the sentence on the singularities must name that point. */
    private void text() {
        String text = Command.text(draw.plain(), "analyze --digits 4 --terms 2 --at 20");
        boolean pole = exact.all().headMap(0).values().stream().anyMatch(term -> !term.isZero());
        verdicts.require(
                Claim.COMMANDS,
                !pole || text.matches("(?s).*(\\bat\\s+(z = )?0|\\bfrom\\s+(z = )?0|0 < \\|z\\||origin).*"),
                "analyze does not mention the pole at 0");
    }

    private void report() {
        String page = Command.text(draw.plain(), "report --digits 4 --terms 1 --to 100 -o -");
        verdicts.require(Claim.COMMANDS, page.strip().endsWith("</html>"), "the report is not whole");
    }
}
