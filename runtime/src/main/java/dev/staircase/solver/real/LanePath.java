package dev.staircase.solver.real;

import static dev.staircase.solver.real.FixedPath.DECLINED;

import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/**
 * {@link FixedPath} on a block of instances, with the same operations in the same order, and so the
 * same answers. Each instance has a lane. After the elimination they are sorted by their numbers of
 * real roots, so that those with an r-th root fill the first lanes.
 */
public final class LanePath {
  /** The most instances in a block. */
  public static final int WIDTH = Lanes.WIDTH;

  /** Fewer instances than this are faster one by one. */
  public static final int LEAST_LANES = 32;

  /** For each sorted lane its instance, the roots of that, and their count or a refusal. */
  public final int[] owners = new int[WIDTH];

  public final double[][] roots;
  public final int[] counts = new int[WIDTH];

  private final FixedPath single;
  private final FixedPivots pivots;
  private final Lanes lanes = new Lanes();
  private final Brackets[] brackets = new Brackets[WIDTH];
  private final boolean[] isolated = new boolean[WIDTH];

  private final double[][] parameters;
  private final LaneTape eliminate;

  /** For each r, how many instances have an r-th root. */
  private final int[] lanesWithRoot;

  private final double[][] sortedParameters;
  private final double[][] sortedReduced;
  private final double[][] action = Lanes.arrays(1);
  private final LaneTape refine;
  private final LaneTape estimate;
  private final LaneTape correct;
  private final LaneTape evaluate;
  private final LaneCheck check;

  private final double[] reduced;
  private final double[] start;
  private final double[] point;

  public LanePath(FixedPath single) {
    this.single = single;
    pivots = single.pivots;
    TemplatePlan plan = single.evaluator.plan;
    roots = new double[WIDTH][plan.solutionCount * plan.variableCount];
    for (int lane = 0; lane < WIDTH; lane++) {
      brackets[lane] = new Brackets(pivots.degree);
    }
    parameters = Lanes.arrays(plan.parameterCount);
    eliminate = new LaneTape(pivots.eliminate.get(), lanes, parameters, parameters);
    lanesWithRoot = new int[pivots.degree + 1];
    sortedParameters = Lanes.arrays(plan.parameterCount);
    sortedReduced = Lanes.arrays(pivots.resultCount);
    refine = new LaneTape(pivots.refine.get(), lanes, sortedReduced, action);
    estimate = new LaneTape(pivots.estimate.get(), lanes, sortedReduced, action);
    correct = new LaneTape(plan.tape(Formula.CORRECT), lanes, sortedParameters, estimate.outputs);
    evaluate = new LaneTape(plan.tape(Formula.EVALUATE), lanes, sortedParameters, correct.outputs);
    check = new LaneCheck(lanes, pivots.action, sortedReduced, pivots.degree);
    reduced = new double[pivots.resultCount];
    start = new double[plan.variableCount];
    point = new double[plan.variableCount];
  }

  /** Solves so many of the rows, from the first on. */
  public void solve(double[][] rows, int count) {
    lanes.use(count);
    eliminate(rows, count);
    for (int row = 0; row < count; row++) {
      isolated[row] = single.uncertainty.isolate(rows[row], brackets[row]);
      brackets[row].count = isolated[row] ? brackets[row].count : 0;
    }
    sort(count);
    for (int root = 0; lanesWithRoot[root] > 0; root++) {
      locate(root);
      collect(rows, root);
    }
    for (int lane = 0; lane < count; lane++) {
      if (counts[lane] == DECLINED) {
        counts[lane] = single.passOn(rows[owners[lane]], roots[lane]);
      }
    }
  }

  private void eliminate(double[][] rows, int count) {
    for (int i = 0; i < parameters.length; i++) {
      double[] parameter = parameters[i];
      for (int row = 0; row < count; row++) {
        parameter[row] = rows[row][i];
      }
    }
    if (!pivots.bounded) {
      runShaken(count);
    }
    eliminate.run();
    for (int row = 0; row < count; row++) {
      Lanes.extract(eliminate.outputs, 0, row, brackets[row].polynomial);
      if (pivots.bounded) {
        Lanes.extract(eliminate.outputs, pivots.degree + 1, row, brackets[row].witness);
      }
    }
  }

  /** The sorted parameters are not needed yet, and keep the unshaken ones meanwhile. */
  private void runShaken(int count) {
    for (int i = 0; i < parameters.length; i++) {
      lanes.copy(parameters[i], sortedParameters[i]);
      lanes.scale(parameters[i], single.uncertainty.shakes[0][i], parameters[i]);
    }
    eliminate.run();
    for (int row = 0; row < count; row++) {
      Lanes.extract(eliminate.outputs, 0, row, brackets[row].witness);
    }
    for (int i = 0; i < parameters.length; i++) {
      lanes.copy(sortedParameters[i], parameters[i]);
    }
  }

  /** A counting sort, most roots first. */
  private void sort(int count) {
    Arrays.fill(lanesWithRoot, 0);
    for (int row = 0; row < count; row++) {
      lanesWithRoot[brackets[row].count]++;
    }
    for (int found = pivots.degree - 1; found >= 0; found--) {
      lanesWithRoot[found] += lanesWithRoot[found + 1];
    }
    // Each count ends at the start of its own lanes, which is the number that have more roots.
    for (int row = 0; row < count; row++) {
      int lane = --lanesWithRoot[brackets[row].count];
      owners[lane] = row;
      counts[lane] = isolated[row] ? 0 : DECLINED;
      check.setInstance(lane, brackets[row]);
    }
    gather(eliminate.outputs, sortedReduced);
    gather(parameters, sortedParameters);
  }

  private void gather(double[][] unsorted, double[][] sorted) {
    int count = lanesWithRoot[0];
    for (int i = 0; i < sorted.length; i++) {
      double[] source = unsorted[i];
      double[] target = sorted[i];
      for (int lane = 0; lane < count; lane++) {
        target[lane] = source[owners[lane]];
      }
    }
  }

  private void locate(int root) {
    lanes.use(lanesWithRoot[root]);
    for (int lane = 0; lane < lanesWithRoot[root]; lane++) {
      Brackets own = brackets[owners[lane]];
      action[0][lane] = own.starts[root];
      check.setRoot(lane, own, root);
    }
    for (int step = 0; step < pivots.refinements; step++) {
      refine.run();
      lanes.copy(refine.outputs[0], action[0]);
    }
    estimate.run();
    correct.run();
    evaluate.run();
    check.run(estimate.outputs, correct.outputs, evaluate.outputs);
  }

  private void collect(double[][] rows, int root) {
    for (int lane = 0; lane < lanesWithRoot[root]; lane++) {
      if (counts[lane] != DECLINED) {
        Lanes.extract(correct.outputs, 0, lane, point);
        boolean stands = check.accepts(lane) || retries(lane, rows[owners[lane]], root);
        counts[lane] = stands ? single.append(point, roots[lane], counts[lane]) : DECLINED;
      }
    }
  }

  private boolean retries(int lane, double[] row, int root) {
    Brackets own = brackets[owners[lane]];
    Lanes.extract(estimate.outputs, 0, lane, start);
    if (single.polishes(row, start, point, own, root)) {
      return true;
    }
    Lanes.extract(sortedReduced, 0, lane, reduced);
    return single.restarts(row, reduced, point, own, root);
  }
}
