/** Accuracy and time of the solvers of twelve real problems, and beside BoofCV and PoseLib. */
@NullMarked
package dev.staircase.benchmarks.solver;

import org.jspecify.annotations.NullMarked;
