package dev.staircase.solver.model;

import dev.staircase.solver.plan.ModelTables;

/**
 * Finds the cosine and the sine of an angle, from one equation that is linear in them or from two.
 */
final class AngleStep extends Step {
  /** An angle that may be off by this many radians is not fixed at all. */
  private static final double FREE = 1;

  /**
   * Of the squared amplitude: a larger discriminant parts two roots, whatever the blur of earlier
   * ones.
   */
  private static final double APART = 1e-12;

  AngleStep(int[] row, double[] values) {
    super(row, values, 2);
  }

  @Override
  int solve(double noise, boolean isBlurred) {
    isFree = false;
    return row[0] == ModelTables.HARMONIC ? harmonic(noise, isBlurred) : rotation(noise);
  }

  /** The points where the line a x + b y + c = 0 meets the unit circle. */
  private int harmonic(double noise, boolean isBlurred) {
    double a = value(0);
    double b = value(1);
    double c = value(2);
    double discriminant = value(3);
    double ofAmplitude = spread(0) + spread(1);
    double ofAll = noise * (ofAmplitude + spread(2));
    double error = noise * spread(3) + ofAll * ofAll;
    if (discriminant < -error) {
      shortfall = discriminant;
      return 0;
    }
    double square = a * a + b * b;
    isFree = !(error < FREE * square && square < Double.POSITIVE_INFINITY);
    if (!(square > 0 && square < Double.POSITIVE_INFINITY)) {
      return 0;
    }
    double scale = 1 / square;
    double turn = (a * drift(1) - b * drift(0)) * scale;
    double own = (Math.abs(a) + Math.abs(b)) * (size(0) + size(1)) * scale;
    if (!(discriminant > Math.min(LIKELY * error, isBlurred || isFree ? APART * square : error))) {
      double toUnit = -Math.copySign(Math.sqrt(scale), c);
      keep(0, a * toUnit, b * toUnit, turn, own + Math.sqrt(2 * error * scale) / noise, false);
      return 1;
    }
    double leg = Math.sqrt(discriminant);
    double slope = 0.5 * c / leg;
    double opening = (leg * drift(2) - slope * drift(3)) * scale;
    own += (leg * size(2) + Math.abs(slope) * size(3)) * scale;
    boolean isSimple = discriminant > error;
    keep(0, (-a * c - b * leg) * scale, (a * leg - b * c) * scale, turn + opening, own, isSimple);
    keep(1, (b * leg - a * c) * scale, (-a * leg - b * c) * scale, turn - opening, own, isSimple);
    return 2;
  }

  /** The angle from (x, y) to (u, v). There is none if their lengths differ. */
  private int rotation(double noise) {
    double x = value(0);
    double y = value(1);
    double u = value(2);
    double v = value(3);
    double from = Math.sqrt(x * x + y * y);
    double to = Math.sqrt(u * u + v * v);
    double error = noise * (spread(0) + spread(1) + spread(2) + spread(3));
    if (Math.abs(from - to) > 2 * error + CandidateSolution.BLUR * from) {
      return 0;
    }
    double scale = 1 / (from * to);
    isFree = !(error < FREE * Math.min(from, to) && scale > 0);
    if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      return 0;
    }
    double turn = (u * drift(3) - v * drift(2) - x * drift(1) + y * drift(0)) * scale;
    double own = (size(0) + size(1) + size(2) + size(3)) * from * scale;
    boolean isSimple = 4 * error < from && noise * (Math.abs(turn) + own) < CandidateSolution.STRAY;
    keep(0, (x * u + y * v) * scale, (x * v - y * u) * scale, turn, own, isSimple);
    return 1;
  }

  @Override
  void loadSample(double cos, double sin) {
    load(cos, sin, 0);
  }
}
