/** The solver of a model: that of its polynomial system, with the way there and back around it. */
@NullMarked
package dev.staircase.processor.solver.model;

import org.jspecify.annotations.NullMarked;
