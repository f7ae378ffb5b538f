/** Sets expressions as text, LaTeX and MathML. Its entry point is {@link org.feq.equation.ExprPrinter}. */
@NullMarked
package org.feq.formula;

import org.jspecify.annotations.NullMarked;
