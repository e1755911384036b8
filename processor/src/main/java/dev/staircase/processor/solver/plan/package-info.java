/** Tries templates in floating point, and encodes the best for the runtime. */
@NullMarked
package dev.staircase.processor.solver.plan;

import org.jspecify.annotations.NullMarked;
