package dev.staircase.algebra.rings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists of polynomials as vectors. */
final class Vectors {
  private Vectors() {}

  /** The span as an ideal: linear forms in new variables, and all products of two of those. */
  static <E> RingIdeal<E> span(
      PolynomialAlgebra<E> algebra, List<List<RingPolynomial<E>>> vectors, int length) {
    List<String> units = IntStream.range(0, length).mapToObj(i -> "e" + i).toList();
    PolynomialAlgebra<E> larger =
        PolynomialAlgebra.of(
            algebra.coefficients(),
            Stream.concat(units.stream(), algebra.variables().stream()).toList(),
            "grevlex");
    List<RingPolynomial<E>> generators = new ArrayList<>();
    units.forEach(a -> units.forEach(b -> generators.add(larger.parse(a + "*" + b))));
    for (List<RingPolynomial<E>> vector : vectors) {
      List<String> entries = vector.stream().map(RingPolynomial::toString).toList();
      generators.add(dot(larger.parseAll(entries), larger.parseAll(units)));
    }
    return larger.ideal(generators);
  }

  static <E> RingPolynomial<E> dot(List<RingPolynomial<E>> a, List<RingPolynomial<E>> b) {
    return IntStream.range(0, b.size())
        .mapToObj(i -> a.get(i).multiply(b.get(i)))
        .reduce(RingPolynomial::add)
        .orElseThrow();
  }
}
