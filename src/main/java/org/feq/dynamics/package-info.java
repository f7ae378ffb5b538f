/** What is proved about the iteration of Q: trap, dominant points, local series and covers. */
@NullMarked
package org.feq.dynamics;

import org.jspecify.annotations.NullMarked;
