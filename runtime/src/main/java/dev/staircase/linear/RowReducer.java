package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Elimination one row at a time, for rows that are few or that share few pivots, where lanes would
 * stand empty. A row costs only the terms that it meets: a bit marks each column that it has
 * reached.
 */
final class RowReducer {
  private static final int WORK_BETWEEN_POLLS = 1 << 14;

  /** A row with this many terms for each column is cheaper to scan than to mark. */
  private static final int DENSE_TERMS = 3;

  // What lanes would cost a row, in terms here, is its share of the new pivots and the columns.
  private static final int LANE_GAIN = 6;
  private static final int LANE_START_TERMS = 50_000;
  private static final int LEAST_ROWS_FOR_LANES = 16;

  private final Field field;
  private final DenseRow dense;
  private final Coefficients minusOne;
  private final Coefficients entries;
  private int[] columns = {};
  private long[] marks = {};
  private @Nullable Row[] pivotAt = {};
  private @Nullable Row[] newPivotAt = {};

  // The matrix at hand, and the coefficients of the rows that it has given.
  private int columnCount;
  private Coefficients values;
  private Coefficients found;
  private long bytesElsewhere;
  private long lastWork;
  private long workOnNewPivots;
  private long workSincePoll;

  RowReducer(Field field) {
    this.field = field;
    dense = DenseRow.over(field);
    minusOne = Coefficients.minusOne(field);
    entries = new Coefficients(field);
    values = entries;
    found = entries;
  }

  void setBytesElsewhere(long bytes) {
    bytesElsewhere = bytes;
  }

  List<Pivot> remainders(Matrix matrix, Coefficients matrixValues) {
    begin(matrix, matrixValues);
    List<Pivot> remainders = new ArrayList<>();
    for (Row row : matrix.rows()) {
      remainders.add(new Pivot(keep(reduce(row, values)), found));
    }
    end(matrix, List.of());
    return remainders;
  }

  /** If the new pivots fill in, the rest goes to the lanes, as a matrix without pivots. */
  EchelonForm echelon(
      Matrix matrix,
      Coefficients matrixValues,
      long rankBound,
      BiFunction<Matrix, Coefficients, EchelonForm> lanes) {
    begin(matrix, matrixValues);
    List<Row> rows = matrix.rows();
    List<Row> pivots = new ArrayList<>();
    List<Row> independent = new ArrayList<>();
    long allowance = LANE_START_TERMS;
    for (int i = 0; i < rows.size() && pivots.size() < rankBound; i++) {
      if (workOnNewPivots > allowance && rows.size() - i >= LEAST_ROWS_FOR_LANES) {
        return finishInLanes(matrix, i, pivots, independent, lanes);
      }
      allowance += (found.size() + (long) matrix.freeColumns().length) / LANE_GAIN;
      int size = reduce(rows.get(i), values);
      if (size > 0) {
        Row monic = keepMonic(size);
        pivots.add(monic);
        independent.add(rows.get(i));
        newPivotAt[monic.column(0)] = monic.asPivot();
      }
    }
    List<Pivot> reduced = backSubstitute(pivots);
    end(matrix, pivots);
    return new EchelonForm(reduced, independent);
  }

  private List<Pivot> backSubstitute(List<Row> pivots) {
    pivots.sort(Comparator.comparingInt(row -> row.column(0)));
    Pivot[] reduced = new Pivot[pivots.size()];
    for (int i = reduced.length - 1; i >= 0; i--) {
      Row pivot = pivots.get(i).asPivot();
      if (meetsNewPivot(pivot)) {
        pivot = keep(reduce(pivot, found)).withLead(pivot.lead());
        newPivotAt[pivot.lead()] = pivot;
      }
      reduced[i] = new Pivot(pivot, found);
    }
    return Arrays.asList(reduced);
  }

  private boolean meetsNewPivot(Row row) {
    for (int entry = 0; entry < row.size(); entry++) {
      if (newPivotAt[row.column(entry)] != null) {
        return true;
      }
    }
    return false;
  }

  private EchelonForm finishInLanes(
      Matrix matrix,
      int firstRow,
      List<Row> pivots,
      List<Row> independent,
      BiFunction<Matrix, Coefficients, EchelonForm> lanes) {
    IdentityHashMap<Row, Row> origins = new IdentityHashMap<>();
    for (int i = 0; i < pivots.size(); i++) {
      origins.put(pivots.get(i), independent.get(i));
      newPivotAt[pivots.get(i).column(0)] = null;
    }
    List<Row> rest = new ArrayList<>(pivots);
    for (Row row : matrix.rows().subList(firstRow, matrix.rows().size())) {
      Row remainder = keep(reduce(row, values));
      if (remainder.size() > 0) {
        rest.add(remainder);
        origins.put(remainder, row);
      }
    }
    end(matrix, List.of());
    return lanes.apply(matrix.ofRemainders(rest), found).withOrigins(origins);
  }

