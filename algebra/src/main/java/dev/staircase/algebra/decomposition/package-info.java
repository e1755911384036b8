/** Minimal primes and primary components of ideals over a field. */
@NullMarked
package dev.staircase.algebra.decomposition;

import org.jspecify.annotations.NullMarked;
