package dev.staircase.solver.chain;

import static dev.staircase.solver.chain.Links.JOINTS;

import java.util.Arrays;

/**
 * Raghavan and Roth's 14 equations (1993), as the linear pencil of Kohli and Osvatic (1993).
 *
 * <p>A cut leaves one joint out and hides the opposite one. A point p and the direction l of the
 * first one's axis reach the hidden joint along two sides of two joints each. On each side, 14
 * functions of p and l are bilinear in the joints' terms, which are (1, cos, sin) or (1, d, d²).
 * Six of the functions do not feel the hidden angle, and eight are linear in its half tangent.
 *
 * <p>Each equation is multiplied by the cosine and by the sine of half of one more angle, the
 * multiplier. That makes 28 monomials: 4 harmonics of that half angle times its partner's 3 terms,
 * then twice the 8 products of the other side that are not constant.
 */
final class LoopEquations {
  static final int MONOMIALS = 28;
  static final int DEGREE = 16;

  /** The joints that occur in the monomials: the multiplier, its partner, and the other side. */
  static final int READABLE = 4;

  private static final int CONSTRAINTS = MONOMIALS - DEGREE;

  // Where the functions are: p, l, p x l and (p.p) l - 2 (p.l) p, then p.p, p.l and 1.
  private static final int P = 0;
  private static final int L = 3;
  private static final int MOMENT = 6;
  private static final int MIRROR = 9;
  private static final int SQUARE = 12;
  private static final int ALONG = 13;
  private static final int ONE = 14;

  // Angles are measured from an arbitrary one, so that no everyday pose has an infinite tangent.
  private static final double COS = 0.9394704954;
  private static final double SIN = Math.sqrt(1 - COS * COS);

  /** A basis of the monomial vectors that meet the 12 constraints. */
  final double[][] kernel = new double[DEGREE][MONOMIALS];

  int omitted;
  private int hidden;
  private boolean backwards;
  private final boolean[] slides;
  private final int[] joints = new int[READABLE];

  /** The functions' coefficients of each product of two terms, 9 for each side. */
  private final double[][] products = new double[18][15];

  private final double[][] terms = new double[3][15];
  private final double[] functions = new double[15];
  private final double[] shift = new double[6];
  private final double[] equation = new double[18];
  private final double[][] rows = new double[CONSTRAINTS + 2 * DEGREE][MONOMIALS];
  private final int[] order = new int[MONOMIALS];

  LoopEquations(boolean[] slides) {
    this.slides = slides;
  }

  /** The joint so many steps from the one that the cut leaves out, on the multiplier's side. */
  static int joint(int cut, int steps) {
    return (cut / 4 + JOINTS + (cut % 2 == 0 ? steps : -steps)) % JOINTS;
  }

  static int multiplier(int cut) {
    return joint(cut, 1 + cut / 2 % 2);
  }

  /** Fills the pencil, and returns the least pivot of the constraints. */
  double load(Links links, int cut, Pencil pencil) {
    omitted = joint(cut, 0);
    hidden = joint(cut, 3);
    backwards = cut % 2 == 1;
    boolean outer = cut / 2 % 2 == 0;
    joints[0] = multiplier(cut);
    joints[1] = joint(cut, outer ? 2 : 1);
    joints[2] = joint(cut, -1);
    joints[3] = joint(cut, -2);
    expandSide(links, backwards ? -1 : 1, 0, outer);
    expandSide(links, backwards ? 1 : -1, 9, true);
    for (int i = 0; i < 6; i++) {
      combine(i < 4 ? 3 * i + 2 : SQUARE + i - 4, 0, 1, 0, 1, 0, 2 * i);
    }
    // With x + iy for a vector's part across the axis, one side turned by half of the hidden
    // angle equals the other side turned back by as much.
    for (int i = 0; i < 4; i++) {
      int row = CONSTRAINTS + 4 * i;
      combine(3 * i, 3 * i + 1, COS, -SIN, COS, SIN, row);
      combine(3 * i, 3 * i + 1, SIN, COS, -SIN, COS, row + 2);
      combine(3 * i, 3 * i + 1, SIN, COS, SIN, -COS, row + DEGREE);
      combine(3 * i, 3 * i + 1, -COS, SIN, COS, SIN, row + DEGREE + 2);
    }
    double pivot = eliminate();
    for (int i = 0; i < DEGREE; i++) {
      System.arraycopy(rows[CONSTRAINTS + i], 0, pencil.a[i], 0, DEGREE);
      System.arraycopy(rows[CONSTRAINTS + DEGREE + i], 0, pencil.b[i], 0, DEGREE);
      Arrays.fill(kernel[i], 0);
      kernel[i][order[i]] = 1;
      for (int k = 0; k < CONSTRAINTS; k++) {
        kernel[i][order[MONOMIALS - 1 - k]] = -rows[k][i];
      }
    }
    return pivot;
  }

