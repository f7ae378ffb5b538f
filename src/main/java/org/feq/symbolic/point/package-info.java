/** The fixed point in exact terms, and the field that it generates. */
@NullMarked
package org.feq.symbolic.point;

import org.jspecify.annotations.NullMarked;
