/** Makes a robot arm follow a path. */
@NullMarked
package dev.staircase.samples.robotarm;

import org.jspecify.annotations.NullMarked;
