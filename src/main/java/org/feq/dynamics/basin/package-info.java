/** The trap, and f continued from it along the orbits of Q. */
@NullMarked
package org.feq.dynamics.basin;

import org.jspecify.annotations.NullMarked;
