/** The exceptions that feq throws. They are part of the public API. */
@NullMarked
package org.feq.error;

import org.jspecify.annotations.NullMarked;
