/** Finds a receiver from the pseudoranges of satellites. */
@NullMarked
package dev.staircase.samples.positionfix;

import org.jspecify.annotations.NullMarked;
