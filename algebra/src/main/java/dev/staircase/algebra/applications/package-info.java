/** Two combinatorial problems, solved by Gröbner bases. */
@NullMarked
package dev.staircase.algebra.applications;

import org.jspecify.annotations.NullMarked;
