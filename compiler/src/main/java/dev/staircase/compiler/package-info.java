/**
 * Solvers for equations that are known only at run time. {@link dev.staircase.compiler.Model} is
 * the way in.
 */
@NullMarked
package dev.staircase.compiler;

import org.jspecify.annotations.NullMarked;
