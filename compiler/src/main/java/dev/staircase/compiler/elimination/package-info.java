/** Finds, modulo a prime, the eliminations that lead from the equations to an action matrix. */
@NullMarked
package dev.staircase.compiler.elimination;

import org.jspecify.annotations.NullMarked;
