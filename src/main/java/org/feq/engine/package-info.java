/** The stages of the work on one equation, each done once. */
@NullMarked
package org.feq.engine;

import org.jspecify.annotations.NullMarked;
