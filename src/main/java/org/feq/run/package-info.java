/** What every long computation needs: limits, progress, interruption and threads. */
@NullMarked
package org.feq.run;

import org.jspecify.annotations.NullMarked;
