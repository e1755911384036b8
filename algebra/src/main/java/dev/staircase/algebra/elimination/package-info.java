/** Operations on ideals that add variables and eliminate them again. */
@NullMarked
package dev.staircase.algebra.elimination;

import org.jspecify.annotations.NullMarked;
