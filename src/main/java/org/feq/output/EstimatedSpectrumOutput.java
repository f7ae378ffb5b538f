package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feq.ApfloatBackend.ComplexEstimate;
import org.feq.ApfloatBackend.ModeEstimate;
import org.feq.ApfloatBackend.SpectrumEstimate;
import org.feq.Estimate;

/**
 * Writes a spectrum of the apfloat backend.
 *
 * @param lambdas whether λ_ν stands beside κ_ν
 * @param notes the choices that feq made
 */
public record EstimatedSpectrumOutput(SpectrumEstimate spectrum, boolean lambdas, List<String> notes)
        implements Tabular {
    @Override
    public void text(Text out) {
        out.line("Estimates by the paper's route in apfloat; nothing here is proved.");
        notes.forEach(note -> out.line("Note: " + note));
        out.table(
                "",
                List.of(
                        List.of("radius q", "≈ " + spectrum.radius()),
                        List.of("multiplier μ", "≈ " + spectrum.multiplier()),
                        List.of("exponent s", "≈ " + spectrum.exponent())));
        out.line(spectrum.alternates() ? "\nThe fixed point is −q; these are the modes of (−1)^n f_n." : "");
        List<List<String>> rows = new ArrayList<>();
        rows.add(lambdas ? List.of("ν", "Re κ_ν", "Im κ_ν", "Re λ_ν", "Im λ_ν") : List.of("ν", "Re κ_ν", "Im κ_ν"));
        spectrum.modes().forEach(mode -> rows.add(cells(mode)));
        out.table("", rows);
        spectrum.tail().ifPresent(tail -> out.line("Σ |κ_ν| over all other ν ≈ " + tail));
    }

    @Override
    public void json(Text out) {
        Json.document(out, json -> {
            json.put("backend", "apfloat")
                    .put("digits", spectrum.digits())
                    .put("radius", spectrum.radius())
                    .put("alternates", spectrum.alternates())
                    .put("multiplier", spectrum.multiplier())
                    .put("exponent", spectrum.exponent());
            spectrum.tail().ifPresent(tail -> json.put("tail", tail));
            json.objects("modes", spectrum.modes(), mode -> {
                parts(json.put("frequency", mode.frequency()), mode.kappa());
                if (lambdas) {
                    json.object("lambda", () -> parts(json, mode.lambda()));
                }
            });
            json.strings("notes", notes).strings("warnings", spectrum.warnings());
        });
    }

    /** The column of the sign holds −1 if the modes are those of (−1)^n f_n. */
    @Override
    public void csv(Text out) {
        out.csv("sign,frequency,kappa_re_estimate,kappa_im_estimate"
                + (lambdas ? ",lambda_re_estimate,lambda_im_estimate" : ""));
        spectrum.modes().forEach(mode -> out.csv(spectrum.alternates() ? "-1" : "1", String.join(",", cells(mode))));
    }

    private static void parts(Json json, ComplexEstimate value) {
        json.put("re", value.re()).put("im", value.im());
    }

    private List<String> cells(ModeEstimate mode) {
        Stream<Estimate> numbers = Stream.of(mode.kappa(), mode.lambda())
                .limit(lambdas ? 2 : 1)
                .flatMap(value -> Stream.of(value.re(), value.im()));
        return Stream.concat(Stream.of(mode.frequency()), numbers.map(Estimate::toString))
                .toList();
    }
}
