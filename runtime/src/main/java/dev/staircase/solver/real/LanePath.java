package dev.staircase.solver.real;

import dev.staircase.solver.plan.FixedPivots;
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

  /** Without a bound on the errors, the run on shaken parameters takes as many lanes again. */
  private final Lanes lanes;

  private final LaneTape eliminate;
  private final LaneBrackets brackets;
  private final @Nullable LaneDiscs discs;
  private final LaneRoots roots;
  private final boolean[] isolated = new boolean[Lanes.WIDTH];
  private final double[] amplification = Lanes.arrays(1)[0];
  private final Brackets own;
  private final double[] row;

  /** For each r, how many instances have an r-th root. */
  private final int[] lanesWithRoot;

  /** The lanes of {@link #roots} that are located, and those among them that were handed out. */
  private int located;

  private int handedOut;

  public LanePath(FixedPath single) {
    this.single = single;
    pivots = single.pivots;
    TemplatePlan plan = single.evaluator.plan;
    lanes = new Lanes(pivots.bounded ? Lanes.WIDTH : 2 * Lanes.WIDTH);
    parameters = lanes.allocate(plan.parameterCount);
    blurs = Lanes.arrays(plan.isNormwise() ? plan.parameterCount : 0);
    Arrays.fill(amplification, 1);
    root = Lanes.arrays(plan.variableCount);
    mirror = pivots.action.squared ? plan.mirror() : new double[0];
    eliminate = new LaneTape(pivots.eliminate.get(), lanes, parameters, parameters);
    brackets = new LaneBrackets(eliminate.outputs, pivots.degree);
    boolean hasDiscs = pivots.bounded && pivots.degree <= TemplatePlan.MOST_BY_FORMULA;
    discs = hasDiscs ? new LaneDiscs(lanes, brackets, pivots.degree, pivots.action.squared) : null;
    roots = new LaneRoots(single, parameters, brackets);
    lanesWithRoot = new int[pivots.degree + 1];
    own = new Brackets(pivots.degree);
    row = new double[plan.parameterCount];
  }

  /** Isolates the roots of the instances in so many lanes, and sorts the lanes. */
  public void isolate(int count) {
    lanes.use(pivots.bounded ? count : 2 * count);
    if (!pivots.bounded) {
      shake(count);
    } else if (blurs.length > 0) {
      Arrays.fill(amplification, 1);
      for (int i = 0; i < blurs.length; i++) {
        amplify(parameters[i], blurs[i]);
      }
    }
    eliminate.run();
    if (discs != null) {
      discs.isolate(amplification, count);
    }
    for (int lane = 0; lane < count; lane++) {
      isolated[lane] = (discs != null && discs.hasDecided(lane)) || isolatesAlone(lane, count);
    }
    sort(count);
    roots.gather(owners, lanesWithRoot[0]);
    located = 0;
    handedOut = 0;
  }

  private boolean isolatesAlone(int lane, int count) {
    Lanes.extract(eliminate.outputs, 0, lane, own.polynomial);
    if (pivots.bounded) {
      Lanes.extract(eliminate.outputs, pivots.degree + 1, lane, own.witness);
    } else {
      Lanes.extract(eliminate.outputs, 0, count + lane, own.witness);
    }
    Lanes.extract(parameters, 0, lane, row);
    if (blurs.length > 0) {
      Lanes.extract(blurs, 0, lane, single.evaluator.errors.blur);
      single.evaluator.errors.amplification = amplification[lane];
    }
    boolean stands = single.uncertainty.isolate(row, own);
    own.count = stands ? own.count : 0;
    brackets.set(lane, own);
    return stands;
  }

  private void shake(int count) {
    // No root is located yet, so its array is free.
    double[] shaken = root[0];
    for (int i = 0; i < parameters.length; i++) {
      double[] parameter = parameters[i];
      double factor = single.uncertainty.shakes[0][i];
      if (blurs.length == 0) {
        for (int lane = 0; lane < count; lane++) {
          shaken[lane] = factor * parameter[lane];
        }
      } else {
        double[] blur = blurs[i];
        for (int lane = 0; lane < count; lane++) {
          shaken[lane] = ParameterErrors.shaken(parameter[lane], blur[lane], factor);
        }
      }
      System.arraycopy(shaken, 0, parameter, count, count);
    }
  }

  private void amplify(double[] parameter, double[] blur) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      amplification[i] =
          Math.max(amplification[i], ParameterErrors.amplification(parameter[i], blur[i]));
    }
  }

  /** A counting sort, most roots first. */
  private void sort(int count) {
    Arrays.fill(lanesWithRoot, 0);
    for (int instance = 0; instance < count; instance++) {
      lanesWithRoot[Integer.bitCount(brackets.roots[instance])]++;
    }
    for (int found = pivots.degree - 1; found >= 0; found--) {
      lanesWithRoot[found] += lanesWithRoot[found + 1];
    }
    // Each count ends at the start of its own lanes, which is the number that have more roots.
    for (int instance = 0; instance < count; instance++) {
      int lane = --lanesWithRoot[Integer.bitCount(brackets.roots[instance])];
      owners[lane] = instance;
      declined[lane] = !isolated[instance];
    }
    assert lanesWithRoot[pivots.degree] == 0 : "no instance has more roots than the degree";
  }

  /** How many instances have a root of this number, counted from 0. They fill the first lanes. */
  public int lanesWithRoot(int number) {
    return lanesWithRoot[number];
  }

  /**
   * Fills in that {@link #root}, or declines an instance where it fails its check. The numbers must
   * come in order.
   */
  public void locate(int number) {
    if (handedOut == located) {
      locateFrom(number);
    }
    int count = lanesWithRoot[number];
    for (int lane = 0; lane < count; lane++) {
      if (!declined[lane] && !roots.stands(handedOut + lane, owners[lane])) {
        declined[lane] = true;
      }
    }
    for (int j = 0; j < root.length; j++) {
      System.arraycopy(roots.points[j], handedOut, root[j], 0, count);
    }
    handedOut += count;
  }

  /** Takes the roots of as many numbers as fit, since few instances have the last ones. */
  private void locateFrom(int number) {
    located = 0;
    handedOut = 0;
    for (int next = number;
        lanesWithRoot[next] > 0 && located + lanesWithRoot[next] <= LaneRoots.WIDTH;
        next++) {
      roots.addNext(owners, lanesWithRoot[next], located);
      located += lanesWithRoot[next];
    }
    roots.locate(located);
  }
}
