package org.feq.coefficients.solver;

import java.nio.charset.StandardCharsets;
import org.feq.algebra.Rational;

/** The computed coefficients of a solution. They may be read from several threads. */
@FunctionalInterface
public interface Coefficients {
    /** f_n. */
    Rational get(int n);

    /** f_n in ASCII, as {@link Rational#toString()} writes it. */
    default byte[] text(int n) {
        return get(n).toString().getBytes(StandardCharsets.US_ASCII);
    }
}
