package dev.staircase.roots;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Bases;
import dev.staircase.quotient.CheckedLifting;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.FractionVector;
import dev.staircase.quotient.Multiplier;
import dev.staircase.quotient.PowerSequences;
import dev.staircase.quotient.Residues;
import dev.staircase.univariate.Univariate;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The real solutions in lexicographic order, in boxes that do not meet. Two coordinates that look
 * alike are narrowed until they differ, or until the polynomial of all values of that coordinate is
 * monotone between them, which makes them the same root of it.
 */
public final class RealPoints {
  /** Values differ once they are this many bits further apart than their errors. */
  private static final int SLACK = 6;

  private final FiniteQuotient quotient;
  private final UnivariateForm parametrization;
  private final List<Point> points;
  private final Map<Integer, IntegerPolynomial> slopes = new HashMap<>();
  private int separatingBits = Point.FIRST_BITS;

  private RealPoints(FiniteQuotient quotient, UnivariateForm parametrization) {
    this.quotient = quotient;
    this.parametrization = parametrization;
    points = new Coordinates(parametrization).points(Descartes::realRoots, Point.FIRST_BITS);
  }

  public static List<Point> of(FiniteQuotient quotient, UnivariateForm parametrization) {
    return new RealPoints(quotient, parametrization).sorted();
  }

  private List<Point> sorted() {
    List<Integer> order =
        IntStream.range(0, points.size()).boxed().sorted(this::compare).collect(toList());
    return order.stream().map(i -> points.get(i).refined(separatingBits)).collect(toList());
  }

  private int compare(int a, int b) {
    int sign = 0;
    for (int j = 0; j < points.get(a).size() && sign == 0; j++) {
      sign = compare(a, b, j);
    }
    return sign;
  }

  private int compare(int a, int b, int j) {
    for (int bits = Point.FIRST_BITS; ; bits *= 2) {
      points.set(a, points.get(a).refined(bits));
      points.set(b, points.get(b).refined(bits));
      Dyadic x = points.get(a).value(j);
      Dyadic y = points.get(b).value(j);
      Dyadic gap = x.subtract(y);
      if (x.isZero() || y.isZero() || gap.magnitude() > x.magnitude() - bits + SLACK) {
        separatingBits = Math.max(separatingBits, bits);
        return gap.re().signum();
      }
      Ball slope = slopes.computeIfAbsent(j, this::slope).evaluate(x, bits - 2 * SLACK);
      if (slope.accuracy() >= 1) {
        return 0;
      }
    }
  }

  /** The derivative of the squarefree polynomial whose roots are the values of a coordinate. */
  private IntegerPolynomial slope(int j) {
    Terms polynomial = parametrization.polynomial();
    Terms numerator = parametrization.numerators().get(j);
    FractionVector divisor =
        IntegerPolynomial.numeratorOf(polynomial).over(polynomial.denominator());
    FractionVector above = IntegerPolynomial.numeratorOf(numerator).over(numerator.denominator());
    BigInteger denominators = polynomial.denominator().multiply(numerator.denominator());
    List<Terms> values =
        CheckedLifting.lift(
            Bases.univariate(Field.QQ),
            List.of(polynomial, numerator),
            Settings.plain(),
            line ->
                denominators.mod(line.field().characteristic()).signum() == 0
                    ? null
                    : valuesModulo(line, divisor, above),
            lifted -> !parametrization.proven() || vanishes(lifted, j));
    return IntegerPolynomial.numeratorOf(values.get(0)).derivative();
  }

  private boolean vanishes(List<Terms> polynomial, int j) {
    Terms value = quotient.evaluate(polynomial, List.of(quotient.ring().variable(j))).get(0);
    return quotient.isNilpotent(value, parametrization.factors().lastKey());
  }

  /** The minimal polynomial of numerator / w' modulo w. */
  private static @Nullable List<Terms> valuesModulo(
      Ring line, FractionVector polynomial, FractionVector numerator) {
    Modulus modulus = Modulus.of(line.field());
    Univariate polynomials = new Univariate(modulus);
    long[] w = polynomial.modulo(modulus);
    long[] derivative = polynomials.derivative(w);
    if (polynomials.gcd(w, derivative).length > 1) {
      return null;
    }
    int size = w.length - 1;
    long[] value =
        polynomials.multiply(numerator.modulo(modulus), polynomials.inverse(derivative, w), w);
    PowerSequences sequences =
        PowerSequences.of(
            modulus,
            multiplier(modulus, value, w),
            power -> multiplier(modulus, power, w),
            true,
            PowerSequences.randomFunctional(modulus, size),
            List.of());
    return List.of(polynomials.toTerms(line, sequences.recurrence()));
  }

  /** Multiplication by f modulo a monic w. */
  private static Multiplier multiplier(Modulus modulus, long[] f, long[] w) {
    int size = w.length - 1;
    long[][] rows = new long[size][];
    rows[0] = Arrays.copyOf(f, size);
    for (int i = 1; i < size; i++) {
      Watchdog.poll();
      rows[i] = new long[size];
      System.arraycopy(rows[i - 1], 0, rows[i], 1, size - 1);
      Residues.subtractMultiple(modulus, rows[i], rows[i - 1][size - 1], w, size);
    }
    return Multiplier.dense(modulus, rows);
  }
}
