package org.feq.symbolic.field;

import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptingException;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.TermOrder;
import edu.jas.structure.RingElem;
import edu.jas.structure.RingFactory;
import java.util.function.Supplier;
import org.feq.error.CancelledException;
import org.feq.symja.QuietLogging;

/** The door to JAS: every ring is made here, after JAS has been told to start no threads and to print nothing. */
public final class Jas {
    static {
        QuietLogging.startLog4j();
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
}
