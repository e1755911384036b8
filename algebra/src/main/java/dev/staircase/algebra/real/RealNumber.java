package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A real root of an irreducible polynomial over QQ. Comparisons are exact. Immutable. */
public final class RealNumber implements Comparable<RealNumber> {
  static final PolynomialRing LINE = PolynomialRing.of(List.of("t"), "grevlex", "QQ");

  private final Polynomial minimal;

  /** Among the real roots, from the least. */
  private final int place;

  private final IntFunction<BigDecimal> decimals;

  private RealNumber(Polynomial minimal, int place, IntFunction<BigDecimal> decimals) {
    this.minimal = minimal;
    this.place = place;
    this.decimals = decimals;
  }

  public static RealNumber of(Rational value) {
    return new RealNumber(
        LINE.variable(0).subtract(LINE.constant(value)),
        0,
        digits -> value.toBigDecimal(new MathContext(digits)));
  }

  /**
   * The distinct real roots, increasing, of a polynomial in which at most one variable occurs, and
   * that is not zero.
   */
  static List<RealNumber> rootsOf(Polynomial f, Computation computation) {
    Polynomial onLine =
        f.compose(LINE, Collections.nCopies(f.ring().variables().size(), LINE.variable(0)));
    List<RealNumber> roots = new ArrayList<>();
    for (Polynomial factor : Factoring.distinctFactors(List.of(onLine))) {
      if (factor.degree() == 1) {
        roots.add(of(factor.evaluate(0).negate()));
        continue;
      }
      List<RealPoint> points =
          computation.realPoints(GroebnerBasis.assume(LINE, List.of(factor), true));
      for (int place = 0; place < points.size(); place++) {
        RealPoint root = points.get(place);
        roots.add(new RealNumber(factor, place, digits -> root.toBigDecimals(digits).get(0)));
      }
    }
    Collections.sort(roots);
    return roots;
  }

  /** Monic and irreducible, in the variable t. */
  public Polynomial minimalPolynomial() {
    return minimal;
  }

  /** Empty if the number is irrational. */
  public Optional<Rational> toRational() {
    return minimal.degree() == 1 ? Optional.of(minimal.evaluate(0).negate()) : Optional.empty();
  }

  public int signum() {
    return toBigDecimal(2).signum();
  }

  /** To this many significant digits, with less than one unit of error in the last. */
  public BigDecimal toBigDecimal(int digits) {
    return decimals.apply(digits);
  }

  public double doubleValue() {
    return toBigDecimal(Interval.FIRST_DIGITS).doubleValue();
  }

  Interval within(int digits) {
    return Interval.around(toBigDecimal(digits), digits);
  }

  int place() {
    return place;
  }

  @Override
  public int compareTo(RealNumber other) {
    int order = 0;
    for (int digits = Interval.FIRST_DIGITS; order == 0 && !equals(other); digits *= 2) {
      order = within(digits).compare(other.within(digits));
    }
    return order;
  }

  /** A short decimal well inside the interval between two numbers. Null stands for no bound. */
  static Rational between(@Nullable RealNumber below, @Nullable RealNumber above) {
    for (int digits = Interval.FIRST_DIGITS; ; digits *= 2) {
      BigDecimal low = below == null ? null : below.within(digits).high();
      BigDecimal high = above == null ? null : above.within(digits).low();
      if (low == null) {
        return high == null ? Rational.ZERO : shortest(high.subtract(reach(high)), high);
      } else if (high == null) {
        return shortest(low, low.add(reach(low)));
      } else if (low.compareTo(high) < 0) {
        return shortest(low, high);
      }
    }
  }

  private static BigDecimal reach(BigDecimal bound) {
    return bound.abs().max(BigDecimal.valueOf(2));
  }

  /** In the middle half of the way. */
  private static Rational shortest(BigDecimal low, BigDecimal high) {
    BigDecimal quarter = high.subtract(low).multiply(new BigDecimal("0.25"));
    BigDecimal middle = low.add(quarter).add(quarter);
    for (int scale = quarter.scale() - quarter.precision() - 2; ; scale++) {
      BigDecimal rounded = middle.setScale(scale, RoundingMode.HALF_EVEN);
      if (rounded.subtract(middle).abs().compareTo(quarter) <= 0) {
        return Rational.of(rounded);
      }
    }
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof RealNumber that && place == that.place && minimal.equals(that.minimal);
  }

  @Override
  public int hashCode() {
    return 31 * minimal.hashCode() + place;
  }

  /**
   * Exact: a fraction, a formula in square roots such as {@code (1 + sqrt(5))/2}, or else the
   * minimal polynomial and a decimal that tells its root from the others, as in {@code root(t^3 -
   * 2, 1.2599210498948732)}.
   */
  @Override
  public String toString() {
    return ExactForms.of(this);
  }
}
