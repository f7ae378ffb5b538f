/** Exact real numbers and the first terms of series over them, for the equalities that balls cannot decide. */
@NullMarked
package org.feq.real;

import org.jspecify.annotations.NullMarked;
