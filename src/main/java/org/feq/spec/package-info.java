/** Gives a syntax tree its meaning. Its entry points are {@link org.feq.equation.Spec} and Numbers. */
@NullMarked
package org.feq.spec;

import org.jspecify.annotations.NullMarked;
