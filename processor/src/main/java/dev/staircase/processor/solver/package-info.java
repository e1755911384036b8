/** Writes {@code XSolver} over QQ from its plan. */
@NullMarked
package dev.staircase.processor.solver;

import org.jspecify.annotations.NullMarked;
