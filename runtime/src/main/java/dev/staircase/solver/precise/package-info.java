/** The roots of a polynomial system to many digits, for instances that double cannot settle. */
@NullMarked
package dev.staircase.solver.precise;

import org.jspecify.annotations.NullMarked;
