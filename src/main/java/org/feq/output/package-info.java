/** Writes the API's results as text, JSON, CSV and LaTeX. */
@NullMarked
package org.feq.output;

import org.jspecify.annotations.NullMarked;
