package dev.staircase.solver;

/**
 * The real roots of a polynomial whose coefficients are inexact, by Descartes's rule in the
 * Bernstein basis (Lane and Riesenfeld 1981).
 *
 * <p>The variable is {@code x = scale * (y + SHIFT)}, and each half of the y axis is mapped to [0,
 * 1] by {@code |y| = t / (1 - t)}. Every Bernstein coefficient travels with its magnitude: the
 * value it would have had without cancellation. The least ratio of the two is the {@link #margin}.
 */
final class RealRoots {
  /** Keeps roots at 0 and at round numbers, which structured instances have, off the cuts. */
  private static final double SHIFT = 0.0113;

  /** Leaves a margin of 1e-12. */
  private static final int MOST_LOST_BITS = 39;

  private static final int PAIR_SAFETY_BITS = 12;
  private static final int MAX_DEPTH = 30;
  private static final int HALLEY_STEPS = 6;
  private static final int BISECTIONS = 52;

  /** In increasing order. */
  final double[] values;

  private final int degree;
  private final double[] inverseBinomials;
  private final double[] shifted;
  private final double[] reversed;
  private final double[] shiftedMagnitudes;
  private final int[] exponents;
  private final int[] hull;

  /** The coefficients and magnitudes of one interval at each depth of the subdivision. */
  private final double[][] pieces;

  private final double[][] magnitudes;

  /** Each root is sought in [-1, 1]: as y, or, when it is outer, as 1 / y. */
  private final boolean[] outer;

  private final double[] lower;
  private final double[] upper;

  /** Intervals of signed t, and how many bits of the coefficients' accuracy each one uses up. */
  private final double[] starts;

  private final double[] ends;
  private final int[] losses;
  private int intervals;
  private int count;
  private double scale;
  private int worstLoss;

  RealRoots(int degree) {
    this.degree = degree;
    values = new double[degree];
    inverseBinomials = new double[degree + 1];
    inverseBinomials[0] = 1;
    for (int i = 1; i <= degree; i++) {
      inverseBinomials[i] = inverseBinomials[i - 1] * i / (degree + 1 - i);
    }
    shifted = new double[degree + 1];
    reversed = new double[degree + 1];
    shiftedMagnitudes = new double[degree + 1];
    exponents = new int[degree + 1];
    hull = new int[degree + 1];
    pieces = new double[MAX_DEPTH + 1][degree + 1];
    magnitudes = new double[MAX_DEPTH + 1][degree + 1];
    outer = new boolean[degree];
    lower = new double[degree];
    upper = new double[degree];
    starts = new double[2 * MAX_DEPTH + 5 * degree];
    ends = new double[starts.length];
    losses = new int[starts.length];
  }

  /** The number of real roots, or -1 if rounding errors alone could change it. */
  int find(TemplateSolver formulas, double[] coefficients) {
    substitute(coefficients);
    count = 0;
    intervals = 0;
    worstLoss = 0;
    if (!Double.isFinite(shiftedMagnitudes[0])
        || !isolateHalf(formulas, -1)
        || !isolateHalf(formulas, 1)) {
      return -1;
    }
    refine();
    return count;
  }

  /** No change of the coefficients by less than this fraction changes the number of real roots. */
  double margin() {
    return marginAfter(worstLoss);
  }

  private static double marginAfter(int lostBits) {
    return 0.5 / (1L << lostBits);
  }

  /** The margin between the neighbours of root r, where its error says most of the polynomial's. */
  double marginAround(int r) {
    double from = r == 0 ? -1 : signedT(values[r - 1]);
    double to = r + 1 == count ? 1 : signedT(values[r + 1]);
    int loss = 0;
    for (int i = 0; i < intervals; i++) {
      if (Math.max(starts[i], ends[i]) >= from && Math.min(starts[i], ends[i]) <= to) {
        loss = Math.max(loss, losses[i]);
      }
    }
    return marginAfter(loss);
  }

  private double signedT(double x) {
    double y = x / scale - SHIFT;
    return y / (1 + Math.abs(y));
  }

