package dev.staircase.groebner;

import static dev.staircase.control.Lists.toList;

import dev.staircase.linear.Coefficients;
import dev.staircase.linear.EchelonForm;
import dev.staircase.linear.Matrix;
import dev.staircase.linear.Pivot;
import dev.staircase.linear.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Writes down the matrices of a run of F4, and the shapes of their results. */
final class TraceRecorder {
  private final boolean keepsZeroRows;

  private final List<Trace.Step> steps = new ArrayList<>();
  private final List<long[]> results = new ArrayList<>();
  private long bytes;

  TraceRecorder(boolean keepsZeroRows) {
    this.keepsZeroRows = keepsZeroRows;
  }

  /** Records a step, and returns the new rows in the shape that a replay will give them. */
  List<Pivot> echelonStep(MacaulayMatrix macaulay, Matrix matrix, EchelonForm echelon) {
    if (!keepsZeroRows && echelon.pivots().isEmpty()) {
      return List.of();
    }
    return record(
        macaulay.restrictedTo(keepsZeroRows ? matrix.rows() : echelon.independentRows()),
        echelon.pivots());
  }

  List<Pivot> finalStep(MacaulayMatrix macaulay, Matrix matrix, List<Pivot> tails) {
    return record(macaulay.restrictedTo(matrix.rows()), tails);
  }

  void addResult(long[] monomials) {
    results.add(monomials);
  }

  private List<Pivot> record(Matrix matrix, List<Pivot> rows) {
    BitSet used = new BitSet();
    for (Pivot pivot : rows) {
      for (int entry = 0; entry < pivot.row().size(); entry++) {
        used.set(pivot.row().column(entry));
      }
    }
    int[] columns = used.stream().toArray();
    List<Pivot> padded =
        rows.stream().map(pivot -> withChanceZeros(pivot, columns)).collect(toList());
    steps.add(new Trace.Step(matrix, padded.stream().map(Pivot::row).collect(toList())));
    bytes += matrix.bytes();
    return padded;
  }

  /**
   * One coefficient in p vanishes by chance, and would not in a replay. So a row that lacks about
   * so few of its neighbours' columns gets them, as explicit zeros.
   */
  private static Pivot withChanceZeros(Pivot pivot, int[] columns) {
    Row row = pivot.row();
    int after = row.lead() != Row.NO_LEAD || row.size() == 0 ? row.lead() : row.column(0) - 1;
    int first = 0;
    while (first < columns.length && columns[first] <= after) {
      first++;
    }
    int size = columns.length - first;
    double byChance = size / pivot.values().field().characteristic().doubleValue();
    if (size == row.size()
        || byChance < 1e-5
        || size - row.size() > 2 + 4 * byChance
        || (after < 0 && row.size() == 0)) {
      return pivot;
    }
    Coefficients values = new Coefficients(pivot.values().field());
    Row shape = new Row(row.lead(), columns, first, size, values.extend(size));
    Trace.spread(pivot, shape, values, 0);
    return new Pivot(shape, values);
  }

  long bytes() {
    return bytes;
  }

  List<Trace.Step> steps() {
    return steps;
  }

  List<long[]> results() {
    return results;
  }
}
