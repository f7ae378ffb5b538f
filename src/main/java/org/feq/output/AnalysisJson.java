package org.feq.output;

import java.util.List;
import java.util.stream.IntStream;
import org.feq.Analysis;
import org.feq.Comparison;
import org.feq.Description;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Proof;

/** Writes an analysis as JSON: the members of the spectrum's document, and more. */
public final class AnalysisJson {
    private final Json json;

    private AnalysisJson(Json json) {
        this.json = json;
    }

    public static void write(Feq feq, Analysis analysis, Text out) {
        Json.document(out, json -> new AnalysisJson(json).members(feq, analysis));
    }

    private void members(Feq feq, Analysis analysis) {
        feq.title().ifPresent(title -> json.put("title", title));
        formula("equation", feq.equation());
        json.put("exponential", feq.isExponential());
        Description description = feq.description();
        json.objects("reduction", description.reduction(), this::notations);
        description.attraction(analysis.spectrum().digits()).ifPresent(point -> json.put("attractor", point.value()));
        json.objects("derivatives", analysis.derivatives(), this::notations);
        json.object("constants", () -> analysis.constants().forEach(this::constant));
        analysis.radiusEquation().ifPresent(equation -> formula("radiusEquation", equation));
        List<Formula> polynomials = analysis.polynomials().stream()
                .flatMap(forms -> IntStream.rangeClosed(1, forms.order()).mapToObj(forms::get))
                .toList();
        json.objects("polynomials", polynomials, this::notations);
        json.objects("ranges", analysis.ranges(), this::range);
        json.object("theorem", () -> theorem(analysis.theorem()));
        json.object("proof", () -> proof(analysis.proof()));
        json.objects("comparisons", analysis.comparisons(), this::comparison);
        new SpectrumOutput(analysis.spectrum(), false, feq.notes()).members(json, analysis.points());
    }

    private void formula(String key, Formula formula) {
        json.object(key, () -> notations(formula));
    }

    private void notations(Formula formula) {
        json.put("text", formula.ascii()).put("latex", formula.latex());
    }

    private void constant(Analysis.Constant constant) {
        String key =
                switch (constant.quantity()) {
                    case RADIUS -> "radius";
                    case GROWTH -> "growth";
                    case MULTIPLIER -> "multiplier";
                    case SECOND_DERIVATIVE -> "secondDerivative";
                    case BETA -> "beta";
                    case FACTOR -> "factor";
                    case EXPONENT -> "exponent";
                    case ALPHA -> "alpha";
                };
        json.object(key, () -> {
            json.put("value", constant.value());
            constant.closedForm().ifPresent(form -> formula("closedForm", form));
        });
    }

    private void range(Analysis.Range range) {
        json.put("residue", range.residue());
        range.period().ifPresent(period -> json.put("period", period));
        json.put("mean", range.mean());
        range.minimum().ifPresent(value -> json.put("minimum", value));
        range.maximum().ifPresent(value -> json.put("maximum", value));
    }

    private void theorem(Analysis.Theorem theorem) {
        json.put("terms", theorem.terms())
                .put("from", theorem.from().toString())
                .put("constant", theorem.constant());
        theorem.outerRadius().ifPresent(radius -> json.put("outerRadius", radius));
        theorem.decay().ifPresent(decay -> json.put("decay", decay).put("logPower", theorem.logPower()));
    }

    private void proof(Proof proof) {
        json.putExactly("trapRadius", proof.trapRadius()).put("trapBound", proof.trapBound());
        proof.contour().ifPresent(this::contour);
        json.objects("points", proof.points(), point -> {
            json.put("location", point.location())
                    .put("steps", point.steps())
                    .put("period", point.period())
                    .putExactly("theta", point.halfAngle())
                    .put("B", point.sectorBound())
                    .put("B1", point.rayBound())
                    .put("B3", point.nearBound());
            point.contour().ifPresent(this::contour);
        });
    }

    private void contour(Proof.Contour contour) {
        json.object(
                "contour",
                () -> json.putExactly("tau0", contour.chartRadius())
                        .putExactly("eta", contour.distortion())
                        .putExactly("c", contour.slope())
                        .putExactly("epsilon", contour.margin())
                        .putExactly("rho0", contour.rayLength())
                        .put("B2", contour.arcBound()));
    }

    private void comparison(Comparison comparison) {
        json.put("n", Integer.toString(comparison.n()))
                .put("value", comparison.value())
                .put("scaled", comparison.scaled())
                .objects("approximations", comparison.approximations(), sum -> {
                    json.put("terms", sum.terms())
                            .put("value", sum.value())
                            .put("scaled", sum.scaled())
                            .put("error", sum.error());
                    sum.bound().ifPresent(bound -> json.put("bound", bound));
                });
    }
}
