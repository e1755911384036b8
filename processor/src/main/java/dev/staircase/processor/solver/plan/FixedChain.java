package dev.staircase.processor.solver.plan;

import dev.staircase.processor.solver.fixed.FixedPlan;
import dev.staircase.processor.solver.formula.Program;
import java.util.List;

/**
 * The eliminations with fixed pivots that a call tries in turn.
 *
 * @param correction the one step of Newton's method that they share
 */
public record FixedChain(List<FixedPlan> plans, Program correction) {}
