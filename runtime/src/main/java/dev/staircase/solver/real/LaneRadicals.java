package dev.staircase.solver.real;

import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.Lanes;

/**
 * {@link Radicals} on a block of polynomials, to the same bits. Each loop is as long as HotSpot
 * still vectorises.
 */
final class LaneRadicals {
  final double[][] real = Lanes.arrays(TemplatePlan.MOST_BY_FORMULA);
  final double[][] imaginary = Lanes.arrays(TemplatePlan.MOST_BY_FORMULA);

  private final Lanes lanes;

  /** The lower coefficients of the cubic or the quadratic in hand. */
  private final double[][] factor = Lanes.arrays(3);

  /** Those of the depressed quartic, and its shift. */
  private final double[][] depressed = Lanes.arrays(4);

  private final double[][] work = Lanes.arrays(4);

  LaneRadicals(Lanes lanes) {
    this.lanes = lanes;
  }

  void solve(double[][] polynomial, int degree) {
    switch (degree) {
      case 1 -> lanes.scale(polynomial[0], -1, real[0]);
      case 2 -> quadratic(polynomial[1], polynomial[0], 0);
      case 3 -> cubic(polynomial[2], polynomial[1], polynomial[0]);
      default -> quartic(polynomial[3], polynomial[2], polynomial[1], polynomial[0]);
    }
  }

  private void quadratic(double[] b, double[] c, int first) {
    double[] root = work[0];
    double[] isReal = work[1];
    double[] larger = real[first];
    double[] smaller = real[first + 1];
    double[] height = imaginary[first];
    int end = lanes.end();
    for (int i = 0; i < end; i++) {
      root[i] = Radicals.discriminant(b[i], c[i]);
    }
    takeSigns(root, isReal);
    takeSigns(b, larger);
    for (int i = 0; i < end; i++) {
      root[i] = Math.sqrt(Math.abs(root[i]));
      isReal[i] = 0.5 + 0.5 * isReal[i];
    }
    for (int i = 0; i < end; i++) {
      double across = isReal[i] * root[i];
      larger[i] = -0.5 * b[i] - larger[i] * across;
      height[i] = root[i] - across;
    }
    for (int i = 0; i < end; i++) {
      smaller[i] = Radicals.smaller(larger[i], c[i], isReal[i]);
    }
    lanes.scale(height, -1, imaginary[first + 1]);
  }

  /** 1 or -1, as the lanes have no copySign. That of 0 is 1. */
  private void takeSigns(double[] values, double[] signs) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      signs[i] = Math.max(-1, Math.min(1, values[i] * 0x1p1000 * 0x1p80 + 1));
    }
  }

  private void cubic(double[] a, double[] b, double[] c) {
    double[] largest = real[2];
    double[] slope = factor[1];
    double[] constant = factor[0];
    largestOfCubic(a, b, c, largest);
    for (int i = 0, end = lanes.end(); i < end; i++) {
      slope[i] = a[i] + largest[i];
      constant[i] = b[i] + slope[i] * largest[i];
    }
    quadratic(slope, constant, 0);
  }

  private void quartic(double[] a, double[] b, double[] c, double[] d) {
    double[] r = depressed[0];
    double[] q = depressed[1];
    double[] p = depressed[2];
    double[] shift = depressed[3];
    double[] first = factor[0];
    double[] second = factor[1];
    double[] slope = factor[2];
    int end = lanes.end();
    lanes.scale(a, -0.25, shift);
    for (int i = 0; i < end; i++) {
      p[i] = Radicals.depressedSquare(shift[i], b[i]);
    }
    for (int i = 0; i < end; i++) {
      q[i] = Radicals.depressedSlope(shift[i], b[i], c[i]);
    }
    for (int i = 0; i < end; i++) {
      r[i] = Radicals.depressedConstant(shift[i], b[i], c[i], d[i]);
    }
    lanes.scale(p, 2, slope);
    for (int i = 0; i < end; i++) {
      second[i] = p[i] * p[i] - 4 * r[i];
      first[i] = -q[i] * q[i];
    }
    largestOfCubic(slope, second, first, slope);
    takeSigns(q, q);
    for (int i = 0; i < end; i++) {
      p[i] = 0.5 * (p[i] + slope[i]);
      slope[i] = Math.sqrt(Math.abs(slope[i]));
    }
    for (int i = 0; i < end; i++) {
      double mean = p[i];
      double offset = q[i] * Math.sqrt(Math.abs(mean * mean - r[i]));
      first[i] = mean - offset;
      second[i] = mean + offset;
    }
    quadratic(slope, first, 0);
    lanes.scale(slope, -1, slope);
    quadratic(slope, second, 2);
    for (double[] x : real) {
      for (int i = 0; i < end; i++) {
        x[i] += shift[i];
      }
    }
  }

  /** Every lane takes both Cardano's way and Viète's, and keeps the one that holds for it. */
  private void largestOfCubic(double[] a, double[] b, double[] c, double[] largest) {
    double[] q = work[0];
    double[] r = work[1];
    double[] byCardano = work[2];
    double[] byViete = work[3];
    int end = lanes.end();
    lanes.scale(a, -1.0 / 3, largest);
    for (int i = 0; i < end; i++) {
      q[i] = Radicals.cardanoQ(largest[i], b[i]);
    }
    for (int i = 0; i < end; i++) {
      r[i] = Radicals.cardanoR(largest[i], b[i], c[i]);
    }
    cardano(q, r, byCardano);
    viete(q, r, byViete);
    for (int i = 0; i < end; i++) {
      long hasThree = Double.doubleToRawLongBits(r[i] * r[i] - q[i] * q[i] * q[i] + 0.0) >>> 63;
      largest[i] += work[2 + (int) hasThree][i];
    }
  }

  private void cardano(double[] q, double[] r, double[] part) {
    double[] cube = real[0];
    int end = lanes.end();
    for (int i = 0; i < end; i++) {
      cube[i] = Math.abs(r[i]) + Math.sqrt(Math.abs(r[i] * r[i] - q[i] * q[i] * q[i]));
    }
    for (int i = 0; i < end; i++) {
      part[i] = Radicals.roughCubeRoot(cube[i]);
    }
    for (int step = 0; step < 2; step++) {
      for (int i = 0; i < end; i++) {
        part[i] = Radicals.nearerCubeRoot(cube[i], part[i]);
      }
    }
    double[] sign = cube;
    takeSigns(r, sign);
    for (int i = 0; i < end; i++) {
      part[i] = sign[i] * (part[i] + q[i] / part[i]);
    }
  }

  private void viete(double[] q, double[] r, double[] third) {
    double[] radius = real[0];
    double[] cosine = real[1];
    int end = lanes.end();
    for (int i = 0; i < end; i++) {
      radius[i] = Math.sqrt(Math.abs(q[i]));
    }
    for (int i = 0; i < end; i++) {
      cosine[i] = Radicals.halfCosine(q[i], r[i], radius[i]);
    }
    for (int i = 0; i < end; i++) {
      third[i] = Radicals.roughThird(cosine[i]);
    }
    for (int step = 0; step < 2; step++) {
      for (int i = 0; i < end; i++) {
        third[i] = Radicals.nearerThird(cosine[i], third[i]);
      }
    }
    for (int i = 0; i < end; i++) {
      third[i] = Radicals.viete(radius[i], third[i]);
    }
  }
}
