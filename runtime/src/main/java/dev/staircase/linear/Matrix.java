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
  private final int columnCount;
  private final int pivotCount;
  private final List<Panel> panels;
  private final int[] freeColumns;
  private final List<Row> rows;

  /**
   * The pivots come by increasing lead, and their columns are not kept. Each is prepared just
   * before it is read, while it is in the cache.
   */
  public Matrix(
      int columnCount, List<Row> pivots, List<Row> rows, int threads, Consumer<Row> prepare) {
    this.columnCount = columnCount;
    this.rows = rows;
    pivotCount = pivots.size();
    panels = panels(pivots, columnCount, threads, prepare);
    freeColumns = new int[columnCount - pivotCount];
    for (int column = 0, pivot = 0; column < columnCount; column++) {
      if (pivot < pivotCount && pivots.get(pivot).lead() == column) {
        pivot++;
      } else {
        freeColumns[column - pivot] = column;
      }
    }
  }

  /** The matrix of only those pivots that the rows can come to need. */
  public static Matrix pruned(int columnCount, List<Row> pivots, List<Row> rows, int threads) {
    boolean[] reached = new boolean[columnCount];
    rows.forEach(row -> mark(row, reached));
    List<Row> needed = new ArrayList<>();
    for (Row pivot : pivots) {
      if (reached[pivot.lead()]) {
        needed.add(pivot);
        mark(pivot, reached);
      }
    }
    return new Matrix(columnCount, needed, rows, threads, row -> {});
  }

  private static void mark(Row row, boolean[] reached) {
    for (int entry = 0; entry < row.size(); entry++) {
      reached[row.column(entry)] = true;
    }
  }

  static List<Panel> panels(List<Row> pivots, int columnCount, int threads, Consumer<Row> prepare) {
    Panel[] panels = new Panel[(pivots.size() + Panel.MAX_ROWS - 1) / Panel.MAX_ROWS];
    int[][] counters = new int[Math.min(threads, panels.length)][columnCount];
    Parallel.forEach(
        threads,
        panels.length,
        (worker, i) -> {
          Watchdog.poll();
          panels[i] =
              new Panel(
                  pivots.subList(
                      i * Panel.MAX_ROWS, Math.min(pivots.size(), (i + 1) * Panel.MAX_ROWS)),
                  counters[worker],
                  prepare);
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
    for (Row row : rows) {
      bytes += (long) Integer.BYTES * row.size();
    }
    return bytes;
  }
}
