package dev.staircase.solver.model;

import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.Slots;
import java.util.Arrays;

/**
 * Judges a polished point by its conditions and denominators. A value has its sign if it is larger
 * than its error, which includes what the point's own error does to it. Otherwise it ties: the
 * point is then on a closed edge, and so inside, while an open edge or a pole needs more digits.
 */
final class Conditions {
  /** Within this fraction of its size, a value is zero by its own rounding. */
  private static final double TIE = 1e-14;

  /** A sample of the point's error takes each equation to be off by this fraction of its size. */
  private static final double NOISE = 0x1p-48;

  /** Of a value's size: a tie within this is one by rounding. */
  private static final double NARROW = 1e-11;

  private static final int SAMPLES = 2;
  private static final double SAFETY = 4;

  /** A point whose coordinates are all this sharp moves no value across a clear margin. */
  private static final double SHARP = 1e-9;

  private static final Slots[] KINDS = {
    Slots.POSITIVE, Slots.NOT_NEGATIVE, Slots.NOT_ZERO, Slots.DOUBTS
  };

  private final CandidateSolution candidate;
  private final double[] values;

  /** All pairs, by their kinds in turn, and the number of the first of each later kind. */
  private final int[] pairs;

  private final int firstClosed;
  private final int firstNotZero;
  private final int firstDoubt;

  /** Whether more digits stand behind this verdict. If not, an open edge that ties is reached. */
  private final boolean canAppeal;

  private final double[] found;
  private final double[] errors;
  private final boolean[] edges;
  private boolean doubtful;
  private boolean flat;
  private double radius;

  Conditions(ModelTables tables, CandidateSolution candidate, double[] values) {
    this.candidate = candidate;
    this.values = values;
    pairs = pairsOf(tables);
    firstClosed = tables.slots(Slots.POSITIVE).length / 2;
    firstNotZero = firstClosed + tables.slots(Slots.NOT_NEGATIVE).length / 2;
    firstDoubt = firstNotZero + tables.slots(Slots.NOT_ZERO).length / 2;
    canAppeal = tables.hasExactConstants();
    found = new double[pairs.length / 2];
    errors = new double[found.length];
    edges = new boolean[firstNotZero - firstClosed];
  }

  static int[] pairsOf(ModelTables tables) {
    int[] all = {};
    for (Slots kind : KINDS) {
      all = join(all, tables.slots(kind));
    }
    return all;
  }

