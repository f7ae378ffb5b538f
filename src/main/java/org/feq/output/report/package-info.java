/** The HTML report and its plots. */
@NullMarked
package org.feq.output.report;

import org.jspecify.annotations.NullMarked;
