/** Finds eliminations to an action matrix modulo a prime, and unrolls them as formulas. */
@NullMarked
package dev.staircase.compiler.elimination;

import org.jspecify.annotations.NullMarked;
