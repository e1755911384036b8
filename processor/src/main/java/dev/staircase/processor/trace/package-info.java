/** Writes {@code XSolver} for a parametric system over GF(p), which replays a trace. */
@NullMarked
package dev.staircase.processor.trace;

import org.jspecify.annotations.NullMarked;
