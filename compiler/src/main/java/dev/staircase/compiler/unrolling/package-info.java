/** Turns an elimination into formulas, with every pivot chosen during the build. */
@NullMarked
package dev.staircase.compiler.unrolling;

import org.jspecify.annotations.NullMarked;
