package org.feq.output;

import java.util.List;
import org.feq.ApfloatBackend.TermEstimate;

/**
 * Writes terms of the apfloat backend.
 *
 * @param single whether one index was asked for, and not a list or a range
 * @param notes the choices that feq made
 */
public record EstimatedTermOutput(List<TermEstimate> terms, boolean single, List<String> notes) implements Tabular {
    @Override
    public void text(Text out) {
        out.line("# Estimates by the paper's route in apfloat; nothing here is proved.");
        out.line("# Farther singularities are left out, so at a small n fewer digits may be right.");
        notes.forEach(note -> out.line("# " + note));
        if (!single) {
            terms.forEach(term -> out.line(term.n() + " " + term.value()));
            return;
        }
        TermEstimate term = terms.get(0);
        out.table(
                "",
                List.of(
                        List.of("n", term.n().toString()),
                        List.of("value", "≈ " + term.value()),
                        List.of("q^n f_n", "≈ " + term.scaled()),
                        List.of("radius q", "≈ " + term.radius())));
    }

    @Override
    public void json(Text out) {
        Json.document(out, json -> {
            json.put("backend", "apfloat");
            if (single) {
                members(json, terms.get(0));
            } else {
                json.objects("terms", terms, term -> members(json, term));
            }
            json.strings("notes", notes);
        });
    }

    @Override
    public void csv(Text out) {
        out.csv("n", "value_estimate", "scaled_estimate");
        terms.forEach(term -> out.csv(
                term.n().toString(), term.value().toString(), term.scaled().toString()));
    }

    private static void members(Json json, TermEstimate term) {
        json.put("n", term.n().toString())
                .put("method", "asymptotic")
                .put("radius", term.radius())
                .put("value", term.value())
                .put("scaled", term.scaled());
        term.warning().ifPresent(warning -> json.put("warning", warning));
    }
}
