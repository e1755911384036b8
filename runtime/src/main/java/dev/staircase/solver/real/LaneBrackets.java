package dev.staircase.solver.real;

import dev.staircase.solver.tape.Lanes;

/** {@link Brackets} for a block of instances, a lane each. */
final class LaneBrackets {
  /** The coefficients, and then whatever else the elimination gives. */
  final double[][] polynomial;

  final double[][] errors;
  final double[] unit = Lanes.arrays(1)[0];
  final double[][] lows;
  final double[][] highs;
  final double[][] starts;

  /** A bit for each interval that holds a real root. The others mean nothing. */
  final int[] roots = new int[Lanes.WIDTH];

  LaneBrackets(double[][] polynomial, int degree) {
    this.polynomial = polynomial;
    errors = Lanes.arrays(degree + 1);
    lows = Lanes.arrays(degree);
    highs = Lanes.arrays(degree);
    starts = Lanes.arrays(degree);
  }

  void set(int lane, Brackets brackets) {
    for (int i = 0; i < errors.length; i++) {
      errors[i][lane] = brackets.errors[i];
    }
    for (int r = 0; r < brackets.count; r++) {
      lows[r][lane] = brackets.lows[r];
      highs[r][lane] = brackets.highs[r];
      starts[r][lane] = brackets.starts[r];
    }
    unit[lane] = brackets.unit;
    roots[lane] = (1 << brackets.count) - 1;
  }

  /** Each interval keeps its place. */
  void get(int lane, Brackets brackets) {
    Lanes.extract(polynomial, 0, lane, brackets.polynomial);
    Lanes.extract(errors, 0, lane, brackets.errors);
    Lanes.extract(lows, 0, lane, brackets.lows);
    Lanes.extract(highs, 0, lane, brackets.highs);
    Lanes.extract(starts, 0, lane, brackets.starts);
    brackets.unit = unit[lane];
  }
}
