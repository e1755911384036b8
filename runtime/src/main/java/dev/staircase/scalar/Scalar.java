package dev.staircase.scalar;

import dev.staircase.field.Rational;
import org.jspecify.annotations.Nullable;

/** An element of an {@link Extension}. Immutable. An operand is of the same field. */
public interface Scalar {
  Extension field();

  boolean isZero();

  Scalar add(Scalar other);

  Scalar negate();

  Scalar multiply(Scalar other);

  /** Of an element that is not zero. */
  Scalar inverse();

  /** The same element in the prime field, if it lies there. */
  @Nullable Rational rational();

  /** About how many machine words it holds. */
  long words();

  default Scalar pow(int exponent) {
    if (exponent < 2) {
      return exponent == 0 ? field().of(Rational.ONE) : this;
    }
    Scalar root = pow(exponent / 2);
    Scalar square = root.multiply(root);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }
}
