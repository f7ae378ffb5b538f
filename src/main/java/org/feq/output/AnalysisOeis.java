package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Aprational;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.output.math.OeisFormula;

/** Writes the fields of an OEIS entry that an analysis can fill, in ASCII. */
public record AnalysisOeis(Feq feq, Analysis analysis, Text out) {
    /** The characters of the three lines of terms that an entry shows. */
    private static final int DATA_LENGTH = 260;

    private static final int FEW_TERMS = 20;
    private static final int MOST_TERMS = DATA_LENGTH / 3;

    /** Returns why the OEIS would reject them. */
    public List<String> write() {
        List<String> warnings = new ArrayList<>();
        if (feq.isRational()) {
            data(warnings);
        } else {
            warnings.add("the terms are not known to be rational, and the OEIS takes only integers");
        }
        out.line("FORMULA");
        OeisFormula.of(feq, analysis).forEach(line -> out.line(Text.ascii(line)));
        return warnings;
    }

    private void data(List<String> warnings) {
        int offset = Math.max(feq.lowestIndex(), feq.offset().orElse(Integer.MIN_VALUE));
        List<Aprational> terms = fitting(offset, offset + FEW_TERMS);
        if (terms.size() > FEW_TERMS) {
            terms = fitting(offset, offset + MOST_TERMS);
        }
        out.line("DATA");
        out.line(String.join(
                ", ", terms.stream().map(term -> term.toString(true)).toList()));
        out.line("OFFSET\n" + offset);
        for (int i = 0; i < terms.size() && warnings.isEmpty(); i++) {
            if (!terms.get(i).isInteger()) {
                warnings.add(BFile.fractionWarning((long) offset + i));
            }
        }
    }

    /** The terms between two indices, as far as they fit; at least one. */
    private List<Aprational> fitting(int from, int to) {
        List<Aprational> all = feq.coefficients(Math.max(0, to));
        List<Aprational> terms = new ArrayList<>();
        int length = -2;
        for (Aprational term : all.subList(from - feq.lowestIndex(), all.size())) {
            length += term.toString(true).length() + 2;
            if (length > DATA_LENGTH && !terms.isEmpty()) {
                break;
            }
            terms.add(term);
        }
        return terms;
    }
}
