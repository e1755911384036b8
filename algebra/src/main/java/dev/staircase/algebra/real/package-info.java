/**
 * Sets of real points that equations and conditions over QQ describe, and their exact coordinates.
 */
@NullMarked
package dev.staircase.algebra.real;

import org.jspecify.annotations.NullMarked;
