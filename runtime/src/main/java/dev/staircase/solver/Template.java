package dev.staircase.solver;

/**
 * An elimination template: multiples of the equations, a row each, that express the reducible
 * monomials in the basis (Larsson, Åström and Oskarsson 2017).
 *
 * <p>The columns are {@code | excess | reducible | basis | spare |}. The first two make a square
 * block; spare columns are excess monomials that vanish with the others.
 */
final class Template {
  /**
   * From the parameters and the reduced rows of earlier templates to the coefficients, equation
   * after equation.
   */
  final Tape coefficients;

  /** Where each equation's coefficients start, and where the last ones end. */
  final int[] equationStarts;

  final int[] rowEquations;

  /** For each row, the column of each coefficient of its equation. */
  final int[][] rowColumns;

  /** For each column of the square block, how many rows can be non-zero at or before it. */
  final int[] reach;

  final int excess;
  final int reducible;
  final int basis;
  final int spare;

  Template(TableReader tables) {
    coefficients = new Tape(tables);
    equationStarts = tables.nextInts();
    rowEquations = tables.nextInts();
    rowColumns = tables.nextRows();
    reach = tables.nextInts();
    excess = tables.nextInt();
    reducible = tables.nextInt();
    basis = tables.nextInt();
    spare = tables.nextInt();
  }

  int rowCount() {
    return excess + reducible;
  }

  /** The number of columns that are not spare. */
  int width() {
    return excess + reducible + basis;
  }
}
