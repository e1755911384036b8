/** What the solvers of polynomials and of models both do around a call. */
@NullMarked
package dev.staircase.solver.call;

import org.jspecify.annotations.NullMarked;
