/** The points of a system, ready to print: real ones told apart, and those in a prime field. */
@NullMarked
package dev.staircase.cli.points;

import org.jspecify.annotations.NullMarked;
