/** Schreyer's resolution of a homogeneous Gröbner basis, and the minimal resolution inside it. */
@NullMarked
package dev.staircase.algebra.resolution;

import org.jspecify.annotations.NullMarked;
