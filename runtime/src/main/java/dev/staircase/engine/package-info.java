/** Picks the way to a basis for a field and a size, and widens the layout around it. */
@NullMarked
package dev.staircase.engine;

import org.jspecify.annotations.NullMarked;
