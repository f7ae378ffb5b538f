package org.feq.cli;

import java.util.ArrayList;
import java.util.List;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.output.AnalysisJson;
import org.feq.output.AnalysisLatex;
import org.feq.output.AnalysisOeis;
import org.feq.output.AnalysisText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq analyze}. */
@Command(
        description = "Prove the asymptotic expansion, and set it beside exact terms.",
        footer = {
            "  feq analyze -e 'f(z) = z + f(z^2 + z^3)'",
            "  feq analyze specs/2-3-trees.feq --terms 10 --at 1000",
            "  feq analyze specs/2-3-trees.feq --format latex -o theorem.tex"
        })
final class AnalyzeCommand extends SpecAction {
    @Mixin
    DigitsOption digits = new DigitsOption();

    @Mixin
    TermsOption terms = new TermsOption();

    @Option(names = "--at", paramLabel = "N,...", description = "The indices of the exact terms in the table.")
    List<String> at = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, latex or oeis.")
    @Nullable
    String format;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        String chosen = out.format(format, "text", "json", "latex", "oeis");
        int count = terms.of(feq);
        List<Integer> indices = at.isEmpty()
                ? List.of()
                : Arguments.indices("--at", at).stream()
                        .map(n -> Arguments.small("--at", n))
                        .toList();
        Analysis analysis = BackendOption.pointingToApfloat(
                feq,
                () -> digits.text == null && !chosen.equals("json")
                        ? feq.outline(count, indices)
                        : feq.analyze(digits.of(feq), count, indices));
        if (analysis.spectrum().digits() < digits.of(feq)) {
            invocation.note(List.of("the spectrum falls so slowly that only "
                    + analysis.spectrum().digits() + " digits are shown; --digits asks for more"));
        }
        invocation.warn(analysis.spectrum().warnings());
        if (chosen.equals("latex") || chosen.equals("oeis")) {
            invocation.note(feq.description().remarks().stream()
                    .filter(remark -> !remark.startsWith(WARNING))
                    .toList());
        }
        switch (chosen) {
            case "json" -> AnalysisJson.write(feq, analysis, out.text());
            case "latex" -> new AnalysisLatex(feq, analysis, out.text()).write();
            case "oeis" -> invocation.warn(new AnalysisOeis(feq, analysis, out.text()).write());
            default -> new AnalysisText(feq, analysis, out.text()).write();
        }
        return Status.DONE;
    }
}
