/** Real formulas as a graph of shared steps, with their derivatives, sizes and values. */
@NullMarked
package dev.staircase.processor.scalar;

import org.jspecify.annotations.NullMarked;
