package dev.staircase.solver.real;

import static dev.staircase.solver.seam.FixedFormulas.PLACE_SHIFT;

import dev.staircase.solver.seam.FixedFormulas;
import java.util.Arrays;

/**
 * Isolates the real roots of a polynomial. Each half of the line is halved in the Bernstein basis,
 * until the coefficients of each piece change sign at most once (Descartes's rule). The result
 * holds for every polynomial that is so near that no coefficient of any piece has another sign.
 */
final class Subdivision implements Isolation {
  /** Keeps the cuts away from round numbers, where users' roots lie. */
  private static final double ODD_FACTOR = 1.0905077326652577;

  private static final int COUNT = (1 << PLACE_SHIFT) - 1;

  private final int degree;
  private final FixedFormulas formulas;
  private final int sides;
  private final double[] inverseBinomials;

  /** What turns a coefficient into that of the positive half. */
  private final double[] factors;

  /** The two halves of the line, and then the inner half of each piece that was cut. */
  private final double[][] pieces;

  /** The end of each piece that is nearer to zero, and the signed distance to its other end. */
  private final double[] origins;

  private final double[] widths;

  /** The pieces that were cut, in order, and those with one change of sign and its place. */
  private final int[] crowded;

  private final int[] single;
  private final int[] places;

  /**
   * Another polynomial on the same pieces, and what the errors so far leave of each coefficient.
   */
  private final double[][] errors;

  private final double[][] margins;
  private final double[][] loads;

  /** The pieces that a first bound left in doubt, and the cuts that lead to them, last first. */
  private final int[] doubtful;

  private final int[] cuts;
  private final boolean[] leadsToDoubt;

  private int doubtfulCount;
  private int cutCount;
  private int crowdedCount;
  private int singleCount;
  private double unit;

  /** A squared action variable has no use for negative roots. */
  Subdivision(FixedFormulas formulas, int degree, boolean positiveOnly) {
    this.formulas = formulas;
    this.degree = degree;
    sides = positiveOnly ? 1 : 2;
    inverseBinomials = new double[degree + 1];
    inverseBinomials[0] = 1;
    for (int i = 0; i < degree; i++) {
      inverseBinomials[i + 1] = inverseBinomials[i] * (i + 1) / (degree - i);
    }
    factors = new double[degree + 1];
    int capacity = 48 + 3 * degree;
    pieces = new double[capacity][degree + 1];
    errors = new double[capacity][degree + 1];
    margins = new double[capacity][degree + 1];
    loads = new double[capacity][degree + 1];
    origins = new double[capacity];
    widths = new double[capacity];
    crowded = new int[2 * capacity];
    single = new int[capacity + 1];
    places = new int[capacity + 1];
    doubtful = new int[capacity];
    cuts = new int[capacity];
    leadsToDoubt = new boolean[capacity];
  }

  /** Fails if roots are too close together, or too far apart. */
  @Override
  public boolean isolate(Brackets brackets) {
    if (!start(brackets.polynomial) || !subdivide() || singleCount > degree) {
      return false;
    }
    brackets.unit = unit;
    brackets.count = singleCount;
    for (int r = 0; r < singleCount; r++) {
      int id = single[r];
      double before = pieces[id][places[r]];
      double crossing = places[r] + before / (before - pieces[id][places[r] + 1]);
      double middle = origins[id] + 0.5 * widths[id];
      brackets.lows[r] = middle - 0.5 * Math.abs(widths[id]);
      brackets.highs[r] = middle + 0.5 * Math.abs(widths[id]);
      brackets.starts[r] = brackets.unfolded(origins[id] + crossing * (widths[id] / degree));
    }
    return true;
  }

  private boolean start(double[] polynomial) {
    int exponent = Math.getExponent(polynomial[0]) - Math.getExponent(polynomial[degree]);
    long biased = Math.floorDiv(exponent + degree / 2, degree) + (long) Double.MAX_EXPONENT;
    unit = ODD_FACTOR * Double.longBitsToDouble(biased << 52);
    double power = 1;
    for (int i = 0; i <= degree; i++) {
      factors[i] = power * inverseBinomials[i];
      power *= unit;
    }
    fill(pieces, polynomial, -1);
    origins[0] = 0;
    origins[1] = 0;
    widths[0] = 1;
    widths[1] = -1;
    return power > 1e-280 && power < 1e280;
  }

  private void fill(double[][] halves, double[] coefficients, double signOfNegativeSide) {
    double[] positive = halves[0];
    double[] negative = halves[1];
    double sign = 1;
    for (int i = 0; i <= degree; i++) {
      positive[i] = factors[i] * coefficients[i];
      negative[i] = sign * positive[i];
      sign *= signOfNegativeSide;
    }
  }

