/**
 * The careful paths: they gather all complex roots, and know by their count that none is missing.
 */
@NullMarked
package dev.staircase.solver.complex;

import org.jspecify.annotations.NullMarked;
