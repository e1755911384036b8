package dev.staircase.solver.model;

import dev.staircase.solver.tape.ModelTape;
import dev.staircase.solver.tape.Slots;
import java.util.Arrays;

/** The solutions of one call, each once, however many roots led to it. */
final class Findings {
  /** Points further apart than this are two, without a test. */
  private static final double NEAR = 1e-4;

  /** Off the middle, where symmetry may have put a third solution. */
  private static final double BETWEEN = 0.41421356;

  private final int declared;
  private final double[][] points;
  private final double[] objectives;
  private final boolean[] doubtful;
  private final int[] order;
  private final double[] candidate;
  private int count;

  Findings(ModelTape tape, int capacity) {
    declared = tape.variableCount();
    int width = tape.slots(Slots.POINT).length;
    points = new double[capacity][width];
    objectives = new double[capacity];
    doubtful = new boolean[capacity];
    order = new int[capacity];
    candidate = new double[width];
  }

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  /** Expects the solutions from this one on to be found again. */
  void doubtFrom(int first) {
    Arrays.fill(doubtful, first, count, true);
  }

  /** Keeps or drops those that were not. */
  void settleDoubts(boolean keep) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (keep || !doubtful[i]) {
        System.arraycopy(points[i], 0, points[kept], 0, candidate.length);
        objectives[kept] = objectives[i];
        doubtful[kept++] = false;
      }
    }
    count = kept;
  }

  /**
   * Keeps the trial's point. Returns false if another root gave it beyond doubt: the way back is
   * one to one, so two solutions are then too close to tell apart.
   */
  boolean add(Trial trial) {
    double objective = trial.objective();
    double near = NEAR * Math.max(1, trial.reach());
    for (int i = 0; i < count; i++) {
      if (trial.isNear(points[i], near) && holdsOnTheWay(trial, points[i])) {
        boolean confirmed = doubtful[i];
        doubtful[i] = false;
        return confirmed;
      }
    }
    if (count == points.length) {
      return false;
    }
    System.arraycopy(trial.point, 0, points[count], 0, candidate.length);
    objectives[count] = objective;
    doubtful[count++] = false;
    return true;
  }

  private boolean holdsOnTheWay(Trial trial, double[] other) {
    System.arraycopy(trial.point, 0, candidate, 0, candidate.length);
    for (int j = 0; j < candidate.length; j++) {
      trial.point[j] += BETWEEN * trial.towards(other, j);
    }
    boolean holds = trial.holds();
    System.arraycopy(candidate, 0, trial.point, 0, candidate.length);
    return holds;
  }

  int copySorted(double[] target) {
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && precedes(i, order[at - 1]); at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    for (int i = 0; i < count; i++) {
      double[] point = points[order[i]];
      for (int j = 0; j < declared; j++) {
        target[i * declared + j] = point[j] + 0.0;
      }
    }
    return count;
  }

  double objectiveOf(int rank) {
    return objectives[order[rank]];
  }

  private boolean precedes(int a, int b) {
    if (objectives[a] != objectives[b]) {
      return objectives[a] < objectives[b];
    }
    for (int j = 0; j < declared; j++) {
      if (points[a][j] != points[b][j]) {
        return points[a][j] < points[b][j];
      }
    }
    return false;
  }
}
