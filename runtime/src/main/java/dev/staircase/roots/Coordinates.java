package dev.staircase.roots;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lazy;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Evaluates a representation over QQ at its roots, to any relative accuracy. Safe to share. */
final class Coordinates {
  private final UnivariateForm parametrization;
  private final IntegerPolynomial denominator;
  private final List<IntegerPolynomial> numerators;

  /** For each coordinate, the polynomial of the roots at which it is not zero. */
  private final List<Supplier<IntegerPolynomial>> supports;

  Coordinates(UnivariateForm parametrization) {
    this.parametrization = parametrization;
    denominator = IntegerPolynomial.numeratorOf(parametrization.denominator());
    numerators =
        parametrization.numerators().stream().map(IntegerPolynomial::numeratorOf).collect(toList());
    supports = parametrization.numerators().stream().map(this::support).collect(toList());
  }

  private Supplier<IntegerPolynomial> support(Terms numerator) {
    return new Lazy<>(
        () ->
            IntegerPolynomial.numeratorOf(
                IntegerPolynomial.coprimePart(parametrization.polynomial(), numerator)));
  }

  /** The points at the roots that the search finds of each factor, and at the root zero. */
  List<Point> points(Function<IntegerPolynomial, List<Root>> search, int bits) {
    List<Point> points = new ArrayList<>();
    parametrization
        .factors()
        .forEach(
            (multiplicity, factor) -> {
              IntegerPolynomial f = IntegerPolynomial.numeratorOf(factor);
              List<Root> roots = new ArrayList<>(search.apply(f.withoutZero()));
              if (f.coefficient(0).signum() == 0) {
                roots.add(new Root.Exact(Dyadic.ZERO));
              }
              int loss = 0;
              for (Root root : roots) {
                points.add(at(root, multiplicity, bits, loss));
                loss = points.get(points.size() - 1).loss() * 7 / 8;
              }
            });
    return points;
  }

  /** The point at a root, given a guess at how many bits will cancel. */
  Point at(Root start, int multiplicity, int bits, int loss) {
    int wanted = bits + 4;
    Dyadic[] values = new Dyadic[numerators.size()];
    Root root = start;
    for (int precision = wanted + loss + IntegerPolynomial.LEAST_PRECISION; ; ) {
      root = root.refined(precision);
      Ball below = denominator.evaluate(root.centre(), precision);
      int next = below.accuracy() < wanted ? below.nextPrecision(precision, wanted + 16) : 0;
      for (int j = 0; j < values.length && below.accuracy() >= wanted; j++) {
        if (values[j] == null) {
          Ball above = numerators.get(j).evaluate(root.centre(), precision);
          if (above.accuracy() >= wanted) {
            values[j] = quotient(j, above.centre(), below.centre(), wanted);
          } else if (above.accuracy() < 1 && vanishes(j, root, precision)) {
            values[j] = Dyadic.ZERO;
          } else {
            next = Math.max(next, above.nextPrecision(precision, wanted));
          }
        }
      }
      if (next == 0) {
        return new Point(this, root, multiplicity, List.of(values), bits, precision - wanted);
      }
      precision = next;
    }
  }

  /** Whether the root is surely none of those at which the coordinate is not zero. */
  private boolean vanishes(int j, Root root, int precision) {
    return supports.get(j).get().evaluate(root.centre(), precision).accuracy() >= 1;
  }

  private Dyadic quotient(int j, Dyadic above, Dyadic below, int bits) {
    return above
        .multiply(Dyadic.real(parametrization.denominator().denominator(), 0))
        .divide(
            below.multiply(Dyadic.real(parametrization.numerators().get(j).denominator(), 0)),
            bits);
  }
}
