/** Arms, linkages and cascades with equations and instances of their own, apart from any solver. */
@NullMarked
package dev.staircase.testing.machines;

import org.jspecify.annotations.NullMarked;
