package dev.staircase.solver.real;

import dev.staircase.solver.plan.TemplatePlan;

/** All complex roots of a monic polynomial of degree 4 or less, by formula and with no promise. */
final class Radicals {
  final double[] real = new double[TemplatePlan.MOST_BY_FORMULA];

  /** Exactly 0 for a real root. */
  final double[] imaginary = new double[TemplatePlan.MOST_BY_FORMULA];

  /** Takes the coefficients, lowest degree first. */
  void solve(double[] polynomial) {
    switch (polynomial.length - 1) {
      case 1 -> real[0] = -polynomial[0];
      case 2 -> quadratic(polynomial[1], polynomial[0], 0, 0);
      case 3 -> cubic(polynomial[2], polynomial[1], polynomial[0]);
      default -> quartic(polynomial[3], polynomial[2], polynomial[1], polynomial[0]);
    }
  }

  /** Stores the roots of {@code y^2 + b y + c}, plus a shift, at two places from the first on. */
  private void quadratic(double b, double c, double shift, int first) {
    double middle = -0.5 * b;
    double discriminant = middle * middle - c;
    double root = Math.sqrt(Math.abs(discriminant));
    boolean complex = discriminant < 0;
    double larger = middle + Math.copySign(root, middle);
    real[first] = shift + (complex ? middle : larger);
    real[first + 1] = shift + (complex ? middle : c / larger);
    imaginary[first] = complex ? root : 0;
    imaginary[first + 1] = complex ? -root : 0;
  }

  private void cubic(double a, double b, double c) {
    real[2] = largestOfCubic(a, b, c);
    quadratic(a + real[2], b + (a + real[2]) * real[2], 0, 0);
  }

  /** Descartes's two quadratic factors of {@code y^4 + p y^2 + q y + r}, with y = x + a/4. */
  private void quartic(double a, double b, double c, double d) {
    double shift = -0.25 * a;
    double square = shift * shift;
    double p = b - 6 * square;
    double q = c + 2 * shift * (b - 4 * square);
    double r = d + shift * c + square * (b - 3 * square);
    double resolvent = largestOfCubic(2 * p, p * p - 4 * r, -q * q);
    double slope = Math.sqrt(Math.abs(resolvent));
    double mean = 0.5 * (p + resolvent);
    double offset = Math.copySign(Math.sqrt(Math.abs(mean * mean - r)), q);
    quadratic(slope, mean - offset, shift, 0);
    quadratic(-slope, mean + offset, shift, 2);
  }

  /** The largest real root of {@code x^3 + a x^2 + b x + c}, as Cardano or Viète finds it. */
  private static double largestOfCubic(double a, double b, double c) {
    double shift = a * (-1.0 / 3);
    double q = shift * shift - b * (1.0 / 3);
    double r = shift * (shift * shift - 0.5 * b) - 0.5 * c;
    double discriminant = r * r - q * q * q;
    if (discriminant >= 0) {
      double part = StrictMath.cbrt(r + Math.copySign(Math.sqrt(discriminant), r));
      return shift + part + q / part;
    }
    double radius = Math.sqrt(q);
    double half = cosineOfThird(Math.sqrt(Math.abs(0.5 + 0.5 * r / (q * radius))));
    return shift + radius * (4 * half * half - 2);
  }

  /** For an angle up to a right one, given its cosine. Newton's method beats acos and cos. */
  private static double cosineOfThird(double cosine) {
    double third = 0.8660254 + cosine * (0.1654 + cosine * (-0.0409 + cosine * 0.0094746));
    for (int step = 0; step < 2; step++) {
      double square = third * third;
      third = (8 * square * third + cosine) / (12 * square - 3);
    }
    return third;
  }
}
