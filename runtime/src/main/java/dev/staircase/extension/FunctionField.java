package dev.staircase.extension;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.util.List;

/** The rational functions in some letters over QQ or GF(p). */
public final class FunctionField extends Extension {
  public static final int MAX_DEGREE = 10_000;
  public static final int MAX_LETTERS = 256;
  public static final int MAX_TERMS = 1_000_000;
  private static final long MAX_PRODUCTS = 1_000_000_000;

  private final Ring ring;
  private final Terms one;

  public FunctionField(Field primeField, List<String> letters) {
    super(primeField, letters, primeField + "(" + String.join(", ", letters) + ")");
    ring =
        Ring.of(letters, MonomialOrder.of(MonomialOrder.Kind.GREVLEX, letters.size()), primeField);
    one = ring.one();
  }

  public static void checkCount(int letters) {
    if (letters > MAX_LETTERS) {
      throw new LimitExceededException(
          "rational functions have at most " + MAX_LETTERS + " letters");
    }
  }

  /** The ring of numerators and denominators. */
  public Ring ring() {
    return ring;
  }

  Terms one() {
    return one;
  }

  /** The denominator is monic. */
  Scalar of(Terms numerator, Terms denominator) {
    return new RationalFunction(this, admitted(numerator), admitted(denominator));
  }

  @Override
  public Scalar of(Rational value) {
    return of(ring.constant(value), one);
  }

  @Override
  public Scalar letter(int index) {
    return of(ring.variable(index), one);
  }

  @Override
  public boolean isFinite() {
    return false;
  }

  @Override
  public int overhead() {
    return 120;
  }

  Terms multiply(Terms f, Terms g) {
    if (f.equals(one) || g.equals(one)) {
      return f.equals(one) ? g : f;
    }
    if ((long) f.size() * g.size() > MAX_PRODUCTS) {
      throw tooLarge(MAX_PRODUCTS + " products of terms in one step");
    }
    return ring.multiply(f, g);
  }

  private Terms admitted(Terms f) {
    if (f.weightedDegree() > MAX_DEGREE) {
      throw tooLarge("degree " + MAX_DEGREE);
    }
    if (f.size() > MAX_TERMS) {
      throw tooLarge(MAX_TERMS + " terms");
    }
    return f;
  }

  public LimitExceededException tooLarge(String limit) {
    return new LimitExceededException(
        "a coefficient in " + this + " is past the limit of " + limit);
  }
}
