package dev.staircase.solver;

import dev.staircase.control.Watchdog;
import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.Plan;
import dev.staircase.solver.real.FixedPath;
import dev.staircase.solver.real.LanePath;
import org.jspecify.annotations.Nullable;

/** Solves rows in blocks where the pivots are fixed, and else one by one, with the same answers. */
final class Batches {
  private static final int ROWS_BETWEEN_POLLS = 64;

  private final Pipeline pipeline;
  private final double[][] blockRoots;
  private final int[] blockCounts = new int[LanePath.WIDTH];
  private @Nullable LanePath lanePath;

  Batches(Pipeline pipeline) {
    this.pipeline = pipeline;
    Plan plan = pipeline.evaluator.plan;
    int lanes = pipeline.fixedPath == null ? 0 : LanePath.WIDTH;
    blockRoots = new double[lanes][plan.solutionCount * plan.variableCount];
  }

  void solve(double[][] rows, double[][] roots, int[] counts, SolverStatus @Nullable [] statuses) {
    SolverStatus worst = SolverStatus.SOLVED;
    SolverMethod dearest = SolverMethod.REAL_ROOTS;
    int lanes = 0;
    int lane = 0;
    for (int row = 0; row < rows.length; row++) {
      if (row % ROWS_BETWEEN_POLLS == ROWS_BETWEEN_POLLS - 1) {
        Watchdog.poll();
      }
      if (lane == lanes) {
        lanes = solveBlock(rows, row);
        lane = 0;
      }
      counts[row] =
          lane < lanes
              ? finish(lane++, rows[row], roots[row])
              : pipeline.solveReal(rows[row], roots[row]);
      worst = pipeline.status.compareTo(worst) > 0 ? pipeline.status : worst;
      dearest = pipeline.method.compareTo(dearest) > 0 ? pipeline.method : dearest;
      if (statuses != null) {
        statuses[row] = pipeline.status;
      }
    }
    pipeline.status = worst;
    pipeline.method = dearest;
  }

  /** Returns how many rows the block has, which is 0 if lanes would not pay. */
  private int solveBlock(double[][] rows, int first) {
    int lanes = Math.min(LanePath.WIDTH, rows.length - first);
    FixedPivots shape = pipeline.evaluator.plan.fixedPivots();
    if (lanes < LanePath.LEAST_LANES || shape == null || pipeline.fixedPath == null) {
      return 0;
    }
    if (lanePath == null) {
      lanePath = new LanePath(pipeline.evaluator, shape, pipeline.fixedPath);
    }
    lanePath.solve(rows, first, lanes, blockRoots, blockCounts);
    return lanes;
  }

  private int finish(int lane, double[] parameters, double[] roots) {
    int count = Inputs.areModerate(parameters) ? blockCounts[lane] : FixedPath.DECLINED;
    return pipeline.finishReal(parameters, blockRoots[lane], count, roots);
  }
}
