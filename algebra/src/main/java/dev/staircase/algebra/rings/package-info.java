/** Polynomials and ideals whose coefficients lie in a ring, such as ZZ, ZZ/n, k[y] or ZZ[√-5]. */
@NullMarked
package dev.staircase.algebra.rings;

import org.jspecify.annotations.NullMarked;
