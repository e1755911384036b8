package dev.staircase.linear;

import dev.staircase.control.Parallel;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The shape of a matrix, without its values: pivot rows with distinct leads, and rows to be reduced
 * by them. These are the blocks A B and C D of Faugère and Lachartre; the free columns are those of
 * B and D.
 */
public final class Matrix {
  private static final int ENTRIES_PER_VISIT = 16;
  private static final int LEAST_PANEL_ROWS = 256;

  private final int columnCount;
  private final int pivotCount;
  private final int[] freeColumns;
  private final List<Row> rows;
  // The pivots are in one of the two: as they came if there are few rows, and else in panels.
  private final List<Row> pivots;
  private final List<Panel> panels;
  private final boolean hasFewRows;

  /**
   * The pivots come by increasing lead. Each is prepared just before it is read, while it is in the
   * cache.
   */
  public Matrix(
      Eliminator user, int columnCount, List<Row> pivots, List<Row> rows, Consumer<Row> prepare) {
    this.columnCount = columnCount;
    this.rows = rows;
    pivotCount = pivots.size();
    hasFewRows = user.takesOneByOne(rows.size());
    this.pivots = hasFewRows ? pivots : List.of();
    for (Row pivot : this.pivots) {
      prepare.accept(pivot);
    }
    panels =
        hasFewRows
            ? List.of()
            : panels(cut(pivots, columnCount), columnCount, user.threads(), prepare);
    freeColumns = new int[columnCount - pivotCount];
    for (int column = 0, pivot = 0; column < columnCount; column++) {
      if (pivot < pivotCount && pivots.get(pivot).lead() == column) {
        pivot++;
      } else {
        freeColumns[column - pivot] = column;
      }
    }
  }

  /**
   * The matrix of only those pivots that the rows can come to need. It shares no memory with them.
   */
  public static Matrix pruned(Eliminator user, int columnCount, List<Row> pivots, List<Row> rows) {
    boolean[] reached = new boolean[columnCount];
    rows.forEach(row -> mark(row, reached));
    List<Row> needed = new ArrayList<>();
    for (Row pivot : pivots) {
      if (reached[pivot.lead()]) {
        Watchdog.poll();
        needed.add(user.takesOneByOne(rows.size()) ? pivot.copy() : pivot);
        mark(pivot, reached);
      }
    }
    return new Matrix(user, columnCount, needed, rows, row -> {});
  }

  private static void mark(Row row, boolean[] reached) {
    for (int entry = 0; entry < row.size(); entry++) {
      reached[row.column(entry)] = true;
    }
  }

  /**
   * Cuts the pivots into panels that are long enough to visit a column with many entries at once.
   */
  private static List<List<Row>> cut(List<Row> pivots, int columnCount) {
    List<List<Row>> parts = new ArrayList<>();
    for (int from = 0, to; from < pivots.size(); from = to) {
      long missing = (long) ENTRIES_PER_VISIT * (columnCount - pivots.get(from).lead());
      int end = Math.min(pivots.size(), from + Panel.MAX_ROWS);
      for (to = from; to < end && (missing > 0 || to - from < LEAST_PANEL_ROWS); to++) {
        missing -= pivots.get(to).size();
      }
      parts.add(pivots.subList(from, to));
    }
    return parts;
  }

  static List<Panel> panels(
      List<List<Row>> parts, int columnCount, int threads, Consumer<Row> prepare) {
    Panel[] panels = new Panel[parts.size()];
    int[][] counters = new int[Math.min(threads, panels.length)][columnCount];
    Parallel.forEach(
        threads,
        panels.length,
        (worker, i) -> {
          Watchdog.poll();
          panels[i] = new Panel(parts.get(i), counters[worker], prepare);
        });
    return Arrays.asList(panels);
  }

  public int columnCount() {
    return columnCount;
  }

  public int rowCount() {
    return pivotCount + rows.size();
  }

  /** The rows to be reduced. */
  public List<Row> rows() {
    return rows;
  }

  boolean hasFewRows() {
    return hasFewRows;
  }

  boolean hasPivots() {
    return pivotCount > 0;
  }

  List<Row> pivots() {
    return pivots;
  }

  List<Panel> panels() {
    return panels;
  }

  int[] freeColumns() {
    return freeColumns;
  }

  long termCount() {
    long terms = 0;
    for (Panel panel : panels) {
      terms += panel.termCount();
    }
    for (Row row : rows) {
      terms += row.size();
    }
    return terms;
  }

  public long bytes() {
    long bytes = (long) Integer.BYTES * freeColumns.length;
    for (Panel panel : panels) {
      bytes += panel.bytes();
    }
    for (List<Row> list : List.of(rows, pivots)) {
      for (Row row : list) {
        bytes += (long) Integer.BYTES * row.size();
      }
    }
    return bytes;
  }
}
