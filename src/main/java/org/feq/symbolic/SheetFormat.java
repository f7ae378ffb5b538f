package org.feq.symbolic;

/** The forms in which {@link ClosedForms} can be written. */
public enum SheetFormat {
    /** Plain text in Unicode. */
    TEXT,
    /** Plain text in ASCII. */
    ASCII,
    /** A LaTeX document that needs only amsmath. */
    LATEX,
    /** A script for Mathematica. */
    MATHEMATICA,
    /** A script for PARI/GP. */
    GP,
    /** A Python script for SymPy. */
    SYMPY,
    /** A JSON document. */
    JSON
}
