/** Quadratic equations over GF(31) from a multivariate cipher, solved. */
@NullMarked
package dev.staircase.samples.cryptanalysis;

import org.jspecify.annotations.NullMarked;
