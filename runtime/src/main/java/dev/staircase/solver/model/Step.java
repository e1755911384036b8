package dev.staircase.solver.model;

/**
 * One equation in one unknown, of a closed form. Each coefficient has a value, a drift and a size.
 */
abstract class Step {
  /** Where the coefficients start in a step's row of the tables. */
  private static final int HEADER = 4;

  /** A discriminant that ties is still taken for positive above this share of its error. */
  static final double LIKELY = 1.0 / 16;

  /** For each root its value and 0, or its cosine and its sine; and then its drift. */
  final double[] roots;

  final boolean[] simple;

  /** Whether the last equation may hold for every value. Its roots are then only guesses. */
  boolean isFree;

  /** Whether it may have a root that was not found. */
  boolean mayLackRoots;

  /** The discriminant of the last equation, if that left it without roots. */
  double shortfall = Double.NEGATIVE_INFINITY;

  final double[] values;
  final int[] row;

  Step(int[] row, double[] values, int mostRoots) {
    this.row = row;
    this.values = values;
    roots = new double[3 * mostRoots];
    simple = new boolean[mostRoots];
  }

  static int coefficientCount(int[] row) {
    return (row.length - HEADER) / 3;
  }

  /**
   * Returns the number of real roots. A double one counts once.
   *
   * @param isBlurred whether an earlier root was multiple, so that the errors are far too wide
   */
  abstract int solve(double noise, boolean isBlurred);

  /** Puts one of the values that stand for all of a free unknown among the values of the stage. */
  abstract void loadSample(double cos, double sin);

  final double value(int coefficient) {
    return values[row[HEADER + 3 * coefficient]];
  }

  final double drift(int coefficient) {
    return values[row[HEADER + 3 * coefficient + 1]];
  }

  final double size(int coefficient) {
    return values[row[HEADER + 3 * coefficient + 2]];
  }

  /** Its error, for each unit of noise. */
  final double spread(int coefficient) {
    return Math.abs(drift(coefficient)) + size(coefficient);
  }

  /** The step's own rounding goes the way of what it inherits, so that the two never cancel. */
  final void keep(
      int root, double first, double second, double inherited, double own, boolean isSimple) {
    roots[3 * root] = first;
    roots[3 * root + 1] = second;
    roots[3 * root + 2] = inherited + Math.copySign(own, inherited);
    simple[root] = isSimple;
  }

  final void load(int root) {
    load(roots[3 * root], roots[3 * root + 1], roots[3 * root + 2]);
  }

  /** A value that is no angle has one place for both. */
  final void load(double first, double second, double drift) {
    values[row[2]] = second;
    values[row[1]] = first;
    values[row[3]] = drift;
  }
}
