package org.feq.error;

/** The text of the equation, or an argument, is wrong. Exit status 2. */
public final class InvalidInputException extends FeqException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message the cause, the place and how to mend it
     */
    public InvalidInputException(String message) {
        super(message);
    }
}
