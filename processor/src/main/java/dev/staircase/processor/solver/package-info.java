/**
 * Writes {@code XSolver} for a system with parameters over QQ, from the plan that {@code plan}
 * chooses.
 */
@NullMarked
package dev.staircase.processor.solver;

import org.jspecify.annotations.NullMarked;
