package org.feq.symbolic.field;

import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptingException;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.TermOrder;
import edu.jas.structure.RingElem;
import edu.jas.structure.RingFactory;
import java.util.function.Supplier;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.status.StatusLogger;
import org.feq.error.CancelledException;

/** The door to JAS: every ring is made here, after JAS has been told to start no threads and to print nothing. */
public final class Jas {
    static {
        startLoggingQuietly();
        ComputerThreads.setNoThreads();
    }

    private Jas() {}

    /** Polynomials in lexicographic order; variable 0 is the most significant. */
    static <C extends RingElem<C>> GenPolynomialRing<C> ring(RingFactory<C> coefficients, int variables) {
        String[] names = new String[variables];
        for (int i = 0; i < variables; i++) {
            names[i] = "v".concat(Integer.toString(i));
        }
        return new GenPolynomialRing<>(coefficients, variables, new TermOrder(TermOrder.INVLEX), names);
    }

    /** Runs a computation, and turns JAS's own answer to an interrupt into ours. */
    public static <T> T interruptibly(Supplier<T> computation) {
        try {
            return computation.get();
        } catch (PreemptingException e) {
            throw new CancelledException();
        }
    }

    /**
     * JAS logs through log4j-api, which complains once, while it looks for a backend, if there is none. Only that search
     * is muted: whatever backend the application has is still found and used.
     */
    private static void startLoggingQuietly() {
        StatusLogger status = StatusLogger.getLogger();
        Level level = status.getLevel();
        status.setLevel(Level.OFF);
        try {
            LogManager.getFactory();
        } finally {
            status.setLevel(level);
        }
    }
}
