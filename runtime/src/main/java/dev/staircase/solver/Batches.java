package dev.staircase.solver;

import dev.staircase.solver.call.Tally;
import dev.staircase.solver.real.FixedPath;
import dev.staircase.solver.real.LanePath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solves rows in blocks where the pivots are fixed, and else one by one, with the same answers. */
final class Batches {
  /** Keeps a block from holding on to the caller's arrays. */
  private static final double[] NO_ROW = {};

  private final Pipeline pipeline;

  /** The rows that wait for a block to fill, and where each stands in the batch. */
  private final double[][] block = new double[LanePath.WIDTH][];

  private final int[] places = new int[LanePath.WIDTH];
  private @Nullable LanePath lanePath;
  private SolverStatus worst = SolverStatus.SOLVED;
  private SolverMethod dearest = SolverMethod.REAL_ROOTS;

  Batches(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  void solve(double[][] rows, double[][] roots, int[] counts, SolverStatus @Nullable [] statuses) {
    worst = SolverStatus.SOLVED;
    dearest = SolverMethod.REAL_ROOTS;
    FixedPath fixedPath = pipeline.fixedPath;
    int waiting = 0;
    for (int row = 0; row < rows.length; row++) {
      Tally.startRow(row);
      boolean abreast = waiting > 0 || rows.length - row >= LanePath.LEAST_LANES;
      if (fixedPath != null && abreast && Inputs.areModerate(rows[row])) {
        block[waiting] = rows[row];
        places[waiting++] = row;
      } else {
        counts[row] = pipeline.solveReal(rows[row], roots[row]);
        record(row, statuses);
      }
      if (fixedPath != null
          && (waiting == block.length || (waiting > 0 && row == rows.length - 1))) {
        solveBlock(fixedPath, waiting, roots, counts, statuses);
        waiting = 0;
      }
    }
    pipeline.status = worst;
    pipeline.method = dearest;
  }

  /** Hands out roots in the order of their counts, in which every loop's end can be predicted. */
  private void solveBlock(
      FixedPath fixedPath,
      int size,
      double[][] roots,
      int[] counts,
      SolverStatus @Nullable [] statuses) {
    if (lanePath == null) {
      lanePath = new LanePath(fixedPath);
    }
    LanePath path = lanePath;
    path.solve(block, size);
    for (int lane = 0; lane < size; lane++) {
      int owner = path.owners[lane];
      int row = places[owner];
      counts[row] =
          pipeline.finishReal(block[owner], path.roots[lane], path.counts[lane], roots[row]);
      record(row, statuses);
    }
    Arrays.fill(block, 0, size, NO_ROW);
  }

  private void record(int row, SolverStatus @Nullable [] statuses) {
    worst = Tally.worse(worst, pipeline.status);
    dearest = Tally.worse(dearest, pipeline.method);
    if (statuses != null) {
      statuses[row] = pipeline.status;
    }
  }
}
