/**
 * The kernels of long multiplication: exact numbers in 48-bit limbs, one number in each vector lane. Their bounds are
 * proved in docs/kernels.md.
 */
@NullMarked
package org.feq.limbs;

import org.jspecify.annotations.NullMarked;
