/**
 * What extensions need of polynomials: rational functions, interpolation, factors of a modulus, and
 * letters read as variables.
 */
@NullMarked
package dev.staircase.extension;

import org.jspecify.annotations.NullMarked;
