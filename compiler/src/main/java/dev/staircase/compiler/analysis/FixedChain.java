package dev.staircase.compiler.analysis;

import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.unrolling.FixedPlan;
import java.util.List;

/**
 * The eliminations with fixed pivots that a call tries in turn.
 *
 * @param correction the one step of Newton's method that they share
 */
public record FixedChain(List<FixedPlan> plans, Program correction) {}
