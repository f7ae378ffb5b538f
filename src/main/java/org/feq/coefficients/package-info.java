/** Whether an equation has one formal solution, and its exact terms. */
@NullMarked
package org.feq.coefficients;

import org.jspecify.annotations.NullMarked;
