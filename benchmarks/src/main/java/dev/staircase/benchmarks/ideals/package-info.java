/** Operations on ideals and primary decomposition, beside Singular. */
@NullMarked
package dev.staircase.benchmarks.ideals;

import org.jspecify.annotations.NullMarked;
