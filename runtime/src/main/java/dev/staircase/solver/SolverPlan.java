package dev.staircase.solver;

import dev.staircase.solver.plan.TemplatePlan;

/**
 * What the build found out about a family of systems. Immutable, and of use to generated code only.
 */
public final class SolverPlan {
  final TemplatePlan plan;

  private SolverPlan(TemplatePlan plan) {
    this.plan = plan;
  }

  /** Reads the tables that the generator wrote, which may come in pieces. */
  public static SolverPlan decode(String... tables) {
    return new SolverPlan(
        TemplatePlan.decode(tables.length == 1 ? tables[0] : String.join("", tables)));
  }
}
