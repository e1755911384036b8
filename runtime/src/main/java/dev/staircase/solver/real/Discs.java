package dev.staircase.solver.real;

/**
 * Isolates the roots of a polynomial of low degree without a search. Around n estimates z, the
 * discs of radius {@code n |p(z)|} over the product of the distances to the others hold all roots,
 * and one each if they do not meet (Smith 1970). So a real estimate has a real root, and the others
 * have none. An error matters only by its values at the estimates.
 */
final class Discs implements Isolation {
  /** A disc may reach this part of the way to the nearest estimate. */
  static final double REACH = 0.45;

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
    estimates.solve(polynomial);
    brackets.unit = 0;
    for (int i = 0; i < degree; i++) {
      brackets.unit += size(i);
    }
    int count = 0;
    for (int i = 0; i < degree; i++) {
      double x = estimates.real[i];
      double y = estimates.imaginary[i];
      // Zero counts as a neighbour: a root that may be 0 has no digits, and no certain sign.
      double nearest = x * x + y * y;
      double product = 1;
      for (int k = 0; k < degree; k++) {
        double across = x - estimates.real[k];
        double along = y - estimates.imaginary[k];
        if (k != i) {
          nearest = Math.min(nearest, across * across + along * along);
          product *= across * across + along * along;
        }
      }
      double reach = REACH * Math.sqrt(nearest);
      margins[i] = reach * Math.sqrt(product) / degree - valueAt(i, polynomial);
      if (!(margins[i] > 0 && 1e-80 < nearest && product < 1e240 && nearest < 1e80)) {
        return false;
      }
      brackets.lows[count] = brackets.folded(x - reach);
      brackets.highs[count] = brackets.folded(x + reach);
      brackets.starts[count] = brackets.afterNewtonStep(x);
      count += (y == 0 ? 1 : 0) & (x > 0 || !positiveOnly ? 1 : 0);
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
    for (int k = degree - 1; k >= 0; k--) {
      double next = re * x - im * y + polynomial[k];
      im = re * y + im * x;
      re = next;
    }
    return Math.abs(re) + Math.abs(im);
  }

  private double boundAt(int root, double[] bounds) {
    double size = size(root);
    double bound = bounds[degree];
    for (int k = degree - 1; k >= 0; k--) {
      bound = bound * size + bounds[k];
    }
    return bound;
  }
}
