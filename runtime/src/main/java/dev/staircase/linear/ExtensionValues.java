package dev.staircase.linear;

import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Scalar;
import dev.staircase.scalar.SmallField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Elements of GF(p^k) in {@link Coefficients}, for p below 2^31: one code if the field has tables,
 * and else k digits.
 */
public final class ExtensionValues {
  private ExtensionValues() {}

  static int width(Field field) {
    return field instanceof AlgebraicField it && !(field instanceof SmallField) ? it.degree() : 1;
  }

  static LaneBlock lanes(AlgebraicField field, LaneBlock overPrime) {
    return field instanceof SmallField small && field.characteristic().intValue() == 2
        ? new BinaryLaneBlock(small)
        : new DigitLaneBlock(field, overPrime);
  }

  static DenseRow denseRow(AlgebraicField field) {
    return field instanceof SmallField small ? new TableRow(small) : new DigitRow(field);
  }

  public static Scalar[] get(Coefficients values, int position, int count) {
    Scalar[] scalars = new Scalar[count];
    Arrays.setAll(scalars, i -> get(values, position + i));
    return scalars;
  }

  private static Scalar get(Coefficients values, int position) {
    if (values.field() instanceof SmallField small) {
      return small.element(values.ints()[position]);
    }
    BigInteger[] digits = new BigInteger[values.width()];
    Arrays.setAll(digits, i -> BigInteger.valueOf(values.ints()[position * digits.length + i]));
    return ((AlgebraicField) values.field()).of(digits, BigInteger.ONE);
  }

  public static void set(Coefficients values, int position, Scalar value) {
    if (values.field() instanceof SmallField) {
      values.set(position, SmallField.code(value));
      return;
    }
    BigInteger[] digits = ((AlgebraicField) values.field()).digits(value);
    for (int i = 0; i < digits.length; i++) {
      values.ints()[position * digits.length + i] = digits[i].intValue();
    }
  }

  static void setRandom(Coefficients values, int position, SplittableRandom random) {
    Field field = values.field();
    int bound =
        field instanceof SmallField it ? (int) it.size() : field.characteristic().intValue();
    for (int i = 0; i < values.width(); i++) {
      values.ints()[position * values.width() + i] = random.nextInt(bound);
    }
  }

  static void invertPivot(Coefficients values, int position) {
    Scalar negated = get(values, position).inverse().negate();
    set(values, position, negated);
    set(values, position + 1, negated.add(negated.field().of(Rational.ONE)));
  }

  /** Row d holds the digits of g^(k + d), for the k - 1 powers that a product can reach. */
  static int[][] highPowers(AlgebraicField field) {
    int[][] rows = new int[field.degree() - 1][];
    Scalar power = field.letter(0).pow(field.degree());
    for (int d = 0; d < rows.length; d++) {
      rows[d] = Arrays.stream(field.digits(power)).mapToInt(BigInteger::intValue).toArray();
      power = power.multiply(field.letter(0));
    }
    return rows;
  }
}
