package dev.staircase.linear;

import dev.staircase.control.Parallel;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Elimination with free columns in the lanes. From the last pivot to the first, the slot of each
 * lead gets that monomial's normal form; a row's remainder is then one gather. The work grows with
 * the number of free columns, and hardly with that of the rows.
 */
final class ColumnSweep {
  private static final int TERMS_BETWEEN_POLLS = 1 << 14;

  private final Matrix matrix;
  private final Coefficients values;
  private final int[] free;

  /** The negated remainders, row after row, with a place for each free column. */
  private final Coefficients dense;

  private ColumnSweep(Matrix matrix, Coefficients values) {
    this.matrix = matrix;
    this.values = values;
    free = matrix.freeColumns();
    dense = new Coefficients(values.field());
    dense.extend(free.length * matrix.rows().size());
  }

  /** The echelon form, which is finished as that of a matrix without pivots. */
  static EchelonForm echelon(
      Crew crew,
      Matrix matrix,
      Coefficients values,
      BiFunction<Matrix, Coefficients, EchelonForm> finish) {
    ColumnSweep sweep = new ColumnSweep(matrix, values);
    int count = sweep.free.length;
    Parallel.forEach(
        crew.size(),
        crew.blockCount(count),
        (worker, index) ->
            sweep.reduceColumns(
                crew.member(worker).block(),
                index * crew.lanes(),
                Math.min(count, (index + 1) * crew.lanes())));
    List<Row> remainders = new ArrayList<>();
    IdentityHashMap<Row, Row> origins = new IdentityHashMap<>();
    for (int i = 0; i < matrix.rows().size(); i++) {
      Watchdog.poll();
      if (!sweep.dense.areZero(i * count, count)) {
        remainders.add(new Row(Row.NO_LEAD, sweep.free, 0, count, i * count));
        origins.put(remainders.get(remainders.size() - 1), matrix.rows().get(i));
      }
    }
    return finish.apply(matrix.ofRemainders(remainders), sweep.dense).withOrigins(origins);
  }

  private void reduceColumns(LaneBlock block, int from, int to) {
    int spare = matrix.columnCount();
    int last = free[to - 1];
    block.reset(spare + 1, to - from);
    Coefficients one = new Coefficients(values.field());
    one.set(one.extend(1), 1);
    for (int i = from; i < to; i++) {
      block.set(free[i], i - from, one, 0);
    }
    long[] terms = new long[last + 1];
    int work = 0;
    List<Row> pivots = matrix.pivots();
    for (int i = last - (to - 1) - 1; i >= 0; i--) {
      work = spend(work, substitute(block, pivots.get(i), pivots.get(i).lead(), last, terms));
    }
    for (int i = 0; i < matrix.rows().size(); i++) {
      work = spend(work, substitute(block, matrix.rows().get(i), spare, last, terms));
      block.readAll(spare, to - from, dense, i * free.length + from);
      block.clear(spare);
    }
  }

  /** Subtracts a row, in normal forms, from a slot. No column past the last is in these lanes. */
  private int substitute(LaneBlock block, Row row, int slot, int last, long[] terms) {
    int count = 0;
    for (int entry = 0; entry != row.size() && row.column(entry) <= last; entry++) {
      int cell = block.cell(row.column(entry));
      terms[count] = LaneBlock.term(cell, row.coefficients() + entry);
      count += -cell >>> 31;
    }
    if (count > 0) {
      block.subtract(slot, terms, count, values);
    }
    return 1 + row.size();
  }

  private static int spend(int work, int more) {
    if (work + more < TERMS_BETWEEN_POLLS) {
      return work + more;
    }
    Watchdog.poll();
    return 0;
  }
}
