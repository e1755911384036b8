/** Straight-line programs as data, run on one instance or on many in lanes. */
@NullMarked
package dev.staircase.solver.tape;

import org.jspecify.annotations.NullMarked;
