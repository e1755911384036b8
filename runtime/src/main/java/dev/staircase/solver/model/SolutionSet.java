package dev.staircase.solver.model;

import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;
import java.util.Arrays;

/** The solutions of one call, each once, however many roots led to it. */
final class SolutionSet {
  /** Points further apart than this are two, without a test. */
  private static final double NEAR = 1e-4;

  /** Off the middle, where symmetry may have put a third solution. */
  private static final double BETWEEN = 0.41421356;

  /** Two cases of one objective have found the same point if they agree this far. */
  private static final double SAME = 1e-10;

  private final int declared;
  private final boolean optimizes;

  /** 1 if the lowest objective comes first, and else -1. */
  private final int direction;

  private final double[][] points;
  private final double[] objectives;
  private final double[] radii;
  private final boolean[] doubtful;
  private final boolean[] standsIn;
  private final int[] order;
  private final double[] saved;
  private int count;

  /** The first point of the polynomial system at work. */
  private int firstOwn;

  /** The sum over the points, which bounds that of each without a branch. */
  private double reach;

  /** A point has the declared unknowns, and then room for the multipliers of any case. */
  SolutionSet(int declared, int width, int capacity, ModelTables tables) {
    this.declared = declared;
    optimizes = tables.slots(Slots.OBJECTIVE).length > 0;
    direction = tables.maximizes ? -1 : 1;
    radii = new double[capacity];
    points = new double[capacity][width];
    objectives = new double[capacity];
    doubtful = new boolean[capacity];
    standsIn = new boolean[capacity];
    order = new int[capacity];
    saved = new double[width];
  }

  void clear() {
    count = 0;
    reach = 0;
  }

  /** Starts on the points of another polynomial system, and returns how many are here. */
  int begin() {
    firstOwn = count;
    return count;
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
        radii[kept] = radii[i];
        standsIn[kept] = standsIn[i];
        doubtful[kept++] = false;
      }
    }
    count = kept;
  }

  /**
   * Keeps the candidate's point. Returns false if there is no room, or if another root gave it
   * beyond doubt: the way back is one to one, so two solutions are then too close to tell apart.
   *
   * @param radius how far the point may be off, where it ties with a condition
   */
  boolean add(CandidateSolution candidate, double radius) {
    double objective = candidate.objective();
    double near = NEAR * Math.max(1, candidate.reach());
    for (int i = 0; i < count; i++) {
      if (replaces(candidate, objective, i)) {
        return false;
      } else if (optimizes && i < firstOwn) {
        // An edge and the inside both have a point where the two meet.
        if (isSame(candidate, radius, i)) {
          return true;
        }
      } else if (candidate.isNear(points[i], near) && holdsOnTheWay(candidate, points[i])) {
        boolean confirmed = doubtful[i];
        doubtful[i] = false;
        return confirmed;
      }
    }
    return keep(candidate, objective, radius);
  }

  /**
   * Keeps a point that is known to differ from the others of its polynomial system, however close
   * they are. Returns false if there is no room, or if no double tells it from another.
   *
   * @param mayRecur whether an earlier system may have the point too, and it still is a simple one
   */
  boolean addDistinct(CandidateSolution candidate, double objective, boolean mayRecur) {
    for (int i = 0; i < count; i++) {
      if (replaces(candidate, objective, i)) {
        return false;
      } else if (i < firstOwn ? isSame(candidate, 0, i) : candidate.isNear(points[i], 0)) {
        return i < firstOwn && (optimizes || mayRecur);
      }
    }
    return keep(candidate, objective, 0);
  }

  /** Keeps a simple solution that several roots stand for. Returns false if there is no room. */
  boolean addOnce(CandidateSolution candidate, double radius) {
    for (int i = 0; i < count; i++) {
      if (isSame(candidate, radius, i)) {
        return true;
      }
    }
    return keep(candidate, candidate.objective(), radius);
  }

  /** Keeps a point that is a solution only by rounding, unless or until a true one is as close. */
  void addStandIn(CandidateSolution candidate, double radius) {
    int before = count;
    if (addOnce(candidate, radius) && count > before) {
      standsIn[before] = true;
    }
  }

  private boolean replaces(CandidateSolution candidate, double objective, int other) {
    if (!standsIn[other] || !isSame(candidate, 0, other)) {
      return false;
    }
    System.arraycopy(candidate.point, 0, points[other], 0, candidate.point.length);
    objectives[other] = objective;
    radii[other] = 0;
    standsIn[other] = false;
    return true;
  }

  private boolean isSame(CandidateSolution candidate, double radius, int other) {
    return candidate.isNear(points[other], SAME * candidate.reach() + radius + radii[other]);
  }

  private boolean keep(CandidateSolution candidate, double objective, double radius) {
    if (isFull()) {
      return false;
    }
    System.arraycopy(
        candidate.point,
        0,
        append(objective, candidate.reach() + radius / NEAR),
        0,
        candidate.point.length);
    radii[count - 1] = radius;
    return true;
  }

  boolean isFull() {
    return count == points.length;
  }

  /** Whether no two points are near, so that {@link #add} would keep all, in whichever order. */
  boolean areApart(double[] wraps) {
    double near = 2 * NEAR * (1 + reach);
    for (int i = 1; i < count; i++) {
      for (int k = 0; k < i; k++) {
        if (!areApart(points[i], points[k], near, wraps)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean areApart(double[] a, double[] b, double near, double[] wraps) {
    for (int j = 0; j < declared; j++) {
      double distance = Math.abs(a[j] - b[j]);
      if (distance > near && !(wraps[j] != 0 && distance > wraps[j] - near)) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a point without a look at the others, and returns the array that is to take it. */
  double[] append(double objective, double ownReach) {
    reach += ownReach;
    objectives[count] = objective;
    radii[count] = 0;
    standsIn[count] = false;
    doubtful[count] = false;
    return points[count++];
  }

  /** In the order of finding. */
  double[] point(int index) {
    return points[index];
  }

  private boolean holdsOnTheWay(CandidateSolution candidate, double[] other) {
    int width = candidate.point.length;
    System.arraycopy(candidate.point, 0, saved, 0, width);
    for (int j = 0; j < width; j++) {
      candidate.point[j] += BETWEEN * candidate.towards(other, j);
    }
    boolean holds = candidate.holds();
    System.arraycopy(saved, 0, candidate.point, 0, width);
    return holds;
  }

  void sort() {
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && precedes(i, order[at - 1]); at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
  }

  /** After sorting. */
  double[] ranked(int rank) {
    return points[order[rank]];
  }

  int copySorted(double[] target) {
    sort();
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
      return direction * objectives[a] < direction * objectives[b];
    }
    for (int j = 0; j < declared; j++) {
      if (points[a][j] != points[b][j]) {
        return points[a][j] < points[b][j];
      }
    }
    return false;
  }
}
