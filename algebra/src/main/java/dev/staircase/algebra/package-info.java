/** Ideals of polynomial rings over a field, their decomposition, and maps between such rings. */
@NullMarked
package dev.staircase.algebra;

import org.jspecify.annotations.NullMarked;
