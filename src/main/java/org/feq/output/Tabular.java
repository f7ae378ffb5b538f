package org.feq.output;

import java.util.List;

/** A result that can be written as text, as JSON and as CSV. */
public interface Tabular {
    void text(Text out);

    void json(Text out);

    void csv(Text out);

    /** The choices that feq made, for which CSV has no place. */
    List<String> notes();
}
