/** The first row of {@code minimize} and {@code maximize} with bounds, against a dense search. */
@NullMarked
package dev.staircase.campaigns.minimum;

import org.jspecify.annotations.NullMarked;
