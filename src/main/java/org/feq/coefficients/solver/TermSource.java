package org.feq.coefficients.solver;

import org.feq.run.Progress;

/** Computes the coefficients of one series, and estimates what that costs from the sizes of the first few. */
public interface TermSource {
    /** The coefficients up to this index, from 0 or the lowest that occurs. */
    Coefficients solve(int to, Progress progress);

    /** The time to compute the coefficients up to this index and write them in decimals, times n! if asked. */
    double seconds(int to, boolean factorials);

    /** The memory that computing them takes, and keeping the terms as a list if asked. */
    double bytes(int to, boolean listed, boolean factorials);

    /** Up to this index the terms cost no more than an estimate does. */
    int pilotIndex();
}
