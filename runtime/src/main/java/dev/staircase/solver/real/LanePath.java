package dev.staircase.solver.real;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.Plan;
import java.util.Arrays;

/**
 * {@link FixedPath} on a block of instances, with the same operations in the same order, and so the
 * same answers. Each instance has a lane. After the elimination they are sorted by their numbers of
 * real roots, so that those with an r-th root fill the first lanes.
 */
public final class LanePath {
  /** The most instances in a block. */
  public static final int WIDTH = LaneTape.WIDTH;

  /** Fewer lanes than this are faster one by one. */
  public static final int LEAST_LANES = 56;

  private final FixedPath single;
  private final FixedPivots shape;
  private final Brackets[] brackets = new Brackets[WIDTH];

  private final double[][] parameters;
  private final LaneTape eliminate;

  /** The instance in each sorted lane, and for each r how many have an r-th root. */
  private final int[] owners = new int[WIDTH];

  private final int[] lanesWithRoot;
  private final double[][] sortedParameters;
  private final double[][] sortedReduced;
  private final double[][] action = new double[1][WIDTH];
  private final LaneTape refine;
  private final LaneTape estimate;
  private final LaneTape improve;
  private final LaneTape evaluate;

  private final double[] reduced;
  private final double[] start;
  private final double[] point;
  private final double[] values;

  public LanePath(Evaluator evaluator, FixedPivots shape, FixedPath single) {
    this.single = single;
    this.shape = shape;
    Plan plan = evaluator.plan;
    for (int lane = 0; lane < WIDTH; lane++) {
      brackets[lane] = new Brackets(shape.degree);
    }
    parameters = new double[plan.parameterCount][WIDTH];
    eliminate = new LaneTape(plan.tape(Formula.ELIMINATE), parameters, parameters);
    lanesWithRoot = new int[shape.degree + 1];
    sortedParameters = new double[plan.parameterCount][WIDTH];
    sortedReduced = new double[shape.resultCount][WIDTH];
    refine = new LaneTape(plan.tape(Formula.REFINE), sortedReduced, action);
    estimate = new LaneTape(plan.tape(Formula.ESTIMATE), sortedReduced, action);
    improve = new LaneTape(plan.tape(Formula.IMPROVE), sortedParameters, estimate.outputs);
    evaluate = new LaneTape(plan.tape(Formula.EVALUATE), sortedParameters, improve.outputs);
    reduced = new double[shape.resultCount];
    start = new double[plan.variableCount];
    point = new double[plan.variableCount];
    values = new double[2 * plan.equationCount];
  }

  /**
   * Solves a block of rows. Each lane gets its roots, and their count or {@link
   * FixedPath#DECLINED}.
   */
  public void solve(double[][] rows, int first, int lanes, double[][] roots, int[] counts) {
    eliminate(rows, first, lanes);
    for (int lane = 0; lane < lanes; lane++) {
      boolean isolated = single.uncertainty.isolate(rows[first + lane], brackets[lane]);
      counts[lane] = isolated ? 0 : FixedPath.DECLINED;
      brackets[lane].count = isolated ? brackets[lane].count : 0;
    }
    sort(lanes);
    for (int root = 0; lanesWithRoot[root] > 0; root++) {
      boolean abreast = lanesWithRoot[root] >= LEAST_LANES;
      if (abreast) {
        locate(root, lanesWithRoot[root]);
      }
      for (int lane = 0; lane < lanesWithRoot[root]; lane++) {
        int owner = owners[lane];
        if (counts[owner] != FixedPath.DECLINED) {
          counts[owner] =
              settles(lane, abreast, rows[first + owner], brackets[owner], root)
                  ? single.append(point, roots[owner], counts[owner])
                  : FixedPath.DECLINED;
        }
      }
    }
  }

  private void eliminate(double[][] rows, int first, int lanes) {
    for (int i = 0; i < parameters.length; i++) {
      double[] parameter = parameters[i];
      for (int lane = 0; lane < lanes; lane++) {
        parameter[lane] = rows[first + lane][i];
      }
    }
    if (!shape.bounded) {
      runShaken(lanes);
    }
    eliminate.run();
    for (int lane = 0; lane < lanes; lane++) {
      extract(eliminate.outputs, 0, lane, brackets[lane].polynomial);
      if (shape.bounded) {
        extract(eliminate.outputs, shape.degree + 1, lane, brackets[lane].witness);
      }
    }
  }

  /** The sorted parameters are not needed yet, and keep the unshaken ones meanwhile. */
  private void runShaken(int lanes) {
    for (int i = 0; i < parameters.length; i++) {
      double[] parameter = parameters[i];
      double shake = single.uncertainty.shakes[0][i];
      System.arraycopy(parameter, 0, sortedParameters[i], 0, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        parameter[lane] *= shake;
      }
    }
    eliminate.run();
    for (int lane = 0; lane < lanes; lane++) {
      extract(eliminate.outputs, 0, lane, brackets[lane].witness);
    }
    for (int i = 0; i < parameters.length; i++) {
      System.arraycopy(sortedParameters[i], 0, parameters[i], 0, lanes);
    }
  }

  /** A counting sort, most roots first. */
  private void sort(int lanes) {
    Arrays.fill(lanesWithRoot, 0);
    for (int lane = 0; lane < lanes; lane++) {
      lanesWithRoot[brackets[lane].count]++;
    }
    for (int count = shape.degree - 1; count >= 0; count--) {
      lanesWithRoot[count] += lanesWithRoot[count + 1];
    }
    // Each count ends at the start of its own lanes, which is the number that have more roots.
    for (int lane = 0; lane < lanes; lane++) {
      owners[--lanesWithRoot[brackets[lane].count]] = lane;
    }
    gather(eliminate.outputs, sortedReduced);
    gather(parameters, sortedParameters);
  }

  private void gather(double[][] unsorted, double[][] sorted) {
    int lanes = lanesWithRoot[0];
    for (int i = 0; i < sorted.length; i++) {
      double[] source = unsorted[i];
      double[] target = sorted[i];
      for (int lane = 0; lane < lanes; lane++) {
        target[lane] = source[owners[lane]];
      }
    }
  }

  private void locate(int root, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      action[0][lane] = brackets[owners[lane]].starts[root];
    }
    for (int step = 0; step < shape.refinements; step++) {
      refine.run();
      System.arraycopy(refine.outputs[0], 0, action[0], 0, lanes);
    }
    estimate.run();
    improve.run();
    evaluate.run();
  }

  private boolean settles(int lane, boolean abreast, double[] row, Brackets intervals, int root) {
    if (abreast) {
      extract(estimate.outputs, 0, lane, start);
      extract(improve.outputs, 0, lane, point);
      extract(evaluate.outputs, 0, lane, values);
      if (single.accepts(start, point, values, intervals, root)) {
        return true;
      }
    }
    extract(sortedReduced, 0, lane, reduced);
    return (!abreast && single.locate(row, reduced, intervals, root, point))
        || single.retry(row, reduced, intervals, root, point);
  }

  private static void extract(double[][] slots, int first, int lane, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = slots[first + i][lane];
    }
  }
}
