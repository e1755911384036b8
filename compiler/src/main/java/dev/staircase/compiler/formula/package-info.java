/**
 * Polynomials whose coefficients are formulas, their generic instances, and Newton's method on
 * them.
 */
@NullMarked
package dev.staircase.compiler.formula;

import org.jspecify.annotations.NullMarked;
