/**
 * Ball arithmetic on many numbers at once, one in each vector lane. It is several times faster than {@code
 * org.feq.ball} where all numbers go through the same operations. The bounds are proved in docs/kernels.md.
 */
@NullMarked
package org.feq.ball.batch;

import org.jspecify.annotations.NullMarked;
