package org.feq.error;

/** The request is past a stated limit. Exit status 4. */
public final class LimitExceededException extends FeqException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message what was asked for, and the limit
     */
    public LimitExceededException(String message) {
        super(message);
    }
}
