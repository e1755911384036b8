package dev.staircase.solver.real;

import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Takes isolated roots to checked solutions, with a lane for each root, of whichever instance. */
final class LaneRoots {
  static final int WIDTH = 2 * Lanes.WIDTH;

  /** The solution in each lane. */
  final double[][] points;

  private final FixedPath single;
  private final LaneBrackets brackets;
  private final Lanes lanes = new Lanes(WIDTH);

  /** What a root needs of its instance: in the lanes of the instances, and in these. */
  private final double[][] given;

  private final double[][] gathered;
  private final double[][] parameters;
  private final double[][] reduced;
  private final double[][] action = lanes.allocate(1);
  private final int[] intervals = new int[WIDTH];
  private final LaneTape refine;
  private final LaneTape estimate;
  private final LaneTape correct;
  private final LaneTape evaluate;
  private final LaneCheck check;
  private final Brackets own;
  private final double[] row;
  private final double[] eliminated;
  private final double[] start;
  private final double[] point;

  LaneRoots(FixedPath single, double[][] instances, LaneBrackets brackets) {
    this.single = single;
    this.brackets = brackets;
    TemplatePlan plan = single.evaluator.plan;
    FixedPivots pivots = single.pivots;
    parameters = lanes.allocate(plan.parameterCount);
    reduced = lanes.allocate(pivots.resultCount);
    refine = new LaneTape(pivots.refine.get(), lanes, reduced, action);
    estimate = new LaneTape(pivots.estimate.get(), lanes, reduced, action);
    correct = new LaneTape(plan.tape(Formula.CORRECT), lanes, parameters, estimate.outputs);
    evaluate = new LaneTape(plan.tape(Formula.EVALUATE), lanes, parameters, correct.outputs);
    check = new LaneCheck(lanes, pivots.action, reduced, pivots.degree, single.zeroWidth);
    points = Arrays.copyOf(correct.outputs, plan.variableCount);
    given = needed(instances, brackets.polynomial, brackets.errors, brackets.unit);
    gathered = needed(parameters, reduced, check.errors, check.units);
    own = new Brackets(pivots.degree);
    row = new double[plan.parameterCount];
    eliminated = new double[pivots.resultCount];
    start = new double[plan.variableCount];
    point = new double[plan.variableCount];
  }

  /** Leaves out the magnitudes that follow a bounded polynomial. */
  private double[][] needed(
      double[][] inputs, double[][] results, double[][] errors, double[] unit) {
    List<double[]> all = new ArrayList<>(Arrays.asList(results));
    if (single.pivots.bounded) {
      all.subList(errors.length, 2 * errors.length).clear();
    }
    Collections.addAll(all, inputs);
    Collections.addAll(all, errors);
    all.add(unit);
    return all.toArray(new double[0][]);
  }

  /** Puts so many instances into the first lanes. */
  void gather(int[] owners, int count) {
    Lanes.gather(given, owners, count, gathered);
  }

  /** Gives the lanes from a first one on the next root of each of the first so many instances. */
  void addNext(int[] owners, int count, int first) {
    for (int i = 0; first > 0 && i < gathered.length; i++) {
      System.arraycopy(gathered[i], 0, gathered[i], first, count);
    }
    for (int lane = 0; lane < count; lane++) {
      int owner = owners[lane];
      int interval = Integer.numberOfTrailingZeros(brackets.roots[owner]);
      brackets.roots[owner] &= brackets.roots[owner] - 1;
      intervals[first + lane] = interval;
      action[0][first + lane] = brackets.starts[interval][owner];
      check.lows[first + lane] = brackets.lows[interval][owner];
      check.highs[first + lane] = brackets.highs[interval][owner];
    }
  }

  void locate(int count) {
    lanes.use(count);
    for (int step = 0; step < single.pivots.refinements; step++) {
      refine.run();
      lanes.copy(refine.outputs[0], action[0]);
    }
    estimate.run();
    correct.run();
    evaluate.run();
    check.run(estimate.outputs, correct.outputs, evaluate.outputs);
  }

  /**
   * Whether the lane's point has passed its check, or a better one is found and put in its place.
   */
  boolean stands(int lane, int owner) {
    return check.accepts(lane) || retries(lane, owner);
  }

  private boolean retries(int lane, int owner) {
    brackets.get(owner, own);
    Lanes.extract(parameters, 0, lane, row);
    Lanes.extract(estimate.outputs, 0, lane, start);
    Lanes.extract(points, 0, lane, point);
    boolean stands = single.polishes(row, start, point, own, intervals[lane]);
    if (!stands) {
      Lanes.extract(reduced, 0, lane, eliminated);
      stands = single.restarts(row, eliminated, point, own, intervals[lane]);
    }
    for (int j = 0; j < point.length; j++) {
      points[j][lane] = point[j];
    }
    return stands;
  }
}
