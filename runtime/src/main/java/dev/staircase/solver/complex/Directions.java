package dev.staircase.solver.complex;

/** Complex numbers of modulus 1 without a pattern, so that errors along them do not cancel. */
final class Directions {
  private static final int COUNT = 61;
  private static final double[] REALS = new double[COUNT];
  private static final double[] IMAGINARIES = new double[COUNT];

  static {
    int bits = 1;
    for (int i = 0; i < COUNT; i++) {
      bits = bits * 1_664_525 + 1_013_904_223;
      double angle = Math.PI * bits / Integer.MAX_VALUE;
      REALS[i] = StrictMath.cos(angle);
      IMAGINARIES[i] = StrictMath.sin(angle);
    }
  }

  private Directions() {}

  static double real(int index) {
    return REALS[index % COUNT];
  }

  static double imaginary(int index) {
    return IMAGINARIES[index % COUNT];
  }
}
