/** A sketch of points and dimensions, whose equations are known only once its user has typed it. */
@NullMarked
package dev.staircase.samples.sketch;

import org.jspecify.annotations.NullMarked;
