/** Sparse linear algebra modulo a prime, on many rows side by side in lanes. */
@NullMarked
package dev.staircase.linear;

import org.jspecify.annotations.NullMarked;
