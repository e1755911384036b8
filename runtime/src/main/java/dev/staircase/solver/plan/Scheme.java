package dev.staircase.solver.plan;

/**
 * Templates that lead from the coefficients of an instance to an action matrix.
 *
 * <p>The basis is a run of chains {@code a^k m, ..., a m, m} for the action variable {@code a}, and
 * ends in 1. The last results in the store are the reduced rows: row c writes {@code a} times the
 * head of chain c in the basis, and any further ones write unknowns.
 */
public final class Scheme {
  public final Template[] templates;
  public final int storeSize;
  public final int reducedRows;
  public final int[] chainLengths;

  /** The size of the basis. */
  public final int degree;

  /** For each unknown its reduced row, or else their count plus its place in the basis. */
  public final int[] unknownRows;

  public final Action action;

  /** The room that the largest templates take. */
  public final int mostRows;

  public final int mostColumns;
  public final int mostOwnCoefficients;

  Scheme(
      Template[] templates,
      int storeSize,
      int reducedRows,
      int[] chainLengths,
      int[] unknownRows,
      Action action) {
    this.templates = templates;
    this.storeSize = storeSize;
    this.reducedRows = reducedRows;
    this.chainLengths = chainLengths;
    this.unknownRows = unknownRows;
    this.action = action;
    int size = 0;
    for (int length : chainLengths) {
      size += length;
    }
    degree = size;
    int rows = 0;
    int columns = 0;
    int own = 0;
    for (Template template : templates) {
      rows = Math.max(rows, template.rows.length);
      columns = Math.max(columns, template.width);
      own = Math.max(own, template.coefficients == null ? 0 : template.coefficients.outputs.length);
    }
    mostRows = rows;
    mostColumns = columns;
    mostOwnCoefficients = own;
  }

  static Scheme read(TableReader tables) {
    Template[] templates = new Template[tables.nextInt()];
    for (int i = 0; i < templates.length; i++) {
      templates[i] = Template.read(tables);
    }
    return new Scheme(
        templates,
        tables.nextInt(),
        tables.nextInt(),
        tables.nextInts(),
        tables.nextInts(),
        Action.read(tables));
  }

  /** Where a reduced row starts in the store. */
  public int reducedOffset(int row) {
    return storeSize - (reducedRows - row) * degree;
  }
}
