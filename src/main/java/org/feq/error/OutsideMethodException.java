package org.feq.error;

/** The equation is outside what the method can prove. Exit status 3. */
public final class OutsideMethodException extends FeqException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message which kind of equation it is, and why the method stops
     */
    public OutsideMethodException(String message) {
        super(message);
    }
}
