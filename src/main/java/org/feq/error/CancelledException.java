package org.feq.error;

/** The calling thread was interrupted. Its interrupt flag stays set. */
public final class CancelledException extends FeqException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public CancelledException() {
        super("interrupted");
    }
}
