/** The convergent expansion of f at a pole or a branch point inside the basin. */
@NullMarked
package org.feq.dynamics.germ;

import org.jspecify.annotations.NullMarked;
