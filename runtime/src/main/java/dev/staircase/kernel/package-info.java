/**
 * The seam that generated code implements, and its general implementation: packed monomials and the
 * loops over them. It is exported for generated code; applications have no use for it.
 */
@NullMarked
package dev.staircase.kernel;

import org.jspecify.annotations.NullMarked;
