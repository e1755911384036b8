package dev.staircase.solver.real;

import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@link FixedPath} on a block of instances, with the same operations in the same order, and so the
 * same answers. Each instance has a lane. After the elimination they are sorted by their numbers of
 * real roots, so that those with an r-th root fill the first lanes.
 */
public final class LanePath {
  /** Fewer instances than this are faster one by one. */
  public static final int LEAST_LANES = 32;

  /** The caller fills these, with moderate values. */
  public final double[][] parameters;

  /**
   * Their blurs, as in {@link ParameterErrors}. A caller whose parameters are computed fills them.
   */
  public final double[][] blurs;

  /** For each sorted lane its instance, and whether this elimination has declined it. */
  public final int[] owners = new int[Lanes.WIDTH];

  public final boolean[] declined = new boolean[Lanes.WIDTH];

  /** The root that was located last, in the sorted lanes. */
  public final double[][] root;

  /**
   * The factors that turn each root into another, which is not located. Empty if there are none.
   */
  public final double[] mirror;

  private final FixedPath single;
  private final FixedPivots pivots;
  private final Lanes lanes = new Lanes();
  private final Brackets[] brackets = new Brackets[Lanes.WIDTH];
  private final boolean[] isolated = new boolean[Lanes.WIDTH];
  private final double[] amplification = Lanes.arrays(1)[0];
  private final LaneTape eliminate;
  private final @Nullable LaneDiscs discs;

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
  private final double[] row;
  private final double[] reduced;
  private final double[] start;
  private final double[] point;

  public LanePath(FixedPath single) {
    this.single = single;
    pivots = single.pivots;
    TemplatePlan plan = single.evaluator.plan;
    for (int lane = 0; lane < Lanes.WIDTH; lane++) {
      brackets[lane] = new Brackets(pivots.degree);
    }
    parameters = Lanes.arrays(plan.parameterCount);
    blurs = Lanes.arrays(plan.isNormwise() ? plan.parameterCount : 0);
    Arrays.fill(amplification, 1);
    root = Lanes.arrays(plan.variableCount);
    mirror = pivots.action.squared ? plan.mirror() : new double[0];
    eliminate = new LaneTape(pivots.eliminate.get(), lanes, parameters, parameters);
    boolean hasDiscs = pivots.bounded && pivots.degree <= TemplatePlan.MOST_BY_FORMULA;
    discs =
        hasDiscs
            ? new LaneDiscs(lanes, eliminate.outputs, pivots.degree, pivots.action.squared)
            : null;
    lanesWithRoot = new int[pivots.degree + 1];
    sortedParameters = Lanes.arrays(plan.parameterCount);
    sortedReduced = Lanes.arrays(pivots.resultCount);
    refine = new LaneTape(pivots.refine.get(), lanes, sortedReduced, action);
    estimate = new LaneTape(pivots.estimate.get(), lanes, sortedReduced, action);
    correct = new LaneTape(plan.tape(Formula.CORRECT), lanes, sortedParameters, estimate.outputs);
    evaluate = new LaneTape(plan.tape(Formula.EVALUATE), lanes, sortedParameters, correct.outputs);
    check = new LaneCheck(lanes, pivots.action, sortedReduced, pivots.degree, single.zeroWidth);
    row = new double[plan.parameterCount];
    reduced = new double[pivots.resultCount];
    start = new double[plan.variableCount];
    point = new double[plan.variableCount];
  }

  /** Isolates the roots of the instances in so many lanes, and sorts the lanes. */
  public void isolate(int count) {
    lanes.use(count);
    if (!pivots.bounded) {
      runShaken(count);
    } else if (blurs.length > 0) {
      Arrays.fill(amplification, 1);
      for (int i = 0; i < blurs.length; i++) {
        amplify(parameters[i], blurs[i]);
      }
    }
    eliminate.run();
    for (int lane = 0; lane < count; lane++) {
      Lanes.extract(eliminate.outputs, 0, lane, brackets[lane].polynomial);
    }
    if (discs != null) {
      discs.isolate(brackets, amplification, count);
    }
    for (int lane = 0; lane < count; lane++) {
      isolated[lane] = (discs != null && discs.copy(lane, brackets[lane])) || isolatesAlone(lane);
      brackets[lane].count = isolated[lane] ? brackets[lane].count : 0;
    }
    sort(count);
  }

