/** Generated solvers of models on structured instances, against all of their real solutions. */
@NullMarked
package dev.staircase.campaigns.structured;

import org.jspecify.annotations.NullMarked;
