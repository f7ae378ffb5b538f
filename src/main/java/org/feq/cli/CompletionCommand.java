package org.feq.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code feq completion}. */
@Command(description = "Print a completion script for bash and zsh.", footer = "  source <(feq completion)")
final class CompletionCommand extends Action {
    @Mixin
    OutputOption output = new OutputOption();

    @Override
    int run(Invocation invocation) throws IOException {
        return output.write(invocation, out -> {
            out.text().write(AutoComplete.bash("feq", Program.parser("")));
            return Status.DONE;
        });
    }
}
