package org.feq.cli;

import org.feq.ApfloatBackend.SpectrumEstimate;
import org.feq.Feq;
import org.feq.Spectrum;
import org.feq.error.OutsideMethodException;
import org.feq.output.EstimatedSpectrumOutput;
import org.feq.output.SpectrumOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq spectrum}. */
@Command(
        description = "Enclose every Fourier mode of the leading term that matters at D digits.",
        footer = {
            "  feq spectrum specs/2-3-trees.feq --digits 1000 --format json -o modes.json",
            "  feq spectrum specs/2-3-trees.feq --digits 10 --lambda",
            "  feq spectrum specs/2-3-trees.feq --digits 10 --backend apfloat"
        })
final class SpectrumCommand extends SpecAction {
    @Mixin
    DigitsOption digits = new DigitsOption();

    @Option(names = "--lambda", description = "Print the Fourier coefficients of Λ, too.")
    boolean lambdas;

    @Mixin
    BackendOption backend = new BackendOption();

    @Mixin
    TabularOption format = new TabularOption();

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        format.check();
        if (backend.isApfloat()) {
            SpectrumEstimate estimate = feq.apfloat().spectrum(digits.of(feq));
            invocation.warn(estimate.warnings());
            return format.write(new EstimatedSpectrumOutput(estimate, lambdas, feq.notes()), out, invocation);
        }
        if (lambdas && !hasLambdas(BackendOption.pointingToApfloat(feq, () -> feq.spectrum(1)))) {
            throw new OutsideMethodException(
                    "λ_ν is defined only where a single fixed point dominates" + "\nhelp: leave out --lambda");
        }
        Spectrum spectrum = BackendOption.pointingToApfloat(feq, () -> feq.spectrum(digits.of(feq)));
        invocation.warn(spectrum.warnings());
        SpectrumOutput result = new SpectrumOutput(spectrum, lambdas, feq.notes());
        return format.write(result, out, invocation);
    }

    private static boolean hasLambdas(Spectrum spectrum) {
        return spectrum.classes().stream()
                .flatMap(residueClass -> residueClass.oscillations().stream())
                .anyMatch(oscillation -> oscillation.modes().get(0).lambda().isPresent());
    }
}
