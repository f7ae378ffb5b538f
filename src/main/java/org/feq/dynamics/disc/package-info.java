/** Complex discs in double precision, and covers by them. */
@NullMarked
package org.feq.dynamics.disc;

import org.jspecify.annotations.NullMarked;
