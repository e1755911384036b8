package dev.staircase;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.Presentation;
import dev.staircase.roots.Parametrisation;
import dev.staircase.roots.Point;
import dev.staircase.roots.PrimeFieldPoints;
import dev.staircase.roots.RealPoints;
import java.util.List;

/** One request for the solutions of a system. */
final class Solving {
  private final PolynomialRing ring;
  private final Presentation ideal;
  private final Settings settings;

  Solving(PolynomialRing ring, Presentation ideal, GroebnerOptions options) {
    this.ring = ring;
    settings = ideal.settings(options.newSettings());
    this.ideal = ideal.cheapest(settings);
  }

  RealSolutions real() {
    requireRationals("real");
    if (!ideal.isFinite()) {
      return new RealSolutions(List.of(), ideal.describeInfinity(), ideal.basis().proven());
    }
    Parametrisation parametrisation = parametrisation();
    List<Point> points = RealPoints.of(quotient(), parametrisation);
    DistinctDigits printer = new DistinctDigits(points);
    return new RealSolutions(
        points.stream().map(it -> new RealPoint(it, printer)).toList(),
        null,
        parametrisation.proven());
  }

  Solutions<ComplexPoint> complex() {
    requireRationals("complex");
    if (!ideal.isFinite()) {
      return infinite();
    }
    Parametrisation parametrisation = parametrisation();
    List<Point> points = Point.complex(parametrisation);
    return new Solutions<>(
        points.stream().map(ComplexPoint::new).toList(), null, parametrisation.proven());
  }

  Solutions<List<Rational>> inPrimeField() {
    if (ring.field().isRational()) {
      throw new UndefinedOperationException(
          "a system over QQ has no solutions in a prime field; ask for realSolutions(), or convert"
              + " it to a ring over GF(p)");
    }
    if (!ideal.isFinite()) {
      return infinite();
    }
    MonomialOrder order = MonomialOrder.of(Kind.LEX, ring.variables().size());
    Ring lex = Ring.of(ring.variables(), order, ring.field());
    return new Solutions<>(
        PrimeFieldPoints.of(lex, ideal.in(lex, settings).basis().polynomials()),
        null,
        ideal.basis().proven());
  }

  UnivariateRepresentation representation() {
    return new UnivariateRepresentation(ring, quotient().ring(), parametrisation());
  }

  private FiniteQuotient quotient() {
    return ideal.quotient("univariate representation");
  }

  private Parametrisation parametrisation() {
    return Parametrisation.of(quotient(), settings);
  }

  private <P> Solutions<P> infinite() {
    return new Solutions<>(List.of(), ideal.describeInfinity(), ideal.basis().proven());
  }

  private void requireRationals(String kind) {
    if (!ring.field().isRational()) {
      throw new UndefinedOperationException(
          "a system over "
              + ring.field()
              + " has no "
              + kind
              + " solutions; ask for primeFieldSolutions(), or declare it over QQ");
    }
  }
}
