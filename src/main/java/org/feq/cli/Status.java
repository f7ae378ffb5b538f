package org.feq.cli;

import org.feq.error.CancelledException;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;

/** The exit statuses. */
final class Status {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int INVALID = 2;
    static final int OUTSIDE_METHOD = 3;
    static final int PAST_LIMIT = 4;
    static final int BUG = 70;
    static final int INTERRUPTED = 130;
    static final int CLOSED_PIPE = 141;

    private Status() {}

    static int of(FeqException failure) {
        if (failure instanceof InvalidInputException) {
            return INVALID;
        }
        if (failure instanceof OutsideMethodException) {
            return OUTSIDE_METHOD;
        }
        return failure instanceof CancelledException ? INTERRUPTED : PAST_LIMIT;
    }
}
