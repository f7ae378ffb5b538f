/**
 * The public API. Start at {@link org.feq.Feq}. This package, {@link org.feq.error} and {@link org.feq.run.Progress}
 * are all that is promised to stay; every other package is internal.
 */
@NullMarked
package org.feq;

import org.jspecify.annotations.NullMarked;
