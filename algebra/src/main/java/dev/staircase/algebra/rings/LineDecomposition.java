package dev.staircase.algebra.rings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Primary decomposition in R[x]. By Lazard's theorem the ideal is g J, where J lies in finitely
 * many maximal ideals: those over some (a_i, h_i). The other components are the factors of g.
 */
final class LineDecomposition {
  private LineDecomposition() {}

  static <E> List<RingComponent<E>> of(RingIdeal<E> ideal) {
    PolynomialAlgebra<E> algebra = ideal.algebra();
    LazardStructure<E> lazard = ideal.lazardStructure();
    RingPolynomial<E> g = lazard.gcd();
    if (g.isZero()) {
      return List.of(new RingComponent<>(ideal.byBasis(), ideal.byBasis(), false));
    }
    List<RingComponent<E>> components = new ArrayList<>();
    for (RingIdeal<E> prime : algebra.ideal(List.of(g)).minimalPrimes()) {
      RingPolynomial<E> power = largestPowerIn(g, prime.generators().get(0));
      components.add(new RingComponent<>(algebra.ideal(List.of(power)), prime, false));
    }
    RingIdeal<E> points = ideal.quotient(g);
    IntStream.range(1, lazard.a().size())
        .mapToObj(
            i -> algebra.ideal(List.of(algebra.constant(lazard.a().get(i)), lazard.h().get(i))))
        .flatMap(layer -> layer.minimalPrimes().stream())
        .distinct()
        .forEach(maximal -> components.add(componentAt(maximal, ideal, points, g)));
    return List.copyOf(components);
  }

  private static <E> RingPolynomial<E> largestPowerIn(
      RingPolynomial<E> g, RingPolynomial<E> prime) {
    RingPolynomial<E> power = g.algebra().one();
    for (Optional<RingPolynomial<E>> rest = LazardStructure.exactQuotient(g, prime);
        rest.isPresent();
        rest = LazardStructure.exactQuotient(rest.get(), prime)) {
      power = power.multiply(prime);
    }
    return power;
  }

  /**
   * Adding high powers of the generators of a maximal ideal removes all other components. Squaring
   * them does the work of Hensel's lifting.
   */
  private static <E> RingComponent<E> componentAt(
      RingIdeal<E> maximal, RingIdeal<E> ideal, RingIdeal<E> points, RingPolynomial<E> g) {
    // By Nakayama's lemma, once a squaring changes nothing no later one does.
    RingIdeal<E> powers = maximal;
    while (!points.add(squares(powers, points)).contains(powers)) {
      powers = squares(powers, points);
    }
    RingIdeal<E> local = points.add(powers);
    if (!maximal.contains(g)) {
      return new RingComponent<>(local.byBasis(), maximal, false);
    }
    // An embedded component must cut (g) down to g times the component of J.
    powers = maximal;
    while (!local.contains(ideal.add(powers).quotient(g))) {
      powers = squares(powers, ideal);
    }
    return new RingComponent<>(ideal.add(powers).byBasis(), maximal, true);
  }

  private static <E> RingIdeal<E> squares(RingIdeal<E> ideal, RingIdeal<E> modulus) {
    return ideal
        .algebra()
        .ideal(ideal.generators().stream().map(f -> modulus.normalForm(f.pow(2))).toList());
  }
}
