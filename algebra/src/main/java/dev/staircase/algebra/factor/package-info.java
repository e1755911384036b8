/** Factoring and greatest common divisors. The only package that sees the Rings library. */
@NullMarked
package dev.staircase.algebra.factor;

import org.jspecify.annotations.NullMarked;
