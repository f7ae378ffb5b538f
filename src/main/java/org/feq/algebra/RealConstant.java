package org.feq.algebra;

/** A real number other than 0 that is known to any precision, such as π or an attracting fixed point. Immutable. */
public interface RealConstant {
    /** A rational r with |x − r| ≤ 2^−bits |r|. */
    Rational within(int bits);

    /** The symbol that stands for it in formulas. */
    String name();
}
