package dev.staircase.solver.model;

import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;

/** The periods of a case's angles, and the turns in which their bounds let a solution lie. */
final class Turns {
  /** In periods. The conditions themselves decide on their edges. */
  private static final double SLACK = 1e-6;

  /** An angle this close to minus half its period, in periods, is at plus half. */
  private static final double HALF_TURN = 1.6e-14;

  /** Past this many, most are sure to find no room. */
  private static final int MOST_CHOICES = 1 << 16;

  /** For each coordinate of a point, its period if it is an angle, and else 0. */
  final double[] periods;

  /** Likewise, but also 0 for an angle that counts in every turn. */
  final double[] wraps;

  /** The coordinates of the latter. */
  final int[] turning;

  private final int[] bounds;
  private final double[] firsts;
  private final int[] counts;
  private boolean areAll;

  Turns(ModelTables tables) {
    int[] point = tables.slots(Slots.POINT);
    int[] angles = tables.slots(Slots.ANGLES);
    periods = new double[point.length];
    for (int i = 0; i < angles.length; i++) {
      periods[placeOf(angles[i], point)] = tables.periods[i];
    }
    wraps = periods.clone();
    turning = tables.slots(Slots.TURNING);
    for (int i = 0; i < turning.length; i++) {
      turning[i] = placeOf(turning[i], point);
      wraps[turning[i]] = 0;
    }
    bounds = tables.slots(Slots.BOUNDS);
    firsts = new double[turning.length];
    counts = new int[turning.length];
  }

  static int placeOf(int slot, int[] slots) {
    int place = 0;
    while (slots[place] != slot) {
      place++;
    }
    return place;
  }

  /** A half turn is positive, on whichever side rounding has left it. */
  static double principal(double angle, double period) {
    double half = period / 2;
    double turned = Math.abs(angle) <= half ? angle : angle - period * Math.rint(angle / period);
    return turned < -half + HALF_TURN * period || turned > half ? half : turned;
  }

  /** The size by which an angle of this period is judged, or 0 for no angle. */
  static double radian(double period) {
    return period / (2 * Math.PI);
  }

  /** The number of ways to turn the angles of a point that may be within the prepared bounds. */
  int choices(double[] values, double[] point) {
    int product = 1;
    areAll = true;
    for (int i = 0; i < turning.length && product > 0; i++) {
      double period = periods[turning[i]];
      firsts[i] = Math.ceil((values[bounds[2 * i]] - point[turning[i]]) / period - SLACK);
      double last = Math.floor((values[bounds[2 * i + 1]] - point[turning[i]]) / period + SLACK);
      int room = MOST_CHOICES / product;
      areAll &= last - firsts[i] < room;
      counts[i] = (int) Math.max(0, Math.min(last - firsts[i] + 1, room));
      product *= counts[i];
    }
    return product;
  }

  /** Whether those were all that there are. */
  boolean areAll() {
    return areAll;
  }

  /** Sets a point to one of those ways of turning another. */
  void apply(int choice, double[] firstTurn, double[] point) {
    System.arraycopy(firstTurn, 0, point, 0, firstTurn.length);
    for (int i = 0; i < turning.length; i++) {
      point[turning[i]] += turn(choice, i) * periods[turning[i]];
    }
  }

  /** By how many periods one of those ways turns the i-th turning angle. */
  double turn(int choice, int i) {
    int rest = choice;
    for (int k = 0; k < i; k++) {
      rest /= counts[k];
    }
    return firsts[i] + rest % counts[i];
  }
}
