/** Lifting from images modulo many primes to the rationals. */
@NullMarked
package dev.staircase.modular;

import org.jspecify.annotations.NullMarked;
