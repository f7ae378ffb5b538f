package org.feq.error;

/** A request that feq cannot answer. The message is complete and meant for the user. */
public abstract sealed class FeqException extends RuntimeException
        permits InvalidInputException, OutsideMethodException, LimitExceededException, CancelledException {
    private static final long serialVersionUID = 1;

    FeqException(String message) {
        super(message);
    }
}
