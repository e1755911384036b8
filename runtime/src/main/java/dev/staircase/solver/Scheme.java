package dev.staircase.solver;

/**
 * Templates that lead from an instance to an action matrix. Each before the last derives equations
 * of lower degree for those that follow.
 *
 * <p>The last one's basis is a run of chains {@code a^k m, ..., a m, m} for the action variable
 * {@code a}, and ends in 1. Its reducible monomial c is {@code a} times the head of chain c; any
 * further ones are unknowns.
 */
final class Scheme {
  final Template[] templates;
  final Template last;
  final int[] chainLengths;

  /** For each unknown, its column in the last template, counted from the first reducible one. */
  final int[] unknownColumns;

  /** The action variable as a combination of the unknowns. */
  final double[] action;

  Scheme(TableReader tables) {
    templates = new Template[tables.nextInt()];
    for (int i = 0; i < templates.length; i++) {
      templates[i] = new Template(tables);
    }
    last = templates[templates.length - 1];
    chainLengths = tables.nextInts();
    unknownColumns = tables.nextInts();
    action = tables.nextDoubles();
  }

  /** An unknown, from the values of the basis monomials: every {@code step}th, from the first. */
  double unknown(int index, double[] reduced, double[] monomials, int step, int first) {
    int column = unknownColumns[index];
    if (column >= last.reducible) {
      return monomials[first + step * (column - last.reducible)];
    }
    double value = 0;
    for (int b = 0; b < last.basis; b++) {
      value += reduced[column * last.basis + b] * monomials[first + step * b];
    }
    return value;
  }
}