  /** Carries the omitted axis over three links and two joints, in one direction of the loop. */
  private void expandSide(Links links, int step, int first, boolean outerFirst) {
    int outer = (omitted + JOINTS + step) % JOINTS;
    int inner = (outer + JOINTS + step) % JOINTS;
    double[] axis = products[first];
    Arrays.fill(axis, 0);
    axis[L + 2] = 1;
    axis[ONE] = 1;
    carry(links, omitted, step, axis);
    split(axis, outer, step, terms, 0, 1);
    for (int i = 0; i < 3; i++) {
      carry(links, outer, step, terms[i]);
      split(terms[i], inner, step, products, first + (outerFirst ? 3 * i : i), outerFirst ? 1 : 3);
    }
    for (int i = 0; i < 9; i++) {
      carry(links, inner, step, products[first + i]);
    }
  }

  /** From the frame of a joint to that of its neighbour. */
  private void carry(Links links, int joint, int step, double[] f) {
    double[] link = links.motions[step > 0 ? joint : (joint + JOINTS - 1) % JOINTS];
    for (int i = 0; i < 3; i++) {
      shift[i] = -step * link[4 * i + 3];
    }
    if (step > 0) {
      translate(f);
    }
    int down = step > 0 ? 1 : 4;
    int across = 5 - down;
    for (int at = 0; at < SQUARE; at += 3) {
      double x = f[at];
      double y = f[at + 1];
      double z = f[at + 2];
      for (int i = 0; i < 3; i++) {
        int row = i * down;
        f[at + i] = link[row] * x + link[row + across] * y + link[row + 2 * across] * z;
      }
    }
    if (step < 0) {
      translate(f);
    }
  }

  /** The functions of p + shift are linear in those of p. */
  private void translate(double[] f) {
    double square = Links.dot(shift, 0, shift, 0);
    f[SQUARE] += 2 * Links.dot(shift, 0, f, P) + square * f[ONE];
    f[ALONG] += Links.dot(shift, 0, f, L);
    Links.cross(shift, 0, f, MOMENT, shift, 3);
    for (int i = 0; i < 3; i++) {
      f[MIRROR + i] += square * f[L + i] - 2 * (shift[3 + i] + f[ALONG] * shift[i]);
      f[P + i] += f[ONE] * shift[i];
    }
    Links.cross(shift, 0, f, L, shift, 3);
    for (int i = 0; i < 3; i++) {
      f[MOMENT + i] += shift[3 + i];
    }
  }

  /** The coefficients of a joint's three terms in the functions that it has moved. */
  private void split(double[] f, int joint, int step, double[][] parts, int first, int stride) {
    double[] constant = parts[first];
    double[] second = parts[first + stride];
    double[] third = parts[first + 2 * stride];
    System.arraycopy(f, 0, constant, 0, f.length);
    Arrays.fill(second, 0);
    Arrays.fill(third, 0);
    if (slides[joint]) {
      for (int d = -1; d <= 1; d += 2) {
        System.arraycopy(f, 0, functions, 0, f.length);
        Arrays.fill(shift, 0);
        shift[2] = -step * d;
        translate(functions);
        Links.subtract(functions, 1, f, 0, f.length);
        Links.subtract(second, -0.5 * d, functions, 0, f.length);
        Links.subtract(third, -0.5, functions, 0, f.length);
      }
      return;
    }
    for (int at = 0; at < SQUARE; at += 3) {
      second[at] = f[at];
      second[at + 1] = f[at + 1];
      third[at] = step * f[at + 1];
      third[at + 1] = -step * f[at];
      constant[at] = 0;
      constant[at + 1] = 0;
    }
  }

  /** Two rows: both multiples of a form in functions x and y, less one on the other side. */
  private void combine(
      int x, int y, double xHere, double yHere, double xThere, double yThere, int row) {
    for (int i = 0; i < 9; i++) {
      equation[i] = xHere * products[i][x] + yHere * products[i][y];
      equation[9 + i] = -xThere * products[9 + i][x] - yThere * products[9 + i][y];
    }
    equation[0] += equation[9];
    double[] byCos = rows[row];
    double[] bySin = rows[row + 1];
    for (int j = 0; j < 3; j++) {
      double cos = equation[3 + j] / 2;
      double sin = equation[6 + j] / 2;
      byCos[j] = equation[j] + cos;
      byCos[3 + j] = sin;
      byCos[6 + j] = cos;
      byCos[9 + j] = sin;
      bySin[j] = sin;
      bySin[3 + j] = equation[j] - cos;
      bySin[6 + j] = -sin;
      bySin[9 + j] = cos;
    }
    for (int j = 0; j < 8; j++) {
      byCos[12 + j] = equation[10 + j];
      byCos[20 + j] = 0;
      bySin[12 + j] = 0;
      bySin[20 + j] = equation[10 + j];
    }
  }

