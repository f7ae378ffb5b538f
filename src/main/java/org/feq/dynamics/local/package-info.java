/** The series and the sector at a repelling periodic point. */
@NullMarked
package org.feq.dynamics.local;

import org.jspecify.annotations.NullMarked;
