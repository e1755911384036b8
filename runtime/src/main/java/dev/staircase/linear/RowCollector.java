package dev.staircase.linear;

import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes the entries of a block column by column, and gives them back as a row for each lane. */
final class RowCollector {
  private final Coefficients values;
  private int[] columns = {};
  private int[] lanes = {};
  private int size;

  RowCollector(Field field) {
    values = new Coefficients(field);
  }

  /** Adds the entries of one column, as {@link LaneBlock#nonzeroLanes} lists them. */
  void add(int column, int[] found, Coefficients foundValues, int count) {
    if (size + count > columns.length) {
      columns = Arrays.copyOf(columns, 2 * (size + count));
      lanes = Arrays.copyOf(lanes, columns.length);
      values.extend(columns.length - values.size());
    }
    Arrays.fill(columns, size, size + count, column);
    System.arraycopy(found, 0, lanes, size, count);
    foundValues.copy(0, values, size, count);
    size += count;
  }

  /** The rows of the first lanes, without leads. Empties the collector. */
  Rows drain(int laneCount) {
    int[] next = new int[laneCount + 1];
    for (int entry = 0; entry < size; entry++) {
      next[lanes[entry] + 1]++;
    }
    int[] sortedColumns = new int[size];
    Coefficients sortedValues = new Coefficients(values.field());
    sortedValues.extend(size);
    List<Row> rows = new ArrayList<>(laneCount);
    for (int lane = 0; lane < laneCount; lane++) {
      rows.add(new Row(Row.NO_LEAD, sortedColumns, next[lane], next[lane + 1], next[lane]));
      next[lane + 1] += next[lane];
    }
    for (int entry = 0; entry < size; entry++) {
      int place = next[lanes[entry]]++;
      sortedColumns[place] = columns[entry];
      values.copy(entry, sortedValues, place);
    }
    assert sortedValues.areReduced() : "a lane has left a residue out of range";
    size = 0;
    return new Rows(rows, sortedValues);
  }
}
