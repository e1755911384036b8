package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Some hundreds of pivot rows, stored by column, so that their slots of a block stay in the cache
 * while each other slot is visited once.
 *
 * <p>An entry is only the number of its row in the panel. Columns are visited in order, so a cursor
 * for each row finds the coefficient, and all multiples of a polynomial share theirs. A panel holds
 * no values, and serves any prime.
 */
final class Panel {
  static final int MAX_ROWS = 1 << Character.SIZE;

  private static final int TERMS_BETWEEN_POLLS = 1 << 14;

  private final int[] leads;
  private final int[] firstCoefficients;
  private final int[] columns;
  private final int[] columnEnds;
  private final char[] entries;

  /**
   * The rows' leads are increasing. The counters, one a column, are zero before and after.
   *
   * <p>Each loop is a method, or a new JVM would compile all of them again to enter each one.
   */
  Panel(List<Row> rows, int[] counters, Consumer<Row> prepare) {
    assert rows.size() <= MAX_ROWS : "the number of a row does not fit an entry";
    assert Row.haveIncreasingLeads(rows) : "the leads of a panel do not increase";
    leads = new int[rows.size()];
    firstCoefficients = new int[rows.size()];
    int least = countAll(rows, counters, prepare);
    columns = usedColumns(counters, least);
    columnEnds = ends(columns, counters);
    entries = new char[columns.length == 0 ? 0 : columnEnds[columns.length - 1]];
    scatterAll(rows, counters);
    Arrays.fill(counters, least, counters.length, 0);
    assert usedColumns(counters, 0).length == 0 : "a counter is left for the next panel";
  }

  /** Returns the first column that has an entry. */
  private int countAll(List<Row> rows, int[] counters, Consumer<Row> prepare) {
    int least = counters.length;
    for (int i = 0; i < leads.length; i++) {
      Row row = rows.get(i);
      prepare.accept(row);
      leads[i] = row.lead();
      firstCoefficients[i] = row.coefficients();
      least = row.size() == 0 ? least : Math.min(least, row.column(0));
      count(row, counters);
    }
    return least;
  }

  private static int[] usedColumns(int[] counters, int least) {
    int[] used = new int[counters.length - least];
    int count = 0;
    for (int column = least; column < counters.length; column++) {
      used[count] = column;
      count += -counters[column] >>> 31;
    }
    return Arrays.copyOf(used, count);
  }

  /** Turns each counter into the place of its column's first entry. */
  private static int[] ends(int[] columns, int[] counters) {
    int[] ends = new int[columns.length];
    for (int i = 0, start = 0; i < columns.length; start = ends[i++]) {
      ends[i] = start + counters[columns[i]];
      counters[columns[i]] = start;
    }
    return ends;
  }

  private void scatterAll(List<Row> rows, int[] next) {
    for (int i = 0; i < leads.length; i++) {
      scatter(rows.get(i), (char) i, next);
    }
  }

  private static void count(Row row, int[] counters) {
    int[] source = row.columns();
    for (int k = row.from(); k < row.from() + row.size(); k++) {
      counters[source[k]]++;
    }
  }

  private void scatter(Row row, char number, int[] next) {
    int[] source = row.columns();
    for (int k = row.from(); k < row.from() + row.size(); k++) {
      entries[next[source[k]]++] = number;
    }
  }

  long bytes() {
    return (long) Character.BYTES * entries.length + 2L * Integer.BYTES * columns.length;
  }

  int termCount() {
    return entries.length;
  }

  /** Subtracts from each lane the multiples of these rows that clear their leads. */
  void eliminate(LaneBlock block, Coefficients values, Scratch scratch) {
    if (!touches(block)) {
      return;
    }
    scratch.reserve(leads.length);
    long[] cursors = scratch.cursors;
    long[] terms = scratch.terms;
    int started = 0;
    int work = 0;
    for (int i = 0, start = 0; i < columns.length; start = columnEnds[i++]) {
      // A row's multiplier is final once no column to come is its lead.
      for (;
          started < leads.length
              && (leads[started] < columns[i] || leads[started] > columns[columns.length - 1]);
          started++) {
        cursors[started] = LaneBlock.term(block.cell(leads[started]), firstCoefficients[started]);
      }
      int count = liveTerms(start, columnEnds[i], cursors, terms);
      if (count > 0) {
        block.subtract(columns[i], terms, count, values);
      }
      work += 1 + count;
      if (work > TERMS_BETWEEN_POLLS) {
        work = 0;
        Watchdog.poll();
      }
    }
    for (int lead : leads) {
      block.clear(lead);
    }
  }

  /** Lists the entries of a column whose rows have a multiplier, without a branch to mispredict. */
  private int liveTerms(int from, int to, long[] cursors, long[] terms) {
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      long term = cursors[entries[entry]]++;
      terms[count] = term;
      count += -LaneBlock.cellOf(term) >>> 31;
    }
    return count;
  }

  private boolean touches(LaneBlock block) {
    for (int lead : leads) {
      if (block.cell(lead) != 0) {
        return true;
      }
    }
    return false;
  }

  /** One thread's lists for a gather. */
  static final class Scratch {
    private long[] cursors = {};
    private long[] terms = {};

    private void reserve(int rows) {
      if (cursors.length < rows) {
        cursors = new long[rows];
        terms = new long[rows];
      }
    }
  }
}
