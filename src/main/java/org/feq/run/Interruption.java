package org.feq.run;

import org.feq.error.CancelledException;

/** The point at which long loops notice an interrupt. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancelledException} if the current thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException();
        }
    }
}
