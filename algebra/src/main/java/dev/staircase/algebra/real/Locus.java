package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The finitely many solutions of a basis, and the exact values that polynomials take there. */
final class Locus {
  private final GroebnerBasis basis;
  private final Computation computation;
  private final Map<Polynomial, List<RealNumber>> values = new ConcurrentHashMap<>();

  private Locus(GroebnerBasis basis, Computation computation) {
    this.basis = basis;
    this.computation = computation;
  }

  /**
   * The real ones, of which the variables of a ring are the coordinates. Any others are helpers.
   */
  static List<AlgebraicPoint> points(
      GroebnerBasis basis, PolynomialRing ring, Computation computation) {
    Locus locus = new Locus(basis, computation);
    List<RealPoint> roots = computation.realPoints(basis);
    return IntStream.range(0, roots.size())
        .mapToObj(i -> new AlgebraicPoint(ring, locus, roots.get(i), i))
        .toList();
  }

  GroebnerBasis basis() {
    return basis;
  }

  /** They include those at the real solutions. */
  List<RealNumber> valuesOf(Polynomial f) {
    return values.computeIfAbsent(
        basis.normalForm(f),
        reduced ->
            reduced.isConstant()
                ? List.of(
                    RealNumber.of(reduced.isZero() ? Rational.ZERO : reduced.leadingCoefficient()))
                : RealNumber.rootsOf(
                    computation.minimalPolynomial(basis, reduced, "t"), computation));
  }
}
