/** From the bytes of a file to its syntax tree, with positions and diagnostics. */
@NullMarked
package org.feq.syntax;

import org.jspecify.annotations.NullMarked;
