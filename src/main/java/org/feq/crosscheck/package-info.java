/** The paper's own numerical procedure in apfloat. It shares no numerics with the engine, and proves nothing. */
@NullMarked
package org.feq.crosscheck;

import org.jspecify.annotations.NullMarked;
