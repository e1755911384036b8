package dev.staircase.samples.bases;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Computes three bases on generated rings, and prints each or its size, with the time taken. */
public final class Bases {
  private static final int SHORT_ENOUGH_TO_PRINT = 10;

  private Bases() {}

  @PolynomialSystem(
      variables = {"x", "y", "z"},
      order = "lex")
  interface Space {}

  @PolynomialSystem(
      variables = {"y", "x"},
      order = "grlex")
  interface Plane {}

  @PolynomialSystem(
      variables = {"a", "b", "c", "d", "e", "f", "g"},
      field = "GF(1073741827)")
  interface Seven {}

  public static void main(String[] args) {
    show("Adams & Loustaunau, Example 1.7.7", Bases::textbook);
    show("A sphere, a paraboloid and a plane", Bases::threeSurfaces);
    show("Cyclic 7", () -> SevenRing.INSTANCE.groebnerBasis(cyclic(SevenRing.INSTANCE)));
  }

  static GroebnerBasis textbook() {
    PlaneRing ring = PlaneRing.INSTANCE;
    Polynomial x = ring.x();
    Polynomial y = ring.y();
    return ring.groebnerBasis(List.of(x.multiply(y).subtract(x), x.pow(2).subtract(y)));
  }

  static GroebnerBasis threeSurfaces() {
    var ring = SpaceRing.INSTANCE;
    var equations = List.of("x^2 + y^2 + z^2 = 1", "x^2 + z^2 = y", "x = z");
    GroebnerBasis basis = ring.groebnerBasis(ring.parseAll(equations));
    return basis;
  }

  /** The sums of the cyclically adjacent products of each length, and the product of all less 1. */
  static List<Polynomial> cyclic(PolynomialRing ring) {
    int n = ring.variables().size();
    List<Polynomial> system = new ArrayList<>();
    for (int length = 1; length < n; length++) {
      Polynomial sum = ring.zero();
      for (int start = 0; start < n; start++) {
        sum = sum.add(adjacentProduct(ring, start, length));
      }
      system.add(sum);
    }
    system.add(adjacentProduct(ring, 0, n).subtract(ring.one()));
    return system;
  }

  private static Polynomial adjacentProduct(PolynomialRing ring, int start, int length) {
    Polynomial product = ring.one();
    for (int i = start; i < start + length; i++) {
      product = product.multiply(ring.variable(i % ring.variables().size()));
    }
    return product;
  }

  private static void show(String title, Supplier<GroebnerBasis> computation) {
    long start = System.nanoTime();
    GroebnerBasis basis = computation.get();
    double millis = (System.nanoTime() - start) / 1e6;
    List<Polynomial> polynomials = basis.polynomials();
    System.out.printf(
        Locale.ROOT,
        "%s, over %s%n  %d polynomials in %.0f ms%n",
        title,
        basis.ring(),
        polynomials.size(),
        millis);
    if (polynomials.size() <= SHORT_ENOUGH_TO_PRINT) {
      polynomials.forEach(f -> System.out.println("    " + f));
    }
  }
}
