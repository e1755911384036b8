/** Generated solvers of arms, linkages and cascades, on planted generic and working instances. */
@NullMarked
package dev.staircase.campaigns.machine;

import org.jspecify.annotations.NullMarked;
