package dev.staircase.extension;

import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * A fraction with a monic denominator. Common factors are cancelled only when a product, a
 * comparison or printing needs it, so that the coefficients of a basis can share their denominator.
 */
final class RationalFunction implements Scalar {
  final Terms numerator;
  final Terms denominator;
  private final FunctionField field;
  private @Nullable RationalFunction lowest;

  RationalFunction(FunctionField field, Terms numerator, Terms denominator) {
    this.field = field;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  RationalFunction lowest() {
    RationalFunction known = lowest;
    if (known == null) {
      known = denominator.isConstant() ? this : cancelled(numerator, denominator);
      known.lowest = known;
      lowest = known;
    }
    return known;
  }

  private RationalFunction cancelled(Terms above, Terms below) {
    Terms common = below.isConstant() ? below : CommonDivisor.of(field.ring(), above, below);
    return new RationalFunction(field, quotient(above, common), quotient(below, common));
  }

  private Terms quotient(Terms f, Terms monic) {
    return monic.isConstant() ? f : CommonDivisor.quotient(field.ring(), f, monic);
  }

  private Scalar knownLowest(Terms above, Terms below) {
    RationalFunction result = (RationalFunction) field.of(above, below);
    result.lowest = result;
    return result;
  }

  @Override
  public Extension field() {
    return field;
  }

  @Override
  public boolean isZero() {
    return numerator.isZero();
  }

  @Override
  public Scalar add(Scalar other) {
    RationalFunction that = (RationalFunction) other;
    Ring ring = field.ring();
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    if (denominator.equals(that.denominator)) {
      return field.of(ring.add(numerator, that.numerator), denominator);
    }
    Terms common = CommonDivisor.of(ring, denominator, that.denominator);
    Terms own = quotient(denominator, common);
    Terms theirs = quotient(that.denominator, common);
    return field.of(
        ring.add(field.multiply(numerator, theirs), field.multiply(that.numerator, own)),
        field.multiply(denominator, theirs));
  }

  @Override
  public Scalar negate() {
    RationalFunction known = lowest;
    return known == null
        ? field.of(field.ring().negate(numerator), denominator)
        : knownLowest(field.ring().negate(known.numerator), known.denominator);
  }

  @Override
  public Scalar multiply(Scalar other) {
    RationalFunction a = lowest();
    RationalFunction b = ((RationalFunction) other).lowest();
    RationalFunction left = cancelled(a.numerator, b.denominator);
    RationalFunction right = cancelled(b.numerator, a.denominator);
    return knownLowest(
        field.multiply(left.numerator, right.numerator),
        field.multiply(left.denominator, right.denominator));
  }

  @Override
  public Scalar inverse() {
    RationalFunction a = lowest();
    return knownLowest(
        field.ring().divideByLead(a.denominator, a.numerator), field.ring().monic(a.numerator));
  }

  @Override
  public @Nullable Rational rational() {
    if (isZero()) {
      return Rational.ZERO;
    }
    return numerator.size() == denominator.size()
            && field.ring().monic(numerator).equals(denominator)
        ? numerator.coefficient(0)
        : null;
  }

  @Override
  public long words() {
    return numerator.size() + denominator.size() - 1L;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof RationalFunction that)) {
      return false;
    }
    return denominator.equals(that.denominator)
        ? numerator.equals(that.numerator)
        : lowest().numerator.equals(that.lowest().numerator)
            && lowest().denominator.equals(that.lowest().denominator);
  }

  @Override
  public int hashCode() {
    return 31 * lowest().numerator.hashCode() + lowest().denominator.hashCode();
  }
}
