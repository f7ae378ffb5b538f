/**
 * Ball arithmetic. The output of an operation holds the true value for every point of its input; where no bound
 * exists the output is non-finite, and that propagates. docs/balls.md proves the bounds.
 */
@NullMarked
package org.feq.ball;

import org.jspecify.annotations.NullMarked;
