package dev.staircase.solver.real;

import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/**
 * {@link Discs} on a block of polynomials whose errors are bounded, to the same bits. A lane whose
 * first bound leaves a doubt is not decided here.
 */
final class LaneDiscs {
  private final Lanes lanes;
  private final int degree;
  private final boolean positiveOnly;
  private final LaneRadicals estimates;
  private final LaneBrackets brackets;

  /** The coefficients, and then the magnitude of each. */
  private final double[][] polynomial;

  private final double[][] errors;
  private final double[][] real;
  private final double[][] imaginary;

  private final double[] unit;
  private final double[] reach;
  private final double[] margin;
  private final double[] first;
  private final double[] second;
  private final double[] third;

  /** It stays 0 where all margins hold: each adds {@code margin - |margin|}. */
  private final double[] lack;

  LaneDiscs(Lanes lanes, LaneBrackets brackets, int degree, boolean positiveOnly) {
    this.lanes = lanes;
    this.brackets = brackets;
    this.degree = degree;
    this.positiveOnly = positiveOnly;
    polynomial = brackets.polynomial;
    errors = brackets.errors;
    unit = brackets.unit;
    estimates = new LaneRadicals(lanes);
    real = estimates.real;
    imaginary = estimates.imaginary;
    double[][] own = Lanes.arrays(6);
    reach = own[0];
    margin = own[1];
    first = own[2];
    second = own[3];
    third = own[4];
    lack = own[5];
  }

  /** Fills in the brackets. Takes the multiple of its bound that each polynomial must bear. */
  void isolate(double[] multiple, int count) {
    estimates.solve(polynomial, degree);
    Arrays.fill(brackets.roots, 0);
    for (int i = 0; i <= degree; i++) {
      bound(polynomial[i], polynomial[degree + 1 + i], errors[i]);
    }
    Arrays.fill(unit, 0);
    Arrays.fill(lack, 0);
    for (int i = 0; i < degree; i++) {
      addSize(real[i], imaginary[i], unit);
    }
    for (int i = 0; i < degree; i++) {
      measureDisc(i);
      deductValue(real[i], imaginary[i]);
      deductError(real[i], imaginary[i], multiple);
      fold(real[i], -1, brackets.lows[i]);
      fold(real[i], 1, brackets.highs[i]);
      takeNewtonStep(real[i], brackets.starts[i]);
      markIfReal(i, count);
    }
  }

  /** Whether the lane's brackets stand. */
  boolean hasDecided(int lane) {
    return lack[lane] == 0;
  }

  private void markIfReal(int root, int count) {
    double[] x = real[root];
    double[] y = imaginary[root];
    int[] roots = brackets.roots;
    for (int lane = 0; lane < count; lane++) {
      // Bits leave no branch to mispredict.
      long isReal = (Double.doubleToRawLongBits(y[lane]) & Long.MAX_VALUE) - 1;
      long counts = positiveOnly ? isReal & ~Double.doubleToRawLongBits(x[lane]) : isReal;
      roots[lane] |= (int) (counts >>> 63) << root;
    }
  }

  private void bound(double[] coefficient, double[] magnitude, double[] error) {
    for (int i = 0, end = lanes.end(), n = degree; i < end; i++) {
      error[i] =
          Uncertainty.withOwnRounding(
              Uncertainty.MAGNITUDE_SAFETY * magnitude[i], coefficient[i], n);
    }
  }

  private void addSize(double[] x, double[] y, double[] sum) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      sum[i] += Math.abs(x[i]) + Math.abs(y[i]);
    }
  }

  private void measureDisc(int root) {
    double[] x = real[root];
    double[] y = imaginary[root];
    double[] nearest = first;
    double[] product = second;
    for (int i = 0, end = lanes.end(); i < end; i++) {
      nearest[i] = x[i] * x[i] + y[i] * y[i];
    }
    Arrays.fill(product, 1);
    for (int k = 0; k < degree; k++) {
      if (k != root) {
        meet(x, y, real[k], imaginary[k]);
      }
    }
    double count = degree;
    for (int i = 0, end = lanes.end(); i < end; i++) {
      reach[i] = Discs.REACH * Math.sqrt(nearest[i]);
      margin[i] = reach[i] * Math.sqrt(product[i]) / count;
    }
    // Well within the range that Discs takes.
    requireBetween(nearest, 1e-70, 1e70);
    requireBetween(product, 0, 1e140);
  }

  private void meet(double[] x, double[] y, double[] otherX, double[] otherY) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double across = x[i] - otherX[i];
      double along = y[i] - otherY[i];
      double square = across * across + along * along;
      first[i] = Math.min(first[i], square);
      second[i] *= square;
    }
  }

  private void requireBetween(double[] value, double least, double most) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double room = (value[i] - least) * (most - value[i]);
      lack[i] += room - Math.abs(room);
    }
  }

  private void deductValue(double[] x, double[] y) {
    lanes.copy(polynomial[degree], first);
    Arrays.fill(second, 0);
    for (int k = degree - 1; k >= 0; k--) {
      addComplexCoefficient(x, y, polynomial[k]);
    }
    for (int i = 0, end = lanes.end(); i < end; i++) {
      margin[i] -= Math.abs(first[i]) + Math.abs(second[i]);
    }
  }

  private void addComplexCoefficient(double[] x, double[] y, double[] coefficient) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double re = first[i];
      double im = second[i];
      first[i] = re * x[i] - im * y[i] + coefficient[i];
      second[i] = re * y[i] + im * x[i];
    }
  }

  private void deductError(double[] x, double[] y, double[] multiple) {
    Arrays.fill(third, 0);
    addSize(x, y, third);
    lanes.copy(errors[degree], first);
    for (int k = degree - 1; k >= 0; k--) {
      addCoefficient(first, third, errors[k]);
    }
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double room = margin[i] - multiple[i] * first[i] - Double.MIN_NORMAL;
      lack[i] += room - Math.abs(room);
    }
  }

  /** A step of Horner's rule. */
  private void addCoefficient(double[] value, double[] x, double[] coefficient) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      value[i] = value[i] * x[i] + coefficient[i];
    }
  }

  private void fold(double[] x, double side, double[] folded) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double edge = x[i] + side * reach[i];
      folded[i] = edge / (unit[i] + Math.abs(edge));
    }
  }

  private void takeNewtonStep(double[] x, double[] start) {
    double[] value = first;
    double[] slope = second;
    lanes.copy(polynomial[degree], value);
    Arrays.fill(slope, 0);
    for (int k = degree - 1; k >= 0; k--) {
      addCoefficient(slope, x, value);
      addCoefficient(value, x, polynomial[k]);
    }
    for (int i = 0, end = lanes.end(); i < end; i++) {
      start[i] = x[i] - value[i] / slope[i];
    }
  }
}
