/**
 * What feq asks of Symja: derivatives, Bell polynomials, identities between constants and names for roots. Symja's
 * expressions are built from feq's own trees with symbols of feq's own, so it never sees a user's text or names.
 */
@NullMarked
package org.feq.symja;

import org.jspecify.annotations.NullMarked;
