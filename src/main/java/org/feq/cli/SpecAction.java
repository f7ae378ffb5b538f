package org.feq.cli;

import java.io.IOException;
import org.feq.Feq;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one equation and writes one result. */
abstract class SpecAction extends Action {
    static final String WARNING = "Warning: ";

    @Parameters(index = "0", arity = "0..1", paramLabel = "SPEC", description = SpecOptions.FILE)
    @Nullable
    String file;

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Mixin
    OutputOption output = new OutputOption();

    @Override
    final int run(Invocation invocation) throws IOException {
        Feq feq = spec.load(file, invocation);
        invocation.warn(feq.description().remarks().stream()
                .filter(remark -> remark.startsWith(WARNING))
                .map(remark -> remark.substring(WARNING.length()))
                .toList());
        return output.write(invocation, out -> run(feq, out, invocation));
    }

    /** Writes the result, and returns the exit status. */
    abstract int run(Feq feq, Destination out, Invocation invocation) throws IOException;
}
