/** The statements that text, LaTeX and the report share, in all their notations. */
@NullMarked
package org.feq.output.math;

import org.jspecify.annotations.NullMarked;
