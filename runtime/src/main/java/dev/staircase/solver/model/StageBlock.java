package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.tape.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Solves a stage for a block of instances at once, in lanes. */
final class StageBlock {
  /** Past this many solutions, the sets of a block would take too much memory. */
  private static final int MOST_SOLUTIONS = 512;

  final SolutionSet[] solutions = new SolutionSet[Lanes.WIDTH];

  /** The lanes that are left to single calls. Each of the others is solved. */
  final boolean[] left = new boolean[Lanes.WIDTH];

  private final LaneBackSubstitution[] cases;
  private final double[] wraps;

  StageBlock(TemplateStage single) {
    wraps = single.cases[0].candidate.turns.wraps;
    for (int lane = 0; lane < solutions.length; lane++) {
      solutions[lane] = single.newSet();
    }
    List<LaneBackSubstitution> regular = new ArrayList<>();
    for (BackSubstitution each : single.cases) {
      if (!each.formulas.tables.isReserve) {
        regular.add(new LaneBackSubstitution(each));
      }
    }
    cases = regular.toArray(new LaneBackSubstitution[0]);
  }

  /** Without fixed pivots the polynomial system takes nearly all the time, and has no lanes. */
  static boolean suits(TemplateStage stage) {
    boolean suits = stage.capacity <= MOST_SOLUTIONS;
    for (BackSubstitution each : stage.cases) {
      boolean hasLanes = each.workspace.evaluator().plan.fixedPivots() != null;
      suits &=
          each.formulas.tables.isReserve || (hasLanes && each.candidate.turns.turning.length == 0);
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
      left[lane] |= !solutions[lane].areApart(wraps);
    }
    return method;
  }
}