  private boolean isolatesAlone(int lane) {
    if (pivots.bounded) {
      Lanes.extract(eliminate.outputs, pivots.degree + 1, lane, brackets[lane].witness);
    }
    Lanes.extract(parameters, 0, lane, row);
    if (blurs.length > 0) {
      Lanes.extract(blurs, 0, lane, single.evaluator.errors.blur);
      single.evaluator.errors.amplification = amplification[lane];
    }
    return single.uncertainty.isolate(row, brackets[lane]);
  }

  /** The sorted parameters are not needed yet, and keep the unshaken ones meanwhile. */
  private void runShaken(int count) {
    for (int i = 0; i < parameters.length; i++) {
      lanes.copy(parameters[i], sortedParameters[i]);
      double factor = single.uncertainty.shakes[0][i];
      if (blurs.length == 0) {
        lanes.scale(parameters[i], factor, parameters[i]);
      } else {
        shake(parameters[i], blurs[i], factor);
      }
    }
    eliminate.run();
    for (int lane = 0; lane < count; lane++) {
      Lanes.extract(eliminate.outputs, 0, lane, brackets[lane].witness);
    }
    for (int i = 0; i < parameters.length; i++) {
      lanes.copy(sortedParameters[i], parameters[i]);
    }
  }

  private void amplify(double[] parameter, double[] blur) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      amplification[i] =
          Math.max(amplification[i], ParameterErrors.amplification(parameter[i], blur[i]));
    }
  }

  private void shake(double[] parameter, double[] blur, double factor) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      parameter[i] = ParameterErrors.shaken(parameter[i], blur[i], factor);
    }
  }

  /** A counting sort, most roots first. */
  private void sort(int count) {
    Arrays.fill(lanesWithRoot, 0);
    for (int instance = 0; instance < count; instance++) {
      lanesWithRoot[brackets[instance].count]++;
    }
    for (int found = pivots.degree - 1; found >= 0; found--) {
      lanesWithRoot[found] += lanesWithRoot[found + 1];
    }
    // Each count ends at the start of its own lanes, which is the number that have more roots.
    for (int instance = 0; instance < count; instance++) {
      int lane = --lanesWithRoot[brackets[instance].count];
      owners[lane] = instance;
      declined[lane] = !isolated[instance];
      check.setInstance(lane, brackets[instance]);
    }
    assert lanesWithRoot[pivots.degree] == 0 : "no instance has more roots than the degree";
    gather(eliminate.outputs, sortedReduced);
    gather(parameters, sortedParameters);
  }

  /** Copies values of the instances that have a root into their sorted lanes. */
  public void gather(double[][] unsorted, double[][] sorted) {
    int count = lanesWithRoot[0];
    for (int i = 0; i < sorted.length; i++) {
      double[] source = unsorted[i];
      double[] target = sorted[i];
      for (int lane = 0; lane < count; lane++) {
        target[lane] = source[owners[lane]];
      }
    }
  }

  /** How many instances have a root of this number, counted from 0. They fill the first lanes. */
  public int lanesWithRoot(int number) {
    return lanesWithRoot[number];
  }

  /** Fills in that {@link #root}, or declines an instance where it fails its check. */
  public void locate(int number) {
    int count = lanesWithRoot[number];
    lanes.use(count);
    for (int lane = 0; lane < count; lane++) {
      Brackets own = brackets[owners[lane]];
      action[0][lane] = own.starts[number];
      check.setRoot(lane, own, number);
    }
    for (int step = 0; step < pivots.refinements; step++) {
      refine.run();
      lanes.copy(refine.outputs[0], action[0]);
    }
    estimate.run();
    correct.run();
    evaluate.run();
    check.run(estimate.outputs, correct.outputs, evaluate.outputs);
    for (int j = 0; j < root.length; j++) {
      lanes.copy(correct.outputs[j], root[j]);
    }
    for (int lane = 0; lane < count; lane++) {
      if (!check.accepts(lane) && !declined[lane]) {
        declined[lane] = !retries(lane, number);
      }
    }
  }

  private boolean retries(int lane, int number) {
    Brackets own = brackets[owners[lane]];
    Lanes.extract(sortedParameters, 0, lane, row);
    Lanes.extract(estimate.outputs, 0, lane, start);
    Lanes.extract(root, 0, lane, point);
    boolean stands = single.polishes(row, start, point, own, number);
    if (!stands) {
      Lanes.extract(sortedReduced, 0, lane, reduced);
      stands = single.restarts(row, reduced, point, own, number);
    }
    for (int j = 0; j < root.length; j++) {
      root[j][lane] = point[j];
    }
    return stands;
  }
}
