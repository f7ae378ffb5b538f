/** Complex discs in double precision, and covers by them. */
@NullMarked
package org.feq.ball.disc;

import org.jspecify.annotations.NullMarked;
