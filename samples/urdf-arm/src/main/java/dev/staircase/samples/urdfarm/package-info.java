/** Goes from a robot's description to its joint angles. */
@NullMarked
package dev.staircase.samples.urdfarm;

import org.jspecify.annotations.NullMarked;
