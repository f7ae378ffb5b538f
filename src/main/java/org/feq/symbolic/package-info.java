/** Closed forms of the constants and of the polynomials A_r, on the polynomial arithmetic (JAS) that Symja bundles. */
@NullMarked
package org.feq.symbolic;

import org.jspecify.annotations.NullMarked;
