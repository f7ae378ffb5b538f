package org.feq.output;

import java.util.List;
import java.util.stream.IntStream;
import org.feq.Enclosure;
import org.feq.Feq;

/**
 * Writes consecutive terms as balls.
 *
 * @param first the index of the first
 */
public record BallTermOutput(Feq feq, int first, List<Enclosure> terms) implements Tabular {
    @Override
    public void text(Text out) {
        notes().forEach(note -> out.line("# " + note));
        places().forEach(i -> out.line(index(i) + " " + terms.get(i)));
    }

    @Override
    public void csv(Text out) {
        out.csv("n", "value", "value_rad");
        places().forEach(i -> out.csv(index(i), Csv.cells(terms.get(i))));
    }

    @Override
    public void json(Text out) {
        Json.document(
                out,
                json -> json.put("exponential", feq.isExponential())
                        .strings("notes", notes())
                        .objects(
                                "terms",
                                places().boxed().toList(),
                                i -> json.put("n", index(i)).put("ball", terms.get(i))));
    }

    @Override
    public List<String> notes() {
        return feq.notes();
    }

    /** Says which terms have fewer digits than were asked for, if any. */
    public List<String> warnings(int digits) {
        int[] wide = places().filter(i -> terms.get(i).provedDigits() < digits).toArray();
        return wide.length == 0
                ? List.of()
                : List.of("fewer than " + digits + " digits were proved at n = " + index(wide[0])
                        + (wide.length > 1 ? " and " + (wide.length - 1) + " more" : "")
                        + ": such a term is 0, or far below its neighbours");
    }

    private IntStream places() {
        return IntStream.range(0, terms.size());
    }

    private String index(int place) {
        return Integer.toString(first + place);
    }
}
