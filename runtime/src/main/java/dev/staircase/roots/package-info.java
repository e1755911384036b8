/**
 * The solutions of a system with finitely many: a rational univariate representation, and from it
 * the real and complex points; and the points in a prime field.
 */
@NullMarked
package dev.staircase.roots;

import org.jspecify.annotations.NullMarked;
