/**
 * What generated numeric solvers run on. A call goes down the stages of {@code Pipeline} until one
 * can vouch for its answer: the fast paths of {@code real}, then the careful one of {@code
 * complex}. Both build on {@code eliminate}, read the {@code plan}, and call generated code through
 * {@code seam}.
 */
@NullMarked
package dev.staircase.solver;

import org.jspecify.annotations.NullMarked;
