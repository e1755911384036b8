/** Generated solvers of models, against planted solutions and Newton's method. */
@NullMarked
package dev.staircase.campaigns.model;

import org.jspecify.annotations.NullMarked;
