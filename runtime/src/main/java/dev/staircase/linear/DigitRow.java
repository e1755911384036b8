package dev.staircase.linear;

import dev.staircase.field.Modulus;
import dev.staircase.scalar.AlgebraicField;

/** A dense row over GF(p^k). A column holds the 2k - 1 sums of a product, each in 0..p^2-1. */
final class DigitRow extends DenseRow {
  private final Modulus modulus;
  private final int degree;
  private final int width;
  private final int[][] highPowers;

  DigitRow(AlgebraicField field) {
    modulus = Modulus.of(field.primeField());
    assert modulus.isNarrow() : "p^2 and a product do not fit a signed long";
    degree = field.degree();
    width = 2 * degree - 1;
    highPowers = ExtensionValues.highPowers(field);
  }

  @Override
  void resize(int columnCount) {
    super.resize(LaneBlock.requireArrayLength((long) columnCount * width));
  }

  @Override
  long bytesPerColumn() {
    return (long) Long.BYTES * width;
  }

  @Override
  void subtract(Row row, Coefficients values, Coefficients factors, int position) {
    long bound = modulus.prime() * modulus.prime();
    int[] digits = values.ints();
    for (int i = 0; i < degree; i++) {
      long factor = factors.ints()[position * degree + i];
      for (int j = 0; j < degree && factor != 0; j++) {
        for (int entry = 0; entry < row.size(); entry++) {
          int at = row.column(entry) * width + i + j;
          long difference = sums[at] - factor * digits[(row.coefficients() + entry) * degree + j];
          sums[at] = difference + ((difference >> 63) & bound);
        }
      }
    }
  }

  @Override
  boolean take(int column, Coefficients values, int position) {
    int at = column * width;
    for (int d = 0; d < highPowers.length; d++) {
      long high = modulus.reduce(sums[at + degree + d]);
      sums[at + degree + d] = 0;
      for (int i = 0; i < degree && high != 0; i++) {
        sums[at + i] = modulus.reduce(sums[at + i] + high * highPowers[d][i]);
      }
    }
    int any = 0;
    for (int i = 0; i < degree; i++) {
      int digit = (int) modulus.reduce(sums[at + i]);
      values.ints()[position * degree + i] = digit;
      sums[at + i] = 0;
      any |= digit;
    }
    return any != 0;
  }
}