  /** The size below which a value of the variable counts as close to zero. */
  double floor() {
    return 2 * SHIFT * scale;
  }

  private void substitute(double[] coefficients) {
    scale = Math.scalb(0.73, typicalExponent(coefficients));
    double power = 1;
    double inverse = 1 / scale;
    double magnitude = 0;
    for (int i = degree; i >= 0; i--) {
      shifted[i] = coefficients[i] * power;
      // No less than what shifting the absolute values would give, and linear in the degree.
      magnitude = Math.abs(shifted[i]) + SHIFT * (i + 1) * magnitude;
      shiftedMagnitudes[i] = magnitude;
      power *= inverse;
    }
    for (int from = degree - 1; from >= 0; from--) {
      for (int i = from; i < degree; i++) {
        shifted[i] += SHIFT * shifted[i + 1];
      }
    }
    for (int i = 0; i <= degree; i++) {
      reversed[degree - i] = shifted[i];
    }
  }

  /** The binary exponent of a root a little above the median, read off the Newton polygon. */
  private int typicalExponent(double[] coefficients) {
    int corners = 0;
    for (int i = 0; i <= degree; i++) {
      exponents[i] = Math.getExponent(coefficients[i]);
      while (corners > 1 && !isCorner(hull[corners - 2], hull[corners - 1], i)) {
        corners--;
      }
      hull[corners++] = i;
    }
    int side = 1;
    while (hull[side] <= 2 * degree / 3) {
      side++;
    }
    return (exponents[hull[side - 1]] - exponents[hull[side]]) / (hull[side] - hull[side - 1]);
  }

  private boolean isCorner(int left, int middle, int right) {
    return (exponents[middle] - exponents[left]) * (right - left)
        > (exponents[right] - exponents[left]) * (middle - left);
  }

  private boolean isolateHalf(TemplateSolver formulas, int side) {
    double sign = 1;
    for (int i = 0; i <= degree; i++) {
      pieces[0][i] = sign * shifted[i] * inverseBinomials[i];
      magnitudes[0][i] = shiftedMagnitudes[i] * inverseBinomials[i];
      sign *= side;
    }
    return isolate(formulas, 0, 0, side, signChanges(pieces[0]));
  }

  /** Isolates the roots between two values of t, signed as y is, and uses up the level's piece. */
  private boolean isolate(
      TemplateSolver formulas, int level, double start, double end, int startChanges) {
    double[] piece = pieces[level];
    double from = start;
    int changes = startChanges;
    while (changes > 1 || (changes == 1 && Math.abs(end - from) == 1)) {
      int cuts = -Math.getExponent(end - from);
      if (cuts == MAX_DEPTH) {
        return false;
      }
      formulas.halve(piece, pieces[level + 1]);
      formulas.halve(magnitudes[level], magnitudes[level + 1]);
      int left = signChanges(pieces[level + 1]);
      int right = signChanges(piece);
      // A complex pair just dropped out, so it is about this near the axis. An error in the action
      // matrix splits a double root by its square root, and the pair may be no more than that.
      if (left + right < changes && !noteLoss(from, end, 2 * cuts + PAIR_SAFETY_BITS)) {
        return false;
      }
      double middle = (from + end) / 2;
      if (!isolate(formulas, level + 1, from, middle, left)) {
        return false;
      }
      from = middle;
      changes = right;
    }
    return noteLoss(from, end, lostBits(level)) && (changes == 0 || addRoot(piece, from, end));
  }

  private static int signChanges(double[] piece) {
    long changes = 0;
    long previous = Double.doubleToRawLongBits(piece[0]);
    for (double coefficient : piece) {
      long bits = Double.doubleToRawLongBits(coefficient);
      changes += (previous ^ bits) >>> 63;
      previous = bits;
    }
    return (int) changes;
  }

  /** De Casteljau's step, which leaves the right half in place. */
  static void halve(double[] piece, double[] left) {
    for (int round = 0; round < piece.length; round++) {
      left[round] = piece[0];
      for (int i = 1; i < piece.length - round; i++) {
        piece[i - 1] = 0.5 * (piece[i - 1] + piece[i]);
      }
    }
  }

