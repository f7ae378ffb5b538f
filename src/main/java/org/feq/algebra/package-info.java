/** Rationals, polynomials and truncated power series, exact and over balls. */
@NullMarked
package org.feq.algebra;

import org.jspecify.annotations.NullMarked;
