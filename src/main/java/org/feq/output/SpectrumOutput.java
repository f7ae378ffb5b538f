package org.feq.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.feq.ComplexEnclosure;
import org.feq.Singularity;
import org.feq.Spectrum;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.ShortDecimals;

/**
 * Writes a spectrum.
 *
 * @param lambdas whether λ_ν stands beside κ_ν
 * @param notes the choices that feq made
 */
public record SpectrumOutput(Spectrum spectrum, boolean lambdas, List<String> notes) implements Tabular {
    @Override
    public void text(Text out) {
        notes.forEach(note -> out.line("Note: " + note));
        List<List<String>> constants = new ArrayList<>();
        constants.add(List.of("radius q", spectrum.radius().toString()));
        spectrum.multiplier().ifPresent(value -> constants.add(List.of("multiplier μ", value.toString())));
        spectrum.exponent().ifPresent(value -> constants.add(List.of("exponent s", value.toString())));
        out.table("", constants);
        if (!spectrum.poles().isEmpty()) {
            out.line("\nEach pole p adds P(n) p^(−n) to f_n; one off the real axis adds the conjugate, too.");
            out.table("", poleRows(spectrum.poles()));
        }
        int classes = spectrum.classes().size();
        for (Spectrum.ResidueClass residueClass : spectrum.classes()) {
            if (classes > 1) {
                out.line("\n" + MethodSymbols.congruence(residueClass.residue(), classes));
            }
            residueClass.vanishesFrom().ifPresent(from -> out.line("f_n = 0 for all such n ≥ " + from + "."));
            for (Spectrum.Oscillation oscillation : residueClass.oscillations()) {
                if (classes == 1 || residueClass.oscillations().size() > 1) {
                    out.line(classes == 1 ? "" : "With the exponent " + oscillation.exponent());
                }
                modes(out, oscillation.modes(), oscillation.tail(), lambdas);
            }
        }
        new PointsOutput(spectrum.points()).text(out);
    }

    static void modes(Text out, List<Spectrum.Mode> modes, BigDecimal tail, boolean lambdas) {
        out.table("", modeRows(modes, lambdas));
        out.line("Σ |κ_ν| over all other ν ≤ " + ShortDecimals.plain(tail));
    }

    /** A heading and a row for each mode. */
    private static List<List<String>> modeRows(List<Spectrum.Mode> modes, boolean lambdas) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(lambdas ? List.of("ν", "Re κ_ν", "Im κ_ν", "Re λ_ν", "Im λ_ν") : List.of("ν", "Re κ_ν", "Im κ_ν"));
        for (Spectrum.Mode mode : modes) {
            List<String> row =
                    new ArrayList<>(List.of(mode.exactFrequency().orElseGet(mode.frequencyValue()::toString)));
            for (ComplexEnclosure value : values(mode, lambdas)) {
                row.add(value.re().toString());
                row.add(value.im().toString());
            }
            rows.add(row);
        }
        return rows;
    }

    /** A row for each pole and for each coefficient of its polynomial. */
    private static List<List<String>> poleRows(List<Spectrum.Pole> poles) {
        List<List<String>> rows = new ArrayList<>();
        for (Spectrum.Pole pole : poles) {
            rows.add(List.of("p", pole.location().toString()));
            for (int k = 0; k < pole.polynomial().size(); k++) {
                String name = pole.polynomial().size() == 1 ? "  P" : "  [n^" + k + "] P";
                rows.add(List.of(name, pole.polynomial().get(k).toString()));
            }
        }
        return rows;
    }

    @Override
    public void json(Text out) {
        Json.document(out, json -> members(json, spectrum.points()));
    }

    void members(Json json, List<Singularity> points) {
        json.put("digits", spectrum.digits()).put("radius", spectrum.radius());
        spectrum.multiplier().ifPresent(value -> json.put("multiplier", value));
        spectrum.exponent().ifPresent(value -> json.put("exponent", value));
        if (!spectrum.poles().isEmpty()) {
            json.objects(
                    "poles",
                    spectrum.poles(),
                    pole -> json.put("location", pole.location())
                            .objects("polynomial", pole.polynomial(), json::parts));
        } else if (spectrum.classes().size() == 1) {
            modes(json, spectrum.classes().get(0).oscillations().get(0));
        } else if (!spectrum.classes().isEmpty()) {
            json.put("modulus", spectrum.classes().size()).objects("classes", spectrum.classes(), residueClass -> {
                json.put("residue", residueClass.residue());
                residueClass.vanishesFrom().ifPresent(from -> json.put("vanishesFrom", from));
                json.objects(
                        "oscillations",
                        residueClass.oscillations(),
                        oscillation -> modes(json.put("exponent", oscillation.exponent()), oscillation));
            });
        }
        new PointsOutput(points).members(json);
        json.strings("notes", notes).strings("warnings", spectrum.warnings());
    }

    private void modes(Json json, Spectrum.Oscillation oscillation) {
        modes(json, oscillation.modes(), oscillation.tail(), lambdas);
    }

    static void modes(Json json, List<Spectrum.Mode> modes, BigDecimal tail, boolean lambdas) {
        json.put("tail", tail).objects("modes", modes, mode -> {
            json.put("frequency", mode.frequency());
            if (!mode.exact()) {
                json.put("frequencyBall", mode.frequencyValue());
            }
            json.parts(mode.kappa());
            mode.lambda().filter(lambda -> lambdas).ifPresent(lambda -> json.put("lambda", lambda));
        });
    }

    /** One row for each mode, or for each coefficient of a pole's polynomial. */
    @Override
    public void csv(Text out) {
        if (!spectrum.poles().isEmpty()) {
            out.csv(Csv.headings("pole"), "power", Csv.headings("coefficient"));
            for (Spectrum.Pole pole : spectrum.poles()) {
                for (int k = 0; k < pole.polynomial().size(); k++) {
                    out.csv(
                            Csv.cells(pole.location()),
                            Integer.toString(k),
                            Csv.cells(pole.polynomial().get(k)));
                }
            }
            return;
        }
        if (spectrum.classes().isEmpty()) {
            new PointsOutput(spectrum.points()).csv(out);
            return;
        }
        out.csv(
                "residue,oscillation,frequency",
                Csv.headings("kappa") + (lambdas ? "," + Csv.headings("lambda") : ""),
                "frequency_rad");
        for (Spectrum.ResidueClass residueClass : spectrum.classes()) {
            for (int j = 0; j < residueClass.oscillations().size(); j++) {
                for (Spectrum.Mode mode : residueClass.oscillations().get(j).modes()) {
                    List<String> cells =
                            values(mode, lambdas).stream().map(Csv::cells).toList();
                    out.csv(
                            residueClass.residue() + "," + (j + 1),
                            mode.frequency(),
                            String.join(",", cells),
                            Csv.frequencyRadius(mode));
                }
            }
        }
    }

    private static List<ComplexEnclosure> values(Spectrum.Mode mode, boolean lambdas) {
        return lambdas ? List.of(mode.kappa(), mode.lambda().orElseThrow()) : List.of(mode.kappa());
    }
}
