/** The command line: arguments, progress and exit status. */
@NullMarked
package org.feq.cli;

import org.jspecify.annotations.NullMarked;
