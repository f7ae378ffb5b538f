/** Series of f in balls: at the attracting point of an equation with real constants, and at 0 for any equation. */
@NullMarked
package org.feq.dynamics.series;

import org.jspecify.annotations.NullMarked;
