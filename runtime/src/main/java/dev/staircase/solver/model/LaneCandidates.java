package dev.staircase.solver.model;

import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Judges the candidate solutions of a block, a lane each. It decides only the clear ones, which
 * {@link CandidateSolution} would neither move nor doubt, and so gives the bits of single calls.
 */
final class LaneCandidates {
  /** Keeps a test on the safe side of the one that it stands for, whatever the rounding. */
  private static final double SAFETY = 1.01;

  final LaneValues values;
  final double[][] root;
  final double[][] switches;

  /** The lanes that have passed the screen. */
  final int[] screened = new int[Lanes.WIDTH];

  private final double[][] branches;
  private final double[][] point;
  private final double[][] objective;

  /** At least the reach of each point. */
  private final double[] reach;

  private final double[] wraps;
  private final boolean[] involved;
  private final int declared;
  private final LaneTape screen;
  private final LaneTape recover;
  private final LaneTape evaluate;
  private final double[][] signs;
  private final double[][] early;
  private final double[][] recovered;
  private final double[][] cancelling;
  private final double[][] equations;
  private final double[][] positive;
  private final double[][] notNegative;

  /** The pairs of all conditions. */
  private final double[][] conditions;

  /** Tallies, as in {@link LaneValues}. */
  private final double[] unclear;

  private final double[] unpolished;
  private final double[] worthAStep;
  private final double[] delicate;
  private final double[] outside;

  private int count;

  LaneCandidates(ModelTables tables, CandidateSolution single) {
    wraps = single.turns.wraps;
    involved = single.involved;
    declared = tables.variableCount();
    values = new LaneValues(tables);
    screen = values.tape(Routine.SCREEN);
    recover = values.tape(Routine.RECOVER);
    evaluate = values.tape(Routine.EVALUATE);
    root = values.of(Slots.ROOT);
    branches = values.of(Slots.BRANCHES);
    switches = values.of(Slots.SWITCHES);
    point = values.of(Slots.POINT);
    objective = values.of(Slots.OBJECTIVE);
    signs = values.of(Slots.SIGNS);
    early = values.of(Slots.EARLY);
    recovered = values.of(Slots.RECOVERED);
    cancelling = values.of(Slots.CANCELLING);
    equations = values.of(Slots.EQUATIONS);
    positive = values.of(Slots.POSITIVE);
    notNegative = values.of(Slots.NOT_NEGATIVE);
    conditions = values.at(Conditions.pairsOf(tables));
    double[][] own = Lanes.arrays(6);
    reach = own[0];
    unclear = own[1];
    unpolished = own[2];
    worthAStep = own[3];
    outside = own[4];
    delicate = own[5];
  }

  int branchCount() {
    return branches.length;
  }

  /** Takes a root in so many lanes, or its mirror image. */
  void load(double[][] found, double @Nullable [] mirror, int lanes) {
    count = lanes;
    values.lanes.use(lanes);
    for (int j = 0; j < found.length; j++) {
      values.scale(found[j], mirror == null ? 1 : mirror[j], root[j]);
    }
    if (mirror == null) {
      values.completeRoot(root);
    }
  }

  /** Judges that root on one choice of branches, and returns how many lanes are screened. */
  int judge(int choice) {
    LaneValues.setSigns(branches, choice);
    screen.run();
    Arrays.fill(outside, 0);
    values.requireAbove(early, -CandidateSolution.STRAY, outside);
    values.requireAbove(signs, -Signs.CLEAR, outside);
    int passed = 0;
    for (int lane = 0; lane < count; lane++) {
      // A NaN passes, and is then unclear.
      screened[passed] = lane;
      passed += outside[lane] < 0 ? 0 : 1;
    }
    if (passed > 0) {
      values.lanes.use(screened[passed - 1] + 1);
      judgeScreened(screened[passed - 1] + 1);
      values.lanes.use(count);
    }
    return passed;
  }

  private void judgeScreened(int lanes) {
    values.lanes.copy(outside, unclear);
    Arrays.fill(worthAStep, 0);
    values.requireAbove(signs, 0, unclear);
    values.requireLarge(signs, Signs.CLEAR, unclear);
    recover.run();
    loadPoints(lanes);
    evaluate.run();

    values.requireSmall(equations, CandidateSolution.NEARLY_POLISHED / SAFETY, worthAStep);

    Arrays.fill(delicate, 0);
    for (double[] coordinate : point) {
      values.large(coordinate, CandidateSolution.BLUR, reach, delicate);
    }
    if (!LaneValues.passEverywhere(delicate, lanes)) {
      judgeDelicate();
    }
    values.requireLarge(conditions, CandidateSolution.BLUR, unclear);
    values.requireLarge(cancelling, CandidateSolution.BLUR, unclear);
    values.requireFinite(objective, unclear);
    values.requireAbove(positive, 0, outside);
    values.requireAbove(notNegative, 0, outside);
  }

  /** With a coordinate near zero, the equations must hold to their last digits. */
  private void judgeDelicate() {
    Arrays.fill(unpolished, 0);
    values.requireSmall(equations, CandidateSolution.POLISHED, unpolished);
    for (int j = 0; j < point.length; j++) {
      values.large(
          point[j],
          involved[j] ? CandidateSolution.BLUR : CandidateSolution.NEGLIGIBLE,
          reach,
          unpolished);
    }
  }

  private void loadPoints(int lanes) {
    double radians = 0;
    for (int j = 0; j < point.length; j++) {
      values.lanes.copy(recovered[j], point[j]);
      radians = Math.max(radians, Turns.radian(wraps[j]));
      for (int lane = 0; wraps[j] != 0 && lane < lanes; lane++) {
        point[j][lane] = Turns.principal(point[j][lane], wraps[j]);
        unclear[lane] += CandidateSolution.isNearHalfTurn(point[j][lane], wraps[j]) ? -1 : 0;
      }
    }
    Arrays.fill(reach, radians);
    for (int j = 0; j < declared; j++) {
      values.addSizes(point[j], reach);
    }
  }

  /** Whether the lane's point is a root of the equations as it stands, beyond doubt. */
  boolean isClear(int lane) {
    return unclear[lane] == 0 && (delicate[lane] == 0 ? worthAStep[lane] : unpolished[lane]) == 0;
  }

  /** Adds a clear point to the set, if it meets the conditions. */
  void addIfSolution(int lane, SolutionSet set) {
    if (outside[lane] == 0) {
      double[] kept = set.append(objective.length == 0 ? 0 : objective[0][lane], reach[lane]);
      for (int j = 0; j < point.length; j++) {
        kept[j] = point[j][lane];
      }
    }
  }
}
