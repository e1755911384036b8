package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A few hundred pivot rows, stored by column, so that their slots of a block stay in the cache
 * while each other slot is visited once.
 *
 * <p>An entry is only the number of its row in the panel. Columns are visited in order, so a cursor
 * for each row finds the coefficient, and all multiples of a polynomial share theirs. A panel holds
 * no values, and serves any prime.
 */
final class Panel {
  static final int MAX_ROWS = Integer.getInteger("pr", 512);

  private static final int COLUMNS_BETWEEN_POLLS = 256;

  private final int[] leads;
  private final int[] firstCoefficients;
  private final int[] columns;
  private final int[] columnEnds;
  private final char[] entries;

  /** The rows' leads are increasing. The counters, one a column, are zero before and after. */
  Panel(List<Row> rows, int[] counters, Consumer<Row> prepare) {
    leads = new int[rows.size()];
    firstCoefficients = new int[rows.size()];
    int least = counters.length;
    for (int i = 0; i < leads.length; i++) {
      Row row = rows.get(i);
      prepare.accept(row);
      leads[i] = row.lead();
      firstCoefficients[i] = row.coefficients();
      least = row.size() == 0 ? least : Math.min(least, row.column(0));
      count(row, counters);
    }
    int used = 0;
    for (int column = least; column < counters.length; column++) {
      used += Integer.signum(counters[column]);
    }
    columns = new int[used];
    columnEnds = new int[used];
    int total = 0;
    for (int column = least, i = 0; i < used; column++) {
      if (counters[column] > 0) {
        int start = total;
        total += counters[column];
        counters[column] = start;
        columns[i] = column;
        columnEnds[i++] = total;
      }
    }
    entries = new char[total];
    for (int i = 0; i < leads.length; i++) {
      scatter(rows.get(i), (char) i, counters);
    }
    for (int column : columns) {
      counters[column] = 0;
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
    byte[] occupied = block.occupied();
    if (!touches(occupied)) {
      return;
    }
    int[] cursors = scratch.cursors;
    int[] sources = scratch.sources;
    int[] positions = scratch.positions;
    System.arraycopy(firstCoefficients, 0, cursors, 0, leads.length);
    for (int i = 0, start = 0; i < columns.length; start = columnEnds[i++]) {
      int count = 0;
      for (int entry = start; entry < columnEnds[i]; entry++) {
        int row = entries[entry];
        int source = leads[row];
        sources[count] = source;
        positions[count] = cursors[row]++;
        count += occupied[source];
      }
      if (count > 0) {
        block.subtract(columns[i], sources, values, positions, count);
      }
      if (i % COLUMNS_BETWEEN_POLLS == COLUMNS_BETWEEN_POLLS - 1) {
        Watchdog.poll();
      }
    }
    for (int lead : leads) {
      block.clear(lead);
    }
  }

  private boolean touches(byte[] occupied) {
    return Arrays.stream(leads).anyMatch(lead -> occupied[lead] != 0);
  }

  /** One thread's lists for a gather. */
  static final class Scratch {
    final int[] cursors = new int[MAX_ROWS];
    final int[] sources = new int[MAX_ROWS + 1];
    final int[] positions = new int[MAX_ROWS + 1];
  }
}
