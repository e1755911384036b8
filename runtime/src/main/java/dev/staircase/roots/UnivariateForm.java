package dev.staircase.roots;

import static dev.staircase.control.Lists.toList;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Bases;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.Reductions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A rational univariate representation: the solutions are the points x_j = numerators[j](t) /
 * denominator(t) at the roots t of a squarefree polynomial, and there t is the value of the form.
 *
 * @param factors the monic factors of the polynomial, by the multiplicity of their solutions
 * @param denominator the derivative of the polynomial
 */
public record UnivariateForm(
    Terms form,
    Terms polynomial,
    NavigableMap<Integer, Terms> factors,
    Terms denominator,
    List<Terms> numerators,
    boolean proven) {

  public static UnivariateForm of(FiniteQuotient quotient, Settings settings) {
    Ring ring = quotient.ring();
    Ring line = Bases.univariate(ring.field());
    if (!Reductions.exist(ring.field())) {
      throw new LimitExceededException(
          "a univariate representation needs QQ or a prime below 2^63, not " + ring.field());
    }
    if (quotient.size() == 0) {
      List<Terms> units = Collections.nCopies(ring.variableCount() + 1, line.one());
      return decode(ring, units, quotient.basis().proven());
    }
    boolean check = quotient.proves(settings);
    SeparatingForm search = new SeparatingForm();
    List<Terms> encoded =
        new Reductions(quotient, List.of())
            .compute(
                line,
                settings,
                (algebra, target, none) -> search.image(algebra, target),
                lifted -> !check || decode(ring, lifted, false).holdsIn(quotient));
    return decode(ring, encoded, ring.field().isRational() ? check : quotient.basis().proven());
  }

  /** Reads the list that {@link SeparatingForm} describes. */
  private static UnivariateForm decode(Ring ring, List<Terms> encoded, boolean proven) {
    Ring line = Bases.univariate(ring.field());
    int count = ring.variableCount();
    long[] coefficients = SeparatingForm.coefficients(encoded.get(0).exponent(0, 0), count);
    Terms form =
        IntStream.range(0, count)
            .mapToObj(j -> ring.scale(ring.variable(j), Rational.of(coefficients[j])))
            .reduce(ring.zero(), ring::add);
    NavigableMap<Integer, Terms> factors = new TreeMap<>();
    for (int i = 1; i < encoded.size() - count; i += 2) {
      factors.put(encoded.get(i).exponent(0, 0), encoded.get(i + 1));
    }
    Terms polynomial = factors.values().stream().reduce(line::multiply).orElse(line.one());
    Terms lead = line.term(Rational.ONE, polynomial.exponents(0));
    return new UnivariateForm(
        form,
        polynomial,
        factors,
        Substitution.derivative(line, polynomial, 0),
        encoded.stream()
            .skip(encoded.size() - count)
            .map(f -> line.subtract(f, lead))
            .collect(toList()),
        proven);
  }

  /**
   * Whether every solution is one of these points. That is a proof: there are at least as many
   * solutions as modulo the primes, and where none merge, none changes its multiplicity.
   */
  private boolean holdsIn(FiniteQuotient quotient) {
    Ring ring = quotient.ring();
    List<Terms> all = new ArrayList<>(numerators);
    all.add(denominator);
    all.add(polynomial);
    List<Terms> values = new ArrayList<>(quotient.evaluate(all, List.of(form)));
    Terms scale = values.remove(numerators.size());
    for (int j = 0; j < numerators.size(); j++) {
      values.set(j, ring.subtract(quotient.multiply(scale, ring.variable(j)), values.get(j)));
    }
    return values.stream().allMatch(value -> quotient.isNilpotent(value, factors.lastKey()));
  }
}