  static int[] join(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /**
   * Whether the point, which was evaluated last, meets them all. It may move onto an edge.
   *
   * @param isSharp whether the point is known to many digits of its own length
   */
  boolean areMet(boolean isSimple, boolean isSharp) {
    doubtful = false;
    flat = false;
    radius = 0;
    if (isSimple
        && isSharp
        && (found.length == 0 || !(candidate.hasTie() || candidate.isDelicate(true)))) {
      return areMetAsTheyStand();
    }
    measure(isSimple);

    boolean met = true;
    boolean outside = false;
    for (int i = 0; i < firstDoubt; i++) {
      boolean isClosed = i >= firstClosed && i < firstNotZero;
      if (Math.abs(found[i]) > errors[i]
          || Double.isNaN(found[i])
          || (found[i] == 0 && errors[i] == 0 && !isClosed && !candidate.hasMoved())) {
        if (!(found[i] > 0 || (found[i] < 0 && i >= firstNotZero))) {
          doubtful = Double.isNaN(found[i]) && canAppeal && i >= firstNotZero;
          return false;
        }
      } else if (isClosed) {
        // An ill-conditioned point ties with edges that it is well away from.
        double margin = values[pairs[2 * i + 1]] + candidate.reach();
        doubtful |=
            found[i] != 0
                && !(errors[i]
                    <= (canAppeal && isSimple ? NARROW : CandidateSolution.BLUR) * margin);
      } else {
        boolean isZero = Math.abs(found[i]) <= TIE * values[pairs[2 * i + 1]];
        doubtful |= canAppeal || !isZero;
        met &= isSimple && !isZero && found[i] > 0 && i < firstClosed;
      }
      if (isClosed) {
        edges[i - firstClosed] = found[i] != 0 && !(Math.abs(found[i]) > errors[i]);
        outside |= found[i] < 0;
      }
    }
    for (int i = firstDoubt; i < found.length; i++) {
      flat |= !(Math.abs(found[i]) > errors[i]);
    }
    if (met && outside && !moveToEdges()) {
      doubtful = true;
      return false;
    }
    return met && Double.isFinite(candidate.objective());
  }

  private boolean areMetAsTheyStand() {
    boolean met = Double.isFinite(candidate.objective());
    for (int i = 0; i < firstDoubt; i++) {
      double value = values[pairs[2 * i]];
      met &=
          (i < firstNotZero ? value : Math.abs(value)) > 0 && Math.abs(value) <= Double.MAX_VALUE;
    }
    return met;
  }

  /**
   * The way to one edge may cross another. An edge that is rounded can be missed by its last
   * digits.
   */
  private boolean moveToEdges() {
    if (candidate.moveToEdges(edges) && !isWithinClosedEdges()) {
      for (int i = firstClosed; i < firstNotZero; i++) {
        edges[i - firstClosed] |= values[pairs[2 * i]] < 0;
      }
      candidate.moveToEdges(edges);
    }
    return isWithinClosedEdges() && areStrictOnesMet();
  }

  private boolean isWithinClosedEdges() {
    boolean within = true;
    for (int i = firstClosed; i < firstNotZero; i++) {
      within &= values[pairs[2 * i]] >= -TIE * values[pairs[2 * i + 1]];
    }
    return within;
  }

  /**
   * Takes a point that is known to be inside or on the closed edges, and that rounding may have put
   * beyond one. Tells whether it is now inside.
   *
   * @param isBeyond whether it is truly outside, if only by the rounding of the inputs. It must
   *     then reach the edge, since a condition may be so ill-conditioned that any point ties with
   *     it
   */
  boolean moveInside(boolean isBeyond) {
    boolean outside = false;
    for (int i = firstClosed; i < firstNotZero; i++) {
      edges[i - firstClosed] = values[pairs[2 * i]] < 0;
      outside |= edges[i - firstClosed];
    }
    return !outside || ((!isBeyond || candidate.moveToEdges(edges)) && moveToEdges());
  }

  /** Whether the point, as it was evaluated last, is on no open edge and no pole. */
  boolean areStrictOnesMet() {
    boolean met = true;
    for (int i = 0; i < firstDoubt; i++) {
      double value = values[pairs[2 * i]];
      met &= i < firstClosed ? value > 0 : i < firstNotZero || Math.abs(value) > 0;
    }
    return met;
  }

  /** Whether an open condition of the point that was evaluated last is zero by its own rounding. */
  boolean touchesOpenEdge() {
    boolean touches = false;
    for (int i = 0; i < firstClosed; i++) {
      touches |= Math.abs(values[pairs[2 * i]]) <= TIE * values[pairs[2 * i + 1]];
    }
    return touches;
  }

  /** Sets each value and its error. */
  private void measure(boolean isSimple) {
    double[] error = candidate.error(NOISE, 0);
    if (isSimple && turnToHalf(error)) {
      error = candidate.error(NOISE, 0);
    }
    for (int i = 0; i < found.length; i++) {
      found[i] = values[pairs[2 * i]];
      errors[i] = TIE * values[pairs[2 * i + 1]];
    }
    if (isSimple && isSharp(error) && !candidate.hasTie()) {
      return;
    }
    for (int sample = 0; sample < SAMPLES; sample++) {
      error = sample == 0 ? error : candidate.error(NOISE, sample);
      for (int j = 0; j < error.length; j++) {
        // The step at a multiple root is no measure of its error, which is the root of the noise.
        double blur = CandidateSolution.BLUR * candidate.reach();
        error[j] =
            isSimple || Math.abs(error[j]) < blur
                ? error[j]
                : blur * ParameterErrors.direction(sample, j);
        radius = Math.max(radius, j < candidate.declared ? SAFETY * Math.abs(error[j]) : 0);
      }
      candidate.evaluateBeside(error);
      for (int i = 0; i < found.length; i++) {
        double change = Math.abs(values[pairs[2 * i]] - found[i]);
        errors[i] += Double.isNaN(change) ? Double.POSITIVE_INFINITY : SAFETY * change;
      }
      candidate.evaluate();
    }
  }

  /** An angle that may be a half turn is the positive one. Tells whether there was any. */
  private boolean turnToHalf(double[] error) {
    boolean turned = false;
    for (int j = 0; j < candidate.declared; j++) {
      double period = candidate.turns.wraps[j];
      if (CandidateSolution.isNearHalfTurn(candidate.point[j], period)
          && candidate.point[j] + period / 2 <= Math.abs(error[j])) {
        candidate.point[j] = period / 2;
        turned = true;
      }
    }
    if (turned) {
      doubtful = !candidate.holds();
    }
    return turned;
  }

  private boolean isSharp(double[] error) {
    boolean sharp = true;
    for (int j = 0; j < error.length; j++) {
      double size = Math.abs(candidate.point[j]) + Turns.radian(candidate.turns.periods[j]);
      sharp &= Math.abs(error[j]) <= SHARP * size;
    }
    return sharp;
  }

  /** Whether the last verdict was too close to call. */
  boolean isDoubtful() {
    return doubtful;
  }

  /** Whether cancellation has cost the last point its digits, and more digits would give them. */
  boolean isBlurred() {
    return canAppeal
        && candidate.reach() > 0
        && radius > CandidateSolution.STRAY * candidate.reach();
  }

  /** Whether the last point may be one of infinitely many. */
  boolean isOnFlat() {
    return flat;
  }

  /** How far the last point may be off, if a tie has made that matter. */
  double radius() {
    return radius;
  }
}
