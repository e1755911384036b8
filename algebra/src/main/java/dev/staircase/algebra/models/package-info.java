/** Exact questions about a model as it was written. This package alone needs staircase-compiler. */
@NullMarked
package dev.staircase.algebra.models;

import org.jspecify.annotations.NullMarked;
