/**
 * Solves polynomial systems whose coefficients are irrational constants, without rounding them.
 * Each number is computed twice: its residue modulo a prime says whether it is zero, and a ball
 * gives its value and checks that verdict.
 */
@NullMarked
package dev.staircase.compiler.irrational;

import org.jspecify.annotations.NullMarked;
