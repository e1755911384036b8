/** The formulas of a model as data, which the build writes and a solver reads. */
@NullMarked
package dev.staircase.solver.tape;

import org.jspecify.annotations.NullMarked;
