/** The modes of one periodic point: samples on a ray, their transform, and the bounds on both. */
@NullMarked
package org.feq.asymptotics.spectrum;

import org.jspecify.annotations.NullMarked;
