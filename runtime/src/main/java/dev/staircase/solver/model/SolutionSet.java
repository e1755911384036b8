package dev.staircase.solver.model;

import java.util.Arrays;

/** The solutions of one call, each once, however many roots led to it. */
final class SolutionSet {
  /** Points further apart than this are two, without a test. */
  private static final double NEAR = 1e-4;

  /** Off the middle, where symmetry may have put a third solution. */
  private static final double BETWEEN = 0.41421356;

  private final int declared;
  private final double[][] points;
  private final double[] objectives;
  private final boolean[] doubtful;
  private final int[] order;
  private final double[] saved;
  private int count;

  /** The sum over the points, which bounds that of each without a branch. */
  private double reach;

  /** A point has the declared unknowns, and then as many multipliers as fill its width. */
  SolutionSet(int declared, int width, int capacity) {
    this.declared = declared;
    points = new double[capacity][width];
    objectives = new double[capacity];
    doubtful = new boolean[capacity];
    order = new int[capacity];
    saved = new double[width];
  }

  void clear() {
    count = 0;
    reach = 0;
  }

  /** Forgets all but the first so many. */
  void truncate(int kept) {
    count = kept;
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
        System.arraycopy(points[i], 0, points[kept], 0, saved.length);
        objectives[kept] = objectives[i];
        doubtful[kept++] = false;
      }
    }
    count = kept;
  }

  /**
   * Keeps the candidate's point. Returns false if another root gave it beyond doubt: the way back
   * is one to one, so two solutions are then too close to tell apart.
   */
  boolean add(CandidateSolution candidate) {
    double objective = candidate.objective();
    double near = NEAR * Math.max(1, candidate.reach());
    for (int i = 0; i < count; i++) {
      if (candidate.isNear(points[i], near) && holdsOnTheWay(candidate, points[i])) {
        boolean confirmed = doubtful[i];
        doubtful[i] = false;
        return confirmed;
      }
    }
    if (count == points.length) {
      return false;
    }
    System.arraycopy(candidate.point, 0, append(objective, candidate.reach()), 0, saved.length);
    return true;
  }

  /** Whether no two points are near, so that {@link #add} would keep all, in whichever order. */
  boolean areApart(boolean[] isAngle) {
    double near = 2 * NEAR * (1 + reach);
    for (int i = 1; i < count; i++) {
      for (int k = 0; k < i; k++) {
        if (!areApart(points[i], points[k], near, isAngle)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean areApart(double[] a, double[] b, double near, boolean[] isAngle) {
    for (int j = 0; j < declared; j++) {
      double distance = Math.abs(a[j] - b[j]);
      if (distance > near && !(isAngle[j] && distance > 2 * Math.PI - near)) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a point without a look at the others, and returns the array that is to take it. */
  double[] append(double objective, double ownReach) {
    reach += ownReach;
    objectives[count] = objective;
    doubtful[count] = false;
    return points[count++];
  }

  /** In the order of finding. */
  double[] point(int index) {
    return points[index];
  }

  double objective(int index) {
    return objectives[index];
  }

  private boolean holdsOnTheWay(CandidateSolution candidate, double[] other) {
    System.arraycopy(candidate.point, 0, saved, 0, saved.length);
    for (int j = 0; j < saved.length; j++) {
      candidate.point[j] += BETWEEN * candidate.towards(other, j);
    }
    boolean holds = candidate.holds();
    System.arraycopy(saved, 0, candidate.point, 0, saved.length);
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
