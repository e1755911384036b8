package dev.staircase.solver.model;

import java.util.Arrays;

/** The solutions of one call, each once, however many roots led to it. */
final class Findings {
  /** Points further apart than this are two, without a test. */
  private static final double NEAR = 1e-4;

  /** Off the middle, where symmetry may have put a third solution. */
  private static final double BETWEEN = 0.41421356;

  private final Trial trial;
  private final int declared;
  private final double[][] points;
  private final double[] objectives;
  private final boolean[] seenInChart;
  private final int[] order;
  private final double[] candidate;
  private int count;

  Findings(Trial trial, int declared, int capacity) {
    this.trial = trial;
    this.declared = declared;
    points = new double[capacity][trial.point.length];
    objectives = new double[capacity];
    seenInChart = new boolean[capacity];
    order = new int[capacity];
    candidate = new double[trial.point.length];
  }

  void clear() {
    count = 0;
  }

  void startChart() {
    Arrays.fill(seenInChart, 0, count, false);
  }

  /**
   * Keeps the trial's point. Returns false if another root of this chart gave it too: the way back
   * is one to one, so two solutions are then too close to tell apart.
   */
  boolean add() {
    double objective = trial.objective();
    double near = NEAR * Math.max(1, trial.reach());
    for (int i = 0; i < count; i++) {
      if (trial.isNear(points[i], near) && holdsOnTheWayTo(points[i])) {
        boolean first = !seenInChart[i];
        seenInChart[i] = true;
        return first;
      }
    }
    if (count == points.length) {
      return false;
    }
    System.arraycopy(trial.point, 0, points[count], 0, candidate.length);
    objectives[count] = objective;
    seenInChart[count++] = true;
    return true;
  }

  private boolean holdsOnTheWayTo(double[] other) {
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
