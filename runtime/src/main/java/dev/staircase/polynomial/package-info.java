/** Polynomials as arrays of packed terms, with their arithmetic and division. */
@NullMarked
package dev.staircase.polynomial;

import org.jspecify.annotations.NullMarked;
