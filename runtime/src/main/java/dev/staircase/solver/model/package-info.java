/**
 * What the generated solver of a model runs on: the way from the roots of its polynomial system
 * back to the solutions of the model as written.
 */
@NullMarked
package dev.staircase.solver.model;

import org.jspecify.annotations.NullMarked;
