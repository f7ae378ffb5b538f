package org.feq.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs the common commands once, for the launcher to record which classes they load. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "analyze",
            "spectrum --digits 150 --format json",
            "coefficients --to 1000",
            "term --n 1e9",
            "eval K1 0",
            "polynomials");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Program program = new Program(new Streams(InputStream.nullInputStream(), nowhere, nowhere, false));
        COMMANDS.forEach(command -> program.run((command + " -e f(z)=z+f(z^2+z^3)").split(" ", -1)));
    }
}
