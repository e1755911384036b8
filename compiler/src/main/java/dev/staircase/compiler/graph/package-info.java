/** Formulas as a graph of shared steps, with their derivatives, error bounds and values. */
@NullMarked
package dev.staircase.compiler.graph;

import org.jspecify.annotations.NullMarked;
