/** The algorithms behind {@link org.feq.equation.FormalSolution}. They see a, m and Q as series alone. */
@NullMarked
package org.feq.coefficients.solver;

import org.jspecify.annotations.NullMarked;
