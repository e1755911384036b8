/**
 * What generated numeric solvers run on. An instance goes down a ladder of methods until one of
 * them can vouch for its answer: {@code FastPath}, then {@code CarefulPath}, then {@code
 * Continuation}. Nothing here uses a library, or allocates after a solver is built.
 */
@NullMarked
package dev.staircase.solver;

import org.jspecify.annotations.NullMarked;