  /**
   * Breadth first, so that the processor can work on the next piece while this one is under way.
   */
  private boolean subdivide() {
    crowdedCount = 0;
    singleCount = 0;
    for (int side = 0; side < sides; side++) {
      sort(side, FixedFormulas.signChanges(pieces[side]));
    }
    for (int next = 0; next < crowdedCount; next++) {
      int right = crowded[next];
      int left = 2 + next;
      if (left == pieces.length) {
        return false;
      }
      long changes = formulas.halve(pieces[right], pieces[left]);
      double width = 0.5 * widths[right];
      widths[left] = width;
      widths[right] = width;
      origins[left] = origins[right];
      origins[right] += width;
      sort(left, (int) changes);
      sort(right, (int) (changes >>> Integer.SIZE));
    }
    return true;
  }

  /** Files a piece by its count of sign changes, without a branch that depends on it. */
  private void sort(int id, int signChanges) {
    int changes = signChanges & COUNT;
    crowded[crowdedCount] = id;
    crowdedCount += (1 - changes) >>> 31;
    single[singleCount] = id;
    places[singleCount] = signChanges >>> PLACE_SHIFT;
    singleCount += ((changes ^ 1) - 1) >>> 31;
  }

  private boolean isUsed(int id) {
    return id != 1 || sides == 2;
  }

  @Override
  public boolean withstands(double[] bounds, double multiple) {
    double largest = 0;
    for (int i = 0; i <= degree; i++) {
      largest += factors[i] * bounds[i];
    }
    doubtfulCount = 0;
    for (int id = 0; id < 2 + crowdedCount; id++) {
      if (isUsed(id)
          && !(largest < 1e280
              && (exceeds(pieces[id], multiple * largest)
                  || exceeds(pieces[id], multiple * errorWithin(id, bounds))))) {
        doubtful[doubtfulCount++] = id;
      }
    }
    return doubtfulCount == 0;
  }

  private static boolean exceeds(double[] piece, double error) {
    for (double coefficient : piece) {
      if (!(Math.abs(coefficient) > error)) {
        return false;
      }
    }
    return true;
  }

  /** Takes each of the two factors of a basis polynomial where it is largest on the piece. */
  private double errorWithin(int id, double[] bounds) {
    double rising = unit * Math.abs(origins[id] + widths[id]);
    double falling = 1 - Math.abs(origins[id]);
    double error = 0;
    double power = 1;
    for (int i = degree; i >= 0; i--) {
      error = error * rising + bounds[i] * power;
      power *= falling;
    }
    return error;
  }

  @Override
  public void deduct(double[] bounds) {
    Arrays.fill(leadsToDoubt, 0, 2 + crowdedCount, false);
    for (int d = 0; d < doubtfulCount; d++) {
      leadsToDoubt[doubtful[d]] = true;
    }
    cutCount = 0;
    for (int cut = crowdedCount - 1; cut >= 0; cut--) {
      leadsToDoubt[crowded[cut]] |= leadsToDoubt[2 + cut];
      cuts[cutCount] = cut;
      cutCount += leadsToDoubt[crowded[cut]] ? 1 : 0;
    }
    cutAlike(bounds, 1);
    for (int d = 0; d < doubtfulCount; d++) {
      int id = doubtful[d];
      for (int i = 0; i <= degree; i++) {
        margins[id][i] = Math.abs(pieces[id][i]) - Math.abs(errors[id][i]);
        loads[id][i] = 0;
      }
    }
  }

  @Override
  public double addError(double[] error) {
    cutAlike(error, -1);
    double largest = 0;
    for (int d = 0; d < doubtfulCount; d++) {
      double[] margin = margins[doubtful[d]];
      double[] load = loads[doubtful[d]];
      double[] own = errors[doubtful[d]];
      for (int i = 0; i <= degree; i++) {
        load[i] += Math.abs(own[i]);
        if (!(margin[i] > 0 && margin[i] < 1e300)) {
          return Double.POSITIVE_INFINITY;
        }
        if (!(load[i] <= largest * margin[i])) {
          largest = Math.max(largest, load[i] / margin[i]);
        }
      }
    }
    return largest;
  }

  private void cutAlike(double[] coefficients, double signOfNegativeSide) {
    fill(errors, coefficients, signOfNegativeSide);
    for (int c = cutCount - 1; c >= 0; c--) {
      formulas.halve(errors[crowded[cuts[c]]], errors[2 + cuts[c]]);
    }
  }
}