  private int lostBits(int level) {
    double[] piece = pieces[level];
    double[] magnitude = magnitudes[level];
    int lost = magnitude[0] > Double.MIN_NORMAL ? 0 : Integer.MAX_VALUE;
    for (int i = 0; i < piece.length; i++) {
      lost = Math.max(lost, Math.getExponent(magnitude[i]) - Math.getExponent(piece[i]));
    }
    return lost;
  }

  private boolean noteLoss(double from, double to, int bits) {
    if (bits > MOST_LOST_BITS || intervals == losses.length) {
      return false;
    }
    starts[intervals] = from;
    ends[intervals] = to;
    losses[intervals++] = bits;
    worstLoss = Math.max(worstLoss, bits);
    return true;
  }

  private boolean addRoot(double[] piece, double from, double to) {
    if (count == degree) {
      return false;
    }
    int i = 0;
    while (i + 1 < degree && (piece[i] > 0) == (piece[i + 1] > 0)) {
      i++;
    }
    double crossing = from + (to - from) * (i + piece[i] / (piece[i] - piece[i + 1])) / degree;
    outer[count] = Math.abs(from) >= 0.5;
    values[count] = folded(crossing);
    lower[count] = folded(from);
    upper[count++] = folded(to);
    return true;
  }

  private static double folded(double t) {
    double rest = 1 - Math.abs(t);
    return rest > 0.5 ? t / rest : rest / t;
  }

  /** Halley's method on all roots in turn, so that the processor overlaps them. */
  private void refine() {
    long unsettled = (1L << count) - 1;
    for (int step = 0; step < HALLEY_STEPS && unsettled != 0; step++) {
      for (long rest = unsettled; rest != 0; rest &= rest - 1) {
        int r = Long.numberOfTrailingZeros(rest);
        double change = halleyStep(outer[r] ? reversed : shifted, values[r]);
        values[r] -= change;
        unsettled ^= (Math.abs(change) < 1e-6 * Math.abs(values[r]) ? 1L : 0L) << r;
      }
    }
    for (int r = 0; r < count; r++) {
      double y = values[r];
      if ((unsettled >> r & 1) != 0 || !((y - lower[r]) * (y - upper[r]) <= 0)) {
        y = bisect(outer[r] ? reversed : shifted, lower[r], upper[r]);
      }
      double x = scale * ((outer[r] ? 1 / y : y) + SHIFT);
      int place = r;
      for (; place > 0 && values[place - 1] > x; place--) {
        values[place] = values[place - 1];
      }
      values[place] = x;
    }
  }

  private double halleyStep(double[] polynomial, double y) {
    double value = polynomial[degree];
    double slope = 0;
    double halfCurvature = 0;
    for (int i = degree - 1; i >= 0; i--) {
      halfCurvature = halfCurvature * y + slope;
      slope = slope * y + value;
      value = value * y + polynomial[i];
    }
    return value * slope / (slope * slope - value * halfCurvature);
  }

  /** Bisection that leaps by Halley's step whenever that stays inside the interval. */
  private double bisect(double[] polynomial, double start, double end) {
    double from = start;
    double to = end;
    boolean positiveAtStart = valueAt(polynomial, from) > 0;
    double y = (from + to) / 2;
    for (int step = 0; step < BISECTIONS; step++) {
      if ((valueAt(polynomial, y) > 0) == positiveAtStart) {
        from = y;
      } else {
        to = y;
      }
      double leap = y - halleyStep(polynomial, y);
      boolean inside = (leap - from) * (leap - to) <= 0;
      if (inside && Math.abs(leap - y) < 1e-7 * Math.abs(y)) {
        return leap;
      }
      y = inside ? leap : (from + to) / 2;
    }
    return y;
  }

  private double valueAt(double[] polynomial, double y) {
    double value = 0;
    for (int i = degree; i >= 0; i--) {
      value = value * y + polynomial[i];
    }
    return value;
  }
}
