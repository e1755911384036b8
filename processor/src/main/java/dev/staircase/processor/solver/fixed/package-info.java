/** Turns an elimination into formulas, with every pivot chosen during the build. */
@NullMarked
package dev.staircase.processor.solver.fixed;

import org.jspecify.annotations.NullMarked;
