/** The spectrum, the functions K_r, the remainder and certified terms. */
@NullMarked
package org.feq.asymptotics;

import org.jspecify.annotations.NullMarked;
