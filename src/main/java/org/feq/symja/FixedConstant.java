package org.feq.symja;

import org.feq.algebra.RealConstant;
import org.feq.equation.Expr;

/** A constant p that is known as a fixed point. To Symja it is a symbol, with the one identity Q(p) = p. */
public interface FixedConstant extends RealConstant {
    /** Q, as a function of z. */
    Expr map();
}
