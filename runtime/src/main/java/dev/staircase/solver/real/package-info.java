/**
 * The fast paths: the real roots of one polynomial, whose error is known, lead to the real
 * solutions.
 */
@NullMarked
package dev.staircase.solver.real;

import org.jspecify.annotations.NullMarked;
