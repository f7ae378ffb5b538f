package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.Term;

/**
 * Writes terms of the sequence.
 *
 * @param single whether one index was asked for, and not a list or a range
 * @param notes the choices that feq made
 */
public record TermOutput(List<Term> terms, boolean single, List<String> notes) implements Tabular {
    @Override
    public void text(Text out) {
        notes.forEach(note -> out.line("# " + note));
        if (!single) {
            terms.forEach(term -> out.line(term.n() + " " + value(term)));
            return;
        }
        Term term = terms.get(0);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("n", term.n().toString()));
        rows.add(List.of("value", value(term)));
        term.scaled().ifPresent(scaled -> rows.add(List.of("q^n f_n", scaled.toString())));
        term.radius().ifPresent(radius -> rows.add(List.of("radius q", radius.toString())));
        rows.add(List.of("method", method(term)));
        out.table("", rows);
    }

    @Override
    public void json(Text out) {
        Json.document(out, json -> {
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
        out.csv("n", "method", "value", "value_rad", "scaled", "scaled_rad");
        for (Term term : terms) {
            out.csv(
                    term.n().toString(),
                    method(term),
                    Csv.cells(term.value()),
                    term.scaled().map(Csv::cells).orElse(","));
        }
    }

    private static void members(Json json, Term term) {
        json.put("n", term.n().toString()).put("method", method(term));
        term.radius().ifPresent(radius -> json.put("radius", radius));
        json.put("value", term.value());
        term.scaled().ifPresent(scaled -> json.put("scaled", scaled));
        term.exact().ifPresent(exact -> json.put("exact", exact));
        term.warning().ifPresent(warning -> json.put("warning", warning));
    }

    private static String value(Term term) {
        return term.exact().orElseGet(term.value()::toString);
    }

    private static String method(Term term) {
        return term.method().name().toLowerCase(Locale.ROOT);
    }
}
