package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import org.feq.Check;
import org.feq.Verification;

/** Writes the certified results beside the independent ones. */
public record VerificationOutput(Verification verification) {
    public void text(Text out) {
        boolean exact = verification.termsAreExact();
        out.line("The expansion and its remainder, against "
                + (exact ? "exact terms" : "terms of the power series, in part as balls"));
        table(out, verification.exactTerms(), exact ? "exact, rounded" : "series, rounded");
        out.line("\nThe certified results, against the paper's procedure in apfloat");
        boolean begun = !verification.paperProcedure().isEmpty();
        if (begun) {
            table(out, verification.paperProcedure(), "estimate");
        }
        verification
                .skipped()
                .ifPresent(reason -> out.paragraph("  ", (begun ? "The rest was not run: " : "Not run: ") + reason));
        out.line(verification.passed() ? "\nAll agree." : "\nThe results DISAGREE.");
    }

    private static void table(Text out, List<Check> checks, String other) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "", "certified", other)));
        for (Check check : checks) {
            rows.add(List.of(check.passed() ? "ok" : "FAILED", check.subject(), check.found(), check.expected()));
        }
        out.table("  ", rows);
    }

    public void json(Text out) {
        Json.document(out, json -> {
            json.put("passed", verification.passed()).put("termsAreExact", verification.termsAreExact());
            checks(json, "exactTerms", verification.exactTerms());
            checks(json, "paperProcedure", verification.paperProcedure());
            verification.skipped().ifPresent(reason -> json.put("skipped", reason));
        });
    }

    private static void checks(Json json, String key, List<Check> checks) {
        json.objects(
                key,
                checks,
                check -> json.put("subject", check.subject())
                        .put("passed", check.passed())
                        .put("certified", check.found())
                        .put("independent", check.expected()));
    }
}
