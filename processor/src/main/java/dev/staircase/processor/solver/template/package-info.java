/** The search for elimination templates, on a random instance modulo a prime. */
@NullMarked
package dev.staircase.processor.solver.template;

import org.jspecify.annotations.NullMarked;
