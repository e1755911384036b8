package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.engine.ReducedBasis;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.extension.Joint;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.Presentation;
import dev.staircase.roots.ExtensionPoints;
import dev.staircase.roots.Point;
import dev.staircase.roots.PrimeFieldPoints;
import dev.staircase.roots.RealPoints;
import dev.staircase.roots.UnivariateForm;
import dev.staircase.scalar.AlgebraicField;
import java.util.List;
import java.util.stream.Stream;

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
    UnivariateForm parametrization = parametrization();
    List<Point> points = RealPoints.of(quotient(), parametrization);
    DistinctDigits printer = new DistinctDigits(points);
    return new RealSolutions(
        points.stream().map(it -> new RealPoint(it, printer)).collect(toList()),
        null,
        parametrization.proven());
  }

  Solutions<ComplexPoint> complex() {
    if (ring.field() instanceof AlgebraicField field && field.isGaussian()) {
      return gaussian();
    }
    requireRationals("complex");
    if (!ideal.isFinite()) {
      return infinite();
    }
    UnivariateForm parametrization = parametrization();
    List<Point> points = Point.complex(parametrization);
    return new Solutions<>(complexPoints(points), null, parametrization.proven());
  }

  private List<ComplexPoint> complexPoints(List<Point> points) {
    return points.stream()
        .map(it -> new ComplexPoint(it, ring.variables().size()))
        .collect(toList());
  }

  /** With the letter as a last variable, the solutions are those at which it is i and not -i. */
  private Solutions<ComplexPoint> gaussian() {
    if (!ideal.isFinite()) {
      return infinite();
    }
    Joint joint = new Joint(quotient().ring());
    List<Terms> basis = ideal.basis().polynomials();
    boolean isUnit = ideal.dimension() < 0;
    ReducedBasis flat =
        new ReducedBasis(
            isUnit ? List.of(joint.flat().one()) : joint.flatten(basis), ideal.basis().proven());
    UnivariateForm parametrization =
        UnivariateForm.of(new FiniteQuotient(joint.flat(), flat), settings);
    int imaginary = 2 * ring.variables().size() + 1;
    return new Solutions<>(
        complexPoints(
            Point.complex(parametrization).stream()
                .filter(it -> it.parts()[imaginary] > 0)
                .collect(toList())),
        null,
        parametrization.proven());
  }

  Solutions<List<Polynomial>> inFiniteField() {
    if (!ring.field().isFinite()) {
      throw new UndefinedOperationException(ring.field() + " is not a finite field" + advice());
    }
    if (!ideal.isFinite()) {
      return infinite();
    }
    Stream<List<Polynomial>> points =
        ring.field().isExtension()
            ? ExtensionPoints.of(lex(), lexBasis()).stream()
                .map(
                    point ->
                        point.stream()
                            .map(it -> ring.wrap(ring.core().constant(it)))
                            .collect(toList()))
            : inPrimeField().points().stream()
                .map(point -> point.stream().map(ring::constant).collect(toList()));
    return new Solutions<>(points.collect(toList()), null, ideal.basis().proven());
  }

  private Ring lex() {
    return Ring.of(
        ring.variables(), MonomialOrder.of(Kind.LEX, ring.variables().size()), ring.field());
  }

  private List<Terms> lexBasis() {
    return ideal.in(lex(), settings).basis().polynomials();
  }

  /** How to get at the solutions over this field. */
  private String advice() {
    Field field = ring.field();
    if (field.isRational()) {
      return "; ask for realSolutions() or complexSolutions()";
    }
    if (field.isFinite()) {
      return "; ask for finiteFieldSolutions()";
    }
    return field instanceof AlgebraicField
        ? "; convert the system to a ring over QQ in which "
            + field.letters().get(0)
            + " is a variable, and add its polynomial"
        : "; give the letters values with Polynomial.specialize";
  }

  private void refuseExtension(String what) {
    if (ring.field().isExtension()) {
      throw new UndefinedOperationException(what + " not offered over " + ring.field() + advice());
    }
  }

  Solutions<List<Rational>> inPrimeField() {
    refuseExtension("solutions in a prime field are");
    if (ring.field().isRational()) {
      throw new UndefinedOperationException(
          "a system over QQ has no solutions in a prime field; ask for realSolutions(), or convert"
              + " it to a ring over GF(p)");
    }
    if (!ideal.isFinite()) {
      return infinite();
    }

    return new Solutions<>(PrimeFieldPoints.of(lex(), lexBasis()), null, ideal.basis().proven());
  }

  UnivariateRepresentation representation() {
    refuseExtension("a univariate representation is");
    return new UnivariateRepresentation(ring, quotient().ring(), parametrization());
  }

  private FiniteQuotient quotient() {
    return ideal.quotient("univariate representation");
  }

  private UnivariateForm parametrization() {
    return UnivariateForm.of(quotient(), settings);
  }

  private <P> Solutions<P> infinite() {
    return new Solutions<>(List.of(), ideal.describeInfinity(), ideal.basis().proven());
  }

  private void requireRationals(String kind) {
    refuseExtension(kind + " solutions are");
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
