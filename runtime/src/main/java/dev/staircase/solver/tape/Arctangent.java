package dev.staircase.solver.tape;

/**
 * The angle of a point, to about one unit in the last place, and with the same bits on every
 * machine. {@code Math.atan2} takes four times as long, which would be half of an arm's solution.
 */
public final class Arctangent {
  /** The tangents k / PARTS have their angles in a table, and a short series gives the rest. */
  private static final int PARTS = 32;

  private static final double[] ANGLES = new double[PARTS + 1];

  /** By whether the point is steep, and whether it is on the left: an axis, and a sense. */
  private static final double[] AXES = {0, Math.PI / 2, Math.PI, Math.PI / 2};

  private static final double[] SENSES = {1, -1, -1, 1};

  static {
    for (int k = 0; k <= PARTS; k++) {
      ANGLES[k] = StrictMath.atan(k / (double) PARTS);
    }
  }

  private Arctangent() {}

  /** In (-pi, pi], and NaN at the origin. */
  public static double of(double y, double x) {
    // As integers the sizes are compared without a branch, which here would be a guess.
    long up = Double.doubleToRawLongBits(Math.abs(y));
    long out = Double.doubleToRawLongBits(Math.abs(x));
    long steep = (out - up) >> 63;
    long swap = (up ^ out) & steep;
    double small = Double.longBitsToDouble(up ^ swap);
    double large = Double.longBitsToDouble(out ^ swap);
    if (!(large > 1e-290 && large < 1e290)) {
      return large == 0 ? Double.NaN : StrictMath.atan2(y + 0.0, x);
    }
    double tangent = small / large;
    int part = (int) (tangent * PARTS);
    double near = part * (1.0 / PARTS);
    double t = (tangent - near) / (1 + tangent * near);
    double square = t * t;
    double series =
        square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9))));
    int octant = (int) (steep & 1) | (int) (Double.doubleToRawLongBits(x + 0.0) >>> 62 & 2);
    return Math.copySign(
        AXES[octant] + SENSES[octant] * (ANGLES[part] + (t - t * series)), y + 0.0);
  }
}
