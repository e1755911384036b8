/** Algorithms on big integers for which those of the JDK are too slow. */
@NullMarked
package dev.staircase.integers;

import org.jspecify.annotations.NullMarked;
