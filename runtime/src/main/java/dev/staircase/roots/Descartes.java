package dev.staircase.roots;

import dev.staircase.control.Watchdog;
import dev.staircase.integers.Euclid;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Isolates the real roots of a squarefree polynomial by bisection and the rule of signs.
 *
 * <p>An interval holds the polynomial's Bernstein coefficients, cut to a fixed unit. Those of a
 * half are means of them, so each bisection adds just one unit of error. When that hides the sign
 * at a midpoint, the search starts again with a finer unit.
 */
final class Descartes {
  private final IntegerPolynomial polynomial;
  private final int degree;

  /** 1 for the positive roots. For -1 the search runs on f(-x). */
  private final int side;

  private final List<Root> roots = new ArrayList<>();

  /** From cell 2^exponent to (cell + 1) 2^exponent. An end that is a root is left out. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Interval(
      BigInteger cell,
      long exponent,
      BigInteger[] coefficients,
      long error,
      boolean rootBelow,
      boolean rootAbove) {}

  private Descartes(IntegerPolynomial polynomial, int side) {
    this.polynomial = polynomial;
    this.side = side;
    degree = polynomial.degree();
  }

  /** The real roots, in no particular order, of a polynomial without the root zero. */
  static List<Root> realRoots(IntegerPolynomial polynomial) {
    List<Root> roots = new Descartes(polynomial, -1).search();
    roots.addAll(new Descartes(polynomial, 1).search());
    return roots;
  }

  private BigInteger coefficient(int k) {
    return side < 0 && k % 2 == 1 ? polynomial.coefficient(k).negate() : polynomial.coefficient(k);
  }

  private List<Root> search() {
    int changes = 0;
    for (int k = 1, sign = coefficient(0).signum(); k <= degree; k++) {
      if (coefficient(k).signum() == -sign) {
        changes++;
        sign = -sign;
      }
    }
    if (changes == 1) {
      isolated(BigInteger.ZERO, bound(), coefficient(0).signum());
    } else if (changes > 1) {
      long bound = bound();
      BigInteger[] exact = bernstein(bound);
      for (long precision = 4L * degree + 64; !bisect(exact, bound, precision); precision *= 2) {
        roots.clear();
      }
    }
    return roots;
  }

  /** Every positive root is below 2 to this power, by the bound of Kioustelidis. */
  private long bound() {
    BigInteger lead = coefficient(degree);
    long bound = Long.MIN_VALUE;
    for (int k = 0; k < degree; k++) {
      if (coefficient(k).signum() == -lead.signum()) {
        long ratio = coefficient(k).abs().bitLength() - lead.abs().bitLength() + 1L;
        bound = Math.max(bound, 1 - Math.floorDiv(-ratio, degree - k));
      }
    }
    return bound;
  }

  /** A multiple of the Bernstein coefficients from 0 to 2^bound. */
  private BigInteger[] bernstein(long bound) {
    Watchdog.current().checkMemory((Math.abs(bound) + 4) * degree * degree);
    BigInteger[] binomials = new BigInteger[degree + 1];
    BigInteger lcm = BigInteger.ONE;
    binomials[0] = lcm;
    for (int k = 1; k <= degree; k++) {
      Watchdog.poll();
      BigInteger next = binomials[k - 1].multiply(BigInteger.valueOf(degree - k + 1L));
      binomials[k] = next.divide(BigInteger.valueOf(k));
      lcm = Euclid.lcm(lcm, BigInteger.valueOf(k));
    }
    BigInteger[] scaled = new BigInteger[degree + 1];
    for (int k = 0; k <= degree; k++) {
      Watchdog.poll();
      long shift = bound * (bound < 0 ? k - degree : k);
      scaled[k] = Dyadic.shift(coefficient(k).multiply(lcm.divide(binomials[k])), shift);
    }
    return PascalTriangle.edges(scaled)[0];
  }

  /** Finds all roots, or says that this precision is too low. */
  private boolean bisect(BigInteger[] exact, long bound, long precision) {
    long excess = Arrays.stream(exact).mapToInt(BigInteger::bitLength).max().orElse(0) - precision;
    BigInteger[] cut = new BigInteger[degree + 1];
    Arrays.setAll(cut, k -> Dyadic.shift(exact[k], -excess));
    Interval whole = new Interval(BigInteger.ZERO, bound, cut, 1, false, false);
    if (sign(whole, 0) == 0 || sign(whole, degree) == 0) {
      return false;
    }
    Deque<Interval> waiting = new ArrayDeque<>(List.of(whole));
    while (!waiting.isEmpty()) {
      Interval interval = waiting.pop();
      int changes = signChanges(interval);
      if (changes == 1) {
        isolated(interval.cell, interval.exponent, sign(interval, interval.rootBelow ? 1 : 0));
      } else if (changes > 1 && !split(interval, waiting)) {
        return false;
      }
    }
    return true;
  }

  /** The sign of a coefficient, or 0 if the error hides it. */
  private static int sign(Interval interval, int k) {
    BigInteger value = interval.coefficients[k];
    return value.bitLength() < Long.SIZE - 1 && Math.abs(value.longValue()) <= interval.error
        ? 0
        : value.signum();
  }

  /** The number of changes of sign; more than one if it is not known. */
  private int signChanges(Interval interval) {
    int changes = 0;
    int first = interval.rootBelow ? 1 : 0;
    for (int k = first; k <= degree - (interval.rootAbove ? 1 : 0); k++) {
      if (sign(interval, k) == 0) {
        return 2;
      }
      changes += k > first && sign(interval, k) != sign(interval, k - 1) ? 1 : 0;
    }
    return changes;
  }

  /** De Casteljau's algorithm. */
  private boolean split(Interval interval, Deque<Interval> waiting) {
    BigInteger[][] edges = PascalTriangle.edges(interval.coefficients);
    BigInteger[] left = new BigInteger[degree + 1];
    BigInteger[] right = new BigInteger[degree + 1];
    Arrays.setAll(left, k -> edges[0][k].shiftRight(k));
    Arrays.setAll(right, k -> edges[1][degree - k].shiftRight(degree - k));
    BigInteger cell = interval.cell.shiftLeft(1);
    BigInteger middle = cell.add(BigInteger.ONE);
    long exponent = interval.exponent - 1;
    long error = interval.error + 1;
    boolean hidden = sign(new Interval(middle, exponent, right, error, false, false), 0) == 0;
    if (hidden) {
      Dyadic point = Dyadic.real(side < 0 ? middle.negate() : middle, exponent);
      if (!polynomial.hasRoot(point)) {
        return false;
      }
      roots.add(new Root.Exact(point));
    }
    waiting.push(new Interval(middle, exponent, right, error, hidden, interval.rootAbove));
    waiting.push(new Interval(cell, exponent, left, error, interval.rootBelow, hidden));
    return true;
  }

  private void isolated(BigInteger cell, long exponent, int signNearZero) {
    roots.add(
        new RealRoot(
            polynomial, side < 0 ? cell.not() : cell, exponent, side * signNearZero, 2, 0));
  }
}
