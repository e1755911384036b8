/** Algebra as a textbook writes it. */
@NullMarked
package dev.staircase.algebra.notation;

import org.jspecify.annotations.NullMarked;
