/** The normal form f = a + m f(Q) with its initial values, and its exact coefficients. */
@NullMarked
package org.feq.equation;

import org.jspecify.annotations.NullMarked;
