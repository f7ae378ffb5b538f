package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.ComplexEnclosure;
import org.feq.Singularity;
import org.feq.Spectrum;
import org.feq.output.math.LeadingTerms;
import org.feq.output.math.PointText;

/** Writes a list of dominant points, which may be empty, as a part of a spectrum. */
record PointsOutput(List<Singularity> points) {
    void text(Text out) {
        if (!points.isEmpty()) {
            out.line("\nEach point ζ adds ζ^(−n) S(n) to f_n; one off the real axis adds the conjugate, too.");
        }
        for (Singularity point : points) {
            out.line("\nζ is " + PointText.kind(point));
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("ζ", point.location().toString()));
            if (!point.isReal()) {
                rows.add(List.of("|ζ|", point.modulus().toString()));
                rows.add(List.of("arg ζ", point.angle().toString()));
            }
            point.orbit()
                    .ifPresentOrElse(orbit -> orbit(out, orbit, point.terms(), rows), () -> germ(out, point, rows));
        }
    }

    private static void germ(Text out, Singularity point, List<List<String>> rows) {
        for (Singularity.Summand term : point.terms()) {
            for (int k = term.polynomial().size() - 1; k >= 0; k--) {
                rows.add(List.of(
                        "[" + PointText.monomial(term.exactDecay().orElseThrow(), k) + "] S",
                        term.polynomial().get(k).toString()));
            }
        }
        out.table("", rows);
    }

    private static void orbit(
            Text out, Singularity.Orbit orbit, List<Singularity.Summand> terms, List<List<String>> rows) {
        rows.add(List.of("steps to the cycle", Integer.toString(orbit.steps())));
        rows.add(List.of("period", Integer.toString(orbit.period())));
        rows.add(List.of("β", orbit.beta().toString()));
        out.table("", rows);
        for (Singularity.Summand term :
                terms.stream().filter(each -> each.order() == 1).toList()) {
            Singularity.Series series = orbit.series().get(term.series());
            out.line("S(n) has the term "
                    + (LeadingTerms.isUnit(term) ? "" : term.polynomial().get(0) + " ")
                    + "n^(−s−1) Σ κ_ν e^(2πiν (ln |ζ| − ln n)/β) with s = " + series.exponent());
            SpectrumOutput.modes(out, series.modes(), series.tail(), false);
        }
    }

    void members(Json json) {
        if (!points.isEmpty()) {
            json.objects("points", points, point -> point(json, point));
        }
    }

    private static void point(Json json, Singularity point) {
        json.put("kind", kind(point))
                .put("location", point.location())
                .put("modulus", point.modulus())
                .put("angle", point.angle());
        point.orbit()
                .ifPresent(orbit -> json.put("steps", orbit.steps())
                        .put("period", orbit.period())
                        .put("beta", orbit.beta())
                        .objects(
                                "series",
                                orbit.series(),
                                series -> SpectrumOutput.modes(
                                        json.put("exponent", series.exponent()),
                                        series.modes(),
                                        series.tail(),
                                        false)));
        json.objects("terms", point.terms(), term -> {
            json.put("decay", term.decay());
            term.exactDecay().ifPresent(decay -> json.put("exactDecay", decay));
            json.put("series", term.series())
                    .put("order", term.order())
                    .objects("polynomial", term.polynomial(), json::parts);
        });
    }

    /** A row for each summand c·n^−decay·(ln n)^log_power·e^(2πi·frequency·x) of S(n); of an orbit, those with r = 1 and A_1 = 1. */
    void csv(Text out) {
        out.csv(
                "point,kind",
                Csv.headings("location"),
                "decay,decay_rad,log_power,beta,beta_rad,frequency,frequency_rad",
                Csv.headings("coefficient"));
        for (int j = 0; j < points.size(); j++) {
            Singularity point = points.get(j);
            for (Singularity.Summand term : point.terms()) {
                String start = String.join(
                        ",",
                        Integer.toString(j + 1),
                        kind(point),
                        Csv.cells(point.location()),
                        Csv.cells(term.decay()));
                if (point.orbit().isEmpty()) {
                    List<ComplexEnclosure> polynomial = term.polynomial();
                    for (int k = 0; k < polynomial.size(); k++) {
                        out.csv(start, Integer.toString(k), ",,,", Csv.cells(polynomial.get(k)));
                    }
                } else if (LeadingTerms.isUnit(term)) {
                    Singularity.Orbit orbit = point.orbit().get();
                    for (Spectrum.Mode mode : orbit.series().get(term.series()).modes()) {
                        out.csv(
                                start,
                                "0",
                                Csv.cells(orbit.beta()),
                                mode.frequency(),
                                Csv.frequencyRadius(mode),
                                Csv.cells(mode.kappa()));
                    }
                }
            }
        }
    }

    private static String kind(Singularity point) {
        return point.kind().name().toLowerCase(Locale.ROOT);
    }
}
