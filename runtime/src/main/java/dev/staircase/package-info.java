/**
 * The front door: declare a ring with {@link dev.staircase.PolynomialSystem} or make one with
 * {@link dev.staircase.PolynomialRing#of}, parse polynomials in it, and ask for their Gröbner
 * basis.
 */
@NullMarked
package dev.staircase;

import org.jspecify.annotations.NullMarked;
