package dev.staircase.linear;

import dev.staircase.scalar.SmallField;

/** A dense row of the codes of a small finite field. */
final class TableRow extends DenseRow {
  private final SmallField field;

  TableRow(SmallField field) {
    this.field = field;
  }

  @Override
  void subtract(Row row, Coefficients values, Coefficients factors, int position) {
    int[] logs = field.logs();
    int[] powers = field.powers();
    int log = logs[(int) field.negate(factors.ints()[position])];
    int[] codes = values.ints();
    for (int entry = 0; entry < row.size(); entry++) {
      int column = row.column(entry);
      sums[column] = field.add(sums[column], powers[log + logs[codes[row.coefficients() + entry]]]);
    }
  }

  @Override
  boolean take(int column, Coefficients values, int position) {
    values.ints()[position] = (int) sums[column];
    sums[column] = 0;
    return values.ints()[position] != 0;
  }
}
