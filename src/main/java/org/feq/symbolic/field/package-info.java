/** Polynomials, fractions and series in several symbols. */
@NullMarked
package org.feq.symbolic.field;

import org.jspecify.annotations.NullMarked;
