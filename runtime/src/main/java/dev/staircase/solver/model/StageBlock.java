package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/** Solves a stage for a block of instances at once, in lanes. */
final class StageBlock {
  /** Past this many solutions, the sets of a block would take too much memory. */
  private static final int MOST_SOLUTIONS = 512;

  final SolutionSet[] solutions = new SolutionSet[Lanes.WIDTH];

  /** The lanes that are left to single calls. Each of the others is solved. */
  final boolean[] left = new boolean[Lanes.WIDTH];

  private final LaneBackSubstitution[] cases;
  private final boolean[] isAngle;

  StageBlock(StageSolver single) {
    isAngle = single.cases[0].candidate.isAngle;
    for (int lane = 0; lane < solutions.length; lane++) {
      solutions[lane] = single.newSet();
    }
    cases = new LaneBackSubstitution[single.cases.length];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new LaneBackSubstitution(single.cases[i]);
    }
  }

  /** Without fixed pivots the polynomial system takes nearly all the time, and has no lanes. */
  static boolean suits(StageSolver stage) {
    boolean suits = stage.capacity <= MOST_SOLUTIONS;
    for (BackSubstitution each : stage.cases) {
      suits &= TemplateSolver.lanesOf(each.formulas.polynomials) != null;
    }
    return suits;
  }

  /** Returns the dearest method that it needed. */
  SolverMethod solve(double[][] rows, int first, int count) {
    Arrays.fill(left, false);
    for (SolutionSet set : solutions) {
      set.clear();
    }

    SolverMethod method = SolverMethod.REAL_ROOTS;
    for (LaneBackSubstitution each : cases) {
      method = Tally.worse(method, each.solve(rows, first, count, solutions, left));
    }
    for (int lane = 0; lane < count; lane++) {
      left[lane] |= !solutions[lane].areApart(isAngle);
    }
    return method;
  }
}