  /** Gauss and Jordan's elimination with complete pivoting, which moves its pivots to the right. */
  private double eliminate() {
    for (int j = 0; j < MONOMIALS; j++) {
      order[j] = j;
    }
    double least = 1;
    for (int k = 0; k < CONSTRAINTS; k++) {
      int last = MONOMIALS - 1 - k;
      int bestRow = k;
      int best = last;
      double largest = 0;
      for (int i = k; i < CONSTRAINTS; i++) {
        double[] row = rows[i];
        for (int j = 0; j <= last; j++) {
          if (Math.abs(row[j]) > largest) {
            largest = Math.abs(row[j]);
            bestRow = i;
            best = j;
          }
        }
      }
      least = Math.min(least, largest);
      double[] pivot = rows[bestRow];
      rows[bestRow] = rows[k];
      rows[k] = pivot;
      int monomial = order[best];
      order[best] = order[last];
      order[last] = monomial;
      double inverse = largest > 0 ? 1 / pivot[best] : 0;
      pivot[best] = pivot[last];
      for (int j = 0; j < last; j++) {
        pivot[j] *= inverse;
      }
      for (double[] row : rows) {
        if (row != pivot) {
          double factor = row[best];
          row[best] = row[last];
          Links.subtract(row, factor, pivot, 0, last);
        }
      }
    }
    return least;
  }

  /** One of the 18 products, times the cosine (half 0) or the sine of the multiplier's half. */
  private static double value(double[] monomials, int half, int product) {
    if (product > 9) {
      return monomials[2 + 8 * half + product];
    }
    int j = product % 3;
    int term = product % 9 / 3;
    if (term == 0) {
      return monomials[3 * half + j];
    }
    int harmonic = term == 1 ? 3 * half + j : 3 - 3 * half + j;
    double sign = 1 - 2 * half;
    double first = monomials[harmonic];
    double third = monomials[6 + harmonic];
    return (term == 1 ? sign * first + third : first + sign * third) / 2;
  }

  /**
   * Fills a column of a pencil that every solution's monomials meet, with the half tangent or the
   * length of one of the readable joints as its eigenvalue.
   */
  void loadShift(int readable, double[] monomials, Pencil pencil, int column) {
    int stride = readable % 2 == 0 ? 3 : 1;
    for (int row = 0; row < Pencil.ROWS; row++) {
      double low = 0;
      double high = 0;
      if (readable == 0) {
        low = value(monomials, 0, row);
        high = value(monomials, 1, row);
      } else if (row < 12) {
        int product = readable / 2 * 9 + row / 4 * (4 - stride);
        double one = value(monomials, row % 2, product);
        double second = value(monomials, row % 2, product + stride);
        double third = value(monomials, row % 2, product + 2 * stride);
        boolean slider = slides[joints[readable]];
        low = row % 4 < 2 ? (slider ? one : one + second) : (slider ? second : third);
        high = row % 4 < 2 ? (slider ? second : third) : (slider ? third : one - second);
      }
      pencil.a[row][column] = COS * high - SIN * low;
      pencil.b[row][column] = COS * low + SIN * high;
    }
  }

  boolean readsLengths() {
    return slides[joints[1]] || slides[joints[2]] || slides[joints[3]];
  }

  /** The size of the monomials that stand for 1. It is 0 for a root at infinity. */
  static double finitePart(double[] monomials) {
    return Math.sqrt(monomials[0] * monomials[0] + monomials[3] * monomials[3]);
  }

  /** The values of all joints but the omitted one, with cosines and sines up to a factor. */
  void read(double eigenvalue, double[] monomials, double[] point) {
    double cos = COS - SIN * eigenvalue;
    double sin = SIN + COS * eigenvalue;
    point[2 * hidden] = cos * cos - sin * sin;
    point[2 * hidden + 1] = (backwards ? 2 : -2) * cos * sin;
    cos = monomials[0];
    sin = monomials[3];
    for (int i = 0; i < READABLE; i++) {
      for (int term = 1; term <= 2; term++) {
        int product = i / 2 * 9 + term * (i % 2 == 0 ? 3 : 1);
        double sum = cos * value(monomials, 0, product) + sin * value(monomials, 1, product);
        point[2 * joints[i] + term - 1] = sum / (cos * cos + sin * sin);
      }
    }
  }
}
