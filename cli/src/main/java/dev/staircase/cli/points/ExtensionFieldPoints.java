package dev.staircase.cli.points;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.scalar.AlgebraicField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The points in GF(p^k) of a system of any dimension: each free variable takes every value. */
public final class ExtensionFieldPoints {
  private final PolynomialRing ring;
  private final PolynomialRing digits;
  private final GroebnerOptions options;
  private final BigInteger prime;
  private final BigInteger size;
  private final Map<List<BigInteger>, List<String>> points =
      new TreeMap<>(ExtensionFieldPoints::compare);
  private int searches;

  private ExtensionFieldPoints(PolynomialRing ring, GroebnerOptions options) {
    this.ring = ring;
    this.options = options;
    digits = PolynomialRing.of(ring.field().letters(), "lex", ring.field().primeField().toString());
    prime = ring.field().characteristic();
    size = prime.pow(((AlgebraicField) ring.field()).degree());
  }

  /**
   * Printed, in lexicographic order of their digits.
   *
   * @throws LimitExceededException if there are too many, or too many values to try
   */
  public static List<List<String>> of(GroebnerBasis basis, GroebnerOptions options) {
    ExtensionFieldPoints search = new ExtensionFieldPoints(basis.ring(), options);
    search.solve(basis);
    return List.copyOf(search.points.values());
  }

  private void solve(GroebnerBasis basis) {
    if (basis.hasFinitelyManySolutions()) {
      basis.finiteFieldSolutions(options).points().forEach(this::add);
      return;
    }
    if (size.pow(basis.dimension()).compareTo(BigInteger.valueOf(Budget.MOST_POINTS)) > 0) {
      throw tooManyValues();
    }
    Polynomial free = ring.variable(basis.independentVariables().get(0));
    for (int code = 0; code < size.intValue(); code++) {
      if (++searches > 2 * Budget.MOST_POINTS) {
        throw tooManyValues();
      }
      List<Polynomial> equations = new ArrayList<>(List.of(free.subtract(element(code))));
      equations.addAll(basis.polynomials());
      solve(ring.groebnerBasis(equations, options.withListener(progress -> {})));
    }
  }

  private static LimitExceededException tooManyValues() {
    return new LimitExceededException(
        String.format(
            Locale.ROOT, "the free variables take more than %,d values", Budget.MOST_POINTS));
  }

  private Polynomial element(int code) {
    PolynomialBuilder sum = digits.builder();
    for (int exponent = 0, rest = code; rest > 0; exponent++, rest /= prime.intValue()) {
      sum.add(Rational.of(rest % prime.intValue()), exponent);
    }
    return ring.convert(sum.build());
  }

  private void add(List<Polynomial> point) {
    List<Polynomial> values = point.stream().map(digits::convert).toList();
    points.put(
        values.stream().map(this::code).toList(),
        values.stream().map(Polynomial::toString).toList());
    if (points.size() > Budget.MOST_POINTS) {
      throw Budget.tooManyPoints();
    }
  }

  private BigInteger code(Polynomial value) {
    return IntStream.range(0, value.termCount())
        .mapToObj(
            term ->
                value.coefficient(term).numerator().multiply(prime.pow(value.exponents(term)[0])))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int compare(List<BigInteger> a, List<BigInteger> b) {
    return Arrays.compare(a.toArray(BigInteger[]::new), b.toArray(BigInteger[]::new));
  }
}
