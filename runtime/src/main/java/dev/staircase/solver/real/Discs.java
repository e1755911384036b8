package dev.staircase.solver.real;

import dev.staircase.solver.plan.TemplatePlan;

/**
 * Isolates the roots of a polynomial of low degree without a search. Around n estimates z, the
 * discs of radius {@code n |p(z)|} over the product of the distances to the others hold all roots,
 * and one each if they do not meet (Smith 1970). So a real estimate has a real root, and the others
 * have none. An error matters only by its values at the estimates.
 */
final class Discs implements Isolation {
  /** A disc may reach this part of the way to the nearest estimate. */
  static final double REACH = 0.45;

  /**
   * Loops run to this bound and skip what is past the degree, so that HotSpot unrolls them whole.
   */
  private static final int MOST = TemplatePlan.MOST_BY_FORMULA;

  private final int degree;
  private final boolean positiveOnly;
  private final Radicals estimates = new Radicals();

  /** How much {@code |p(z)|} may still grow, and how much the errors so far add to it. */
  private final double[] margins;

  private final double[] loads;

  Discs(int degree, boolean positiveOnly) {
    this.degree = degree;
    this.positiveOnly = positiveOnly;
    margins = new double[degree];
    loads = new double[degree];
  }

  /** Fails if the formula is too inexact, as for roots of very different sizes. */
  @Override
  public boolean isolate(Brackets brackets) {
    double[] polynomial = brackets.polynomial;
    double[] real = estimates.real;
    double[] imaginary = estimates.imaginary;
    estimates.solve(polynomial);
    brackets.unit = size(0) + size(1) + size(2) + size(3);
    int count = 0;
    for (int i = 0; i < degree; i++) {
      double x = real[i];
      double y = imaginary[i];
      if (y < 0) {
        // The conjugate of the estimate before it.
        margins[i] = margins[i - 1];
        continue;
      }
      // Zero counts as a neighbour: a root that may be 0 has no digits, and no certain sign.
      double nearest = x * x + y * y;
      double product = 1;
      for (int k = 0; k < MOST; k++) {
        if (k != i && k < degree) {
          double across = x - real[k];
          double along = y - imaginary[k];
          double square = across * across + along * along;
          nearest = Math.min(nearest, square);
          product *= square;
        }
      }
      double reach = REACH * Math.sqrt(nearest);
      margins[i] = reach * Math.sqrt(product) / degree - valueAt(i, polynomial);
      if (!(margins[i] > 0 && 1e-80 < nearest && product < 1e240 && nearest < 1e80)) {
        return false;
      }
      if (y == 0 && (x > 0 || !positiveOnly)) {
        brackets.lows[count] = brackets.folded(x - reach);
        brackets.highs[count] = brackets.folded(x + reach);
        brackets.starts[count++] = brackets.afterNewtonStep(x);
      }
    }
    brackets.count = count;
    return true;
  }

  @Override
  public boolean withstands(double[] bounds, double multiple) {
    for (int i = 0; i < degree; i++) {
      if (!(multiple * boundAt(i, bounds) < margins[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void deduct(double[] bounds) {
    for (int i = 0; i < degree; i++) {
      margins[i] = Math.max(0, margins[i] - boundAt(i, bounds));
      loads[i] = 0;
    }
  }

  @Override
  public double addError(double[] error) {
    double largest = 0;
    for (int i = 0; i < degree; i++) {
      loads[i] += valueAt(i, error);
      largest = Math.max(largest, loads[i] / margins[i]);
    }
    return largest;
  }

  private double size(int root) {
    return Math.abs(estimates.real[root]) + Math.abs(estimates.imaginary[root]);
  }

  /** At least the modulus. */
  private double valueAt(int root, double[] polynomial) {
    double x = estimates.real[root];
    double y = estimates.imaginary[root];
    double re = polynomial[degree];
    double im = 0;
    for (int k = MOST - 1; k >= 0; k--) {
      if (k < degree) {
        double next = re * x - im * y + polynomial[k];
        im = re * y + im * x;
        re = next;
      }
    }
    return Math.abs(re) + Math.abs(im);
  }

  private double boundAt(int root, double[] bounds) {
    double size = size(root);
    double bound = bounds[degree];
    for (int k = MOST - 1; k >= 0; k--) {
      if (k < degree) {
        bound = bound * size + bounds[k];
      }
    }
    return bound;
  }
}
