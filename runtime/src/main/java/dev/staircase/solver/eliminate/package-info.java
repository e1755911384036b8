/** From an instance to its action matrix, with pivoting. */
@NullMarked
package dev.staircase.solver.eliminate;

import org.jspecify.annotations.NullMarked;