  private void begin(Matrix matrix, Coefficients matrixValues) {
    columnCount = matrix.columnCount();
    values = matrixValues;
    found = new Coefficients(field);
    workOnNewPivots = 0;
    lastWork = matrix.termCount() / Math.max(1, matrix.rows().size());
    if (columns.length < columnCount) {
      bytesElsewhere += columnCount * dense.bytesPerColumn();
      Watchdog.current().checkMemory(bytesElsewhere);
      dense.resize(columnCount);
      columns = new int[columnCount];
      marks = new long[columnCount / Long.SIZE + 1];
      pivotAt = new Row[columnCount];
      newPivotAt = new Row[columnCount];
    }
    entries.extend(Math.max(0, matrix.freeColumns().length + 2 - entries.size()));
    for (Row pivot : matrix.pivots()) {
      pivotAt[pivot.lead()] = pivot;
    }
  }

  private void end(Matrix matrix, List<Row> newPivots) {
    for (Row pivot : matrix.pivots()) {
      pivotAt[pivot.lead()] = null;
    }
    for (Row pivot : newPivots) {
      newPivotAt[pivot.column(0)] = null;
    }
    assert isClean() : "a mark or a pivot is left for the next matrix";
    assert found.areReduced() : "a row has left a residue out of range";
  }

  private boolean isClean() {
    for (int column = 0; column < columnCount; column++) {
      if (pivotAt[column] != null || newPivotAt[column] != null || marks[column / Long.SIZE] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Lists what all pivots leave of a row in the columns and entries, and returns its size. */
  private int reduce(Row row, Coefficients rowValues) {
    if (row.size() == 0) {
      return 0;
    }
    dense.subtract(row, rowValues, minusOne, 0);
    boolean marking = lastWork < (long) DENSE_TERMS * columnCount;
    int lastWord = (columnCount - 1) / Long.SIZE;
    if (marking) {
      mark(row);
    } else {
      Arrays.fill(marks, row.column(0) / Long.SIZE, lastWord, -1);
      marks[lastWord] = -1L >>> -columnCount;
    }
    lastWork = 0;
    int size = 0;
    for (int word = row.column(0) / Long.SIZE; word <= lastWord; word++) {
      for (long bits; (bits = marks[word]) != 0; ) {
        marks[word] = bits & (bits - 1);
        int column = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (dense.take(column, entries, size) && !eliminate(column, size, marking)) {
          columns[size++] = column;
          spend(1);
        }
      }
    }
    spend(lastWord / Long.SIZE + 1);
    return size;
  }

  /** Subtracts the entry times the pivot of its column, if there is one. */
  private boolean eliminate(int column, int entry, boolean marking) {
    Row pivot = pivotAt[column];
    Coefficients pivotValues = values;
    if (pivot == null) {
      pivot = newPivotAt[column];
      if (pivot == null) {
        return false;
      }
      pivotValues = found;
      workOnNewPivots += pivot.size();
    }
    dense.subtract(pivot, pivotValues, entries, entry);
    if (marking) {
      mark(pivot);
    }
    lastWork += pivot.size();
    spend(pivot.size() + 1);
    return true;
  }

  private void mark(Row row) {
    int[] reached = row.columns();
    for (int k = row.from(), end = k + row.size(); k != end; k++) {
      marks[reached[k] >>> 6] |= 1L << reached[k];
    }
  }

  private void spend(int work) {
    workSincePoll += work;
    if (workSincePoll > WORK_BETWEEN_POLLS) {
      workSincePoll = 0;
      Watchdog.poll();
      Watchdog.current().checkMemory(bytesElsewhere + 2 * found.bytes());
    }
  }

  private Row keep(int size) {
    Row row = new Row(Row.NO_LEAD, Arrays.copyOf(columns, size), 0, size, found.extend(size));
    entries.copy(0, found, row.coefficients(), size);
    return row;
  }

  private Row keepMonic(int size) {
    Row row = keep(size);
    entries.invertPivot(0);
    dense.subtract(row, found, entries, 0);
    for (int entry = 0; entry < size; entry++) {
      dense.take(row.column(entry), found, row.coefficients() + entry);
    }
    assert found.isOne(row.coefficients()) : "a new pivot is not monic";
    return row;
  }
}
