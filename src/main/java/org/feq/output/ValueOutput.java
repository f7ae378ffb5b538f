package org.feq.output;

import java.util.List;
import org.feq.ComplexEnclosure;
import org.feq.Value;
import org.feq.output.math.ShortDecimals;

/**
 * Writes a function's values.
 *
 * @param function its name, such as K1
 * @param notes the choices that feq made
 */
public record ValueOutput(String function, List<Value> values, List<String> notes) implements Tabular {
    private static final int POINT_DIGITS = 15;

    @Override
    public void text(Text out) {
        notes.forEach(note -> out.line("# " + note));
        out.table(
                "",
                values.stream()
                        .map(value -> List.of(
                                function + "(" + value.point() + ")",
                                value.value().map(ComplexEnclosure::toString).orElse("undefined")))
                        .toList());
    }

    @Override
    public void json(Text out) {
        Json.document(
                out,
                json -> json.put("function", function)
                        .objects("values", values, value -> {
                            json.put("point", value.point().toString());
                            value.value().ifPresent(json::parts);
                            value.problem().ifPresent(problem -> json.put("problem", problem));
                        })
                        .strings("notes", notes));
    }

    /** The point exactly, then rounded for plotting; a point outside the domain leaves the value's cells empty. */
    @Override
    public void csv(Text out) {
        out.csv("point", "point_re", "point_im", Csv.headings("value"));
        for (Value value : values) {
            out.csv(
                    value.point().toString(),
                    rounded(value.point().re()),
                    rounded(value.point().im()),
                    value.value().map(Csv::cells).orElse(",,,"));
        }
    }

    private static String rounded(double part) {
        return Double.isFinite(part) ? ShortDecimals.about(part, POINT_DIGITS) : "";
    }
}
