package dev.staircase.solver.plan;

import dev.staircase.solver.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * One matrix of an elimination. Its rows are multiples of polynomials whose coefficients stand in
 * the scheme's store, and it adds its results there.
 *
 * <p>The columns are {@code | reducers | pivots | tail |}, and one more takes the terms that
 * nothing needs. Reducer r rewrites column r in later ones. What they leave of the rows is dense,
 * and is brought to reduced echelon form.
 */
public final class Template {
  /** Coefficients that follow each other in the store, and the column of each. */
  public static final class Terms {
    public final int offset;
    public final int[] columns;

    Terms(int offset, int[] columns) {
      this.offset = offset;
      this.columns = columns;
    }
  }

  public final int pivots;
  public final int width;
  public final Terms[] reducers;
  public final Terms[] rows;

  /** For each row, a column in which it has -1 besides its terms. */
  public final int[] leads;

  /** Each writes a row's pivot in the other columns, which are counted from the first pivot. */
  public final Terms[] results;

  public final int[] resultRows;

  /** In format 1, from the parameters and the store to the coefficients of the rows. */
  public final @Nullable Tape coefficients;

  Template(
      int pivots,
      int width,
      Terms[] reducers,
      Terms[] rows,
      int[] leads,
      Terms[] results,
      int[] resultRows,
      @Nullable Tape coefficients) {
    this.pivots = pivots;
    this.width = width;
    this.reducers = reducers;
    this.rows = rows;
    this.leads = leads;
    this.results = results;
    this.resultRows = resultRows;
    this.coefficients = coefficients;
    assert reducers.length + pivots <= width && pivots <= rows.length
        : "each pivot has a row and a column";
    assert leads.length == rows.length && resultRows.length == results.length;
  }

  static Template read(TableReader tables) {
    return new Template(
        tables.nextInt(),
        tables.nextInt(),
        terms(tables),
        terms(tables),
        tables.nextInts(),
        terms(tables),
        tables.nextInts(),
        null);
  }

  private static Terms[] terms(TableReader tables) {
    Terms[] all = new Terms[tables.nextInt()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Terms(tables.nextInt(), tables.nextSums());
    }
    return all;
  }
}
