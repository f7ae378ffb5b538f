/** Expressions on complex balls and on power series of them, and simple zeros. */
@NullMarked
package org.feq.ball.series;

import org.jspecify.annotations.NullMarked;
