package org.feq.cli;

import java.util.function.Supplier;
import org.feq.Feq;
import org.feq.error.OutsideMethodException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice between proved balls and the paper's estimates. */
final class BackendOption {
    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "certified (default), or apfloat for unproved estimates by the paper's own route.")
    @Nullable
    String name;

    boolean isApfloat() {
        return Arguments.choice("--backend", name, "certified", "apfloat").equals("apfloat");
    }

    /** Does certified work. If that is refused although one fixed point seems to dominate, only the proof has failed. */
    static <T> T pointingToApfloat(Feq feq, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutsideMethodException refusal) {
            if (!feq.apfloat().seemsToApply()) {
                throw refusal;
            }
            throw new OutsideMethodException(
                    refusal.getMessage()
                            + "\nhelp: one fixed point seems to dominate; `feq spectrum --backend apfloat` gives estimates without a proof");
        }
    }
}
