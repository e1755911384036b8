/** Arithmetic on parameters and unknowns as a graph of shared subexpressions, and its tapes. */
@NullMarked
package dev.staircase.processor.solver.formula;

import org.jspecify.annotations.NullMarked;
