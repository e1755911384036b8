package dev.staircase.solver.real;

import dev.staircase.solver.plan.TemplatePlan;

/**
 * All complex roots of a monic polynomial of degree 4 or less, by formula and with no promise. Its
 * steps choose by arithmetic and not by branches, so that {@link LaneRadicals} runs the very same
 * in vectors.
 */
final class Radicals {
  /** Added to a third of a number's bits, it gives the cube root within 4%. */
  private static final long CUBE_ROOT_BIAS = 0x2a9f789300000000L;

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
    double discriminant = discriminant(b, c);
    double root = Math.sqrt(Math.abs(discriminant));
    double isReal = 0.5 + Math.copySign(0.5, discriminant);
    double larger = -0.5 * b - Math.copySign(isReal * root, b + 0.0);
    real[first] = shift + larger;
    real[first + 1] = shift + smaller(larger, c, isReal);
    imaginary[first] = root - isReal * root;
    imaginary[first + 1] = -imaginary[first];
  }

  static double discriminant(double b, double c) {
    return 0.25 * b * b - c + 0.0;
  }

  /** By Viète's product if the roots are real, and else the real part that both have. */
  static double smaller(double larger, double c, double isReal) {
    double isComplex = 1 - isReal;
    return (isReal * c + isComplex * larger) / (isReal * larger + isComplex);
  }

  private void cubic(double a, double b, double c) {
    real[2] = largestOfCubic(a, b, c);
    quadratic(a + real[2], b + (a + real[2]) * real[2], 0, 0);
  }

  /** Descartes's two quadratic factors of {@code y^4 + p y^2 + q y + r}, with y = x + a/4. */
  private void quartic(double a, double b, double c, double d) {
    double shift = -0.25 * a;
    double p = depressedSquare(shift, b);
    double q = depressedSlope(shift, b, c);
    double r = depressedConstant(shift, b, c, d);
    double resolvent = largestOfCubic(2 * p, p * p - 4 * r, -q * q);
    double slope = Math.sqrt(Math.abs(resolvent));
    double mean = 0.5 * (p + resolvent);
    double offset = Math.copySign(Math.sqrt(Math.abs(mean * mean - r)), q + 0.0);
    quadratic(slope, mean - offset, shift, 0);
    quadratic(-slope, mean + offset, shift, 2);
  }

  static double depressedSquare(double shift, double b) {
    return b - 6 * (shift * shift);
  }

  static double depressedSlope(double shift, double b, double c) {
    return c + 2 * shift * (b - 4 * (shift * shift));
  }

  static double depressedConstant(double shift, double b, double c, double d) {
    return d + shift * c + shift * shift * (b - 3 * (shift * shift));
  }

  /** The largest real root of {@code x^3 + a x^2 + b x + c}, as Cardano or Viète finds it. */
  private static double largestOfCubic(double a, double b, double c) {
    double shift = a * (-1.0 / 3);
    double q = cardanoQ(shift, b);
    double r = cardanoR(shift, b, c);
    double discriminant = r * r - q * q * q;
    if (discriminant >= 0) {
      double cube = Math.abs(r) + Math.sqrt(discriminant);
      double part = nearerCubeRoot(cube, nearerCubeRoot(cube, roughCubeRoot(cube)));
      return shift + Math.copySign(1, r + 0.0) * (part + q / part);
    }
    double radius = Math.sqrt(q);
    double cosine = halfCosine(q, r, radius);
    return shift + viete(radius, nearerThird(cosine, nearerThird(cosine, roughThird(cosine))));
  }

  static double cardanoQ(double shift, double b) {
    return shift * shift - b * (1.0 / 3);
  }

  static double cardanoR(double shift, double b, double c) {
    return shift * (shift * shift - 0.5 * b) - 0.5 * c;
  }

  static double roughCubeRoot(double cube) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(cube) >>> 32) * 0x55555555L + CUBE_ROOT_BIAS);
  }

  /** A step of Halley's method. */
  static double nearerCubeRoot(double cube, double root) {
    double own = root * root * root;
    return root * ((own + 2 * cube) / (2 * own + cube));
  }

  /** The cosine of half the angle that Viète trisects. */
  static double halfCosine(double q, double r, double radius) {
    return Math.sqrt(Math.abs(0.5 + 0.5 * r / (q * radius)));
  }

  /** The cosine of a third of an angle up to a right one, given its cosine. */
  static double roughThird(double cosine) {
    return 0.8660254 + cosine * (0.1654 + cosine * (-0.0409 + cosine * 0.0094746));
  }

  /** A step of Newton's method. Two of them beat acos and cos. */
  static double nearerThird(double cosine, double third) {
    double square = third * third;
    return (8 * square * third + cosine) / (12 * square - 3);
  }

  static double viete(double radius, double half) {
    return radius * (4 * half * half - 2);
  }
}
