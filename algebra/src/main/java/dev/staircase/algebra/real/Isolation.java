package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whether a point of a finite stratum is a piece of the set by itself. Within a ball around it in
 * which the distance from it has no other critical point, the set is that point alone, or it meets
 * every sphere around the point.
 */
final class Isolation {
  private final Stratification strata;
  private final IdealArithmetic algebra;
  private final PolynomialRing ring;
  private final Map<Stratum, Ball> balls = new HashMap<>();

  /**
   * The distance is a sum of squares with arbitrary weights, and with the square of a form added.
   */
  private record Ball(List<Rational> weights, List<Rational> form, BigDecimal squaredRadius) {
    Polynomial distance(List<Polynomial> offsets) {
      Polynomial sum = offsets.get(0).ring().zero();
      Polynomial combination = sum;
      for (int j = 0; j < offsets.size(); j++) {
        sum = sum.add(offsets.get(j).pow(2).multiply(weights.get(j)));
        combination = combination.add(offsets.get(j).multiply(form.get(j)));
      }
      return sum.add(combination.pow(2));
    }
  }

  Isolation(Stratification strata) {
    this.strata = strata;
    algebra = strata.algebra;
    ring = algebra.ring();
  }

  /** Takes a point of the set, and the finite stratum that holds it. */
  boolean isIsolated(AlgebraicPoint point, Stratum own) {

    List<Stratum> around =
        strata.all().stream()
            .filter(it -> it.dimension > 0 && IdealArithmetic.containsAll(own.prime, it.equations))
            .toList();
    if (around.isEmpty()) {
      return true;
    }
    for (Stratum stratum : around) {
      if (strata.walls(stratum).stream().noneMatch(own.prime::contains)
          && !IdealArithmetic.containsAll(own.prime, stratum.minors(ring.variables()))) {
        return false;
      }
    }
    Ball ball =
        balls.computeIfAbsent(
            own, it -> CriticalPoints.generically(attempt -> quietBall(it, attempt)));
    Polynomial sphere = sphere(point, ball);
    return Samples.of(
            new Stratification(
                algebra,
                AuxiliaryRing.concat(strata.equations(), List.of(sphere)),
                strata.conditions.stream().filter(it -> !it.isStrict()).toList()))
        .isEmpty();
  }

  /** Around each real point of a finite stratum, whose coordinates are further helpers. */
  private Ball quietBall(Stratum centres, int attempt) {
    int count = ring.variables().size();
    List<Rational> numbers = CriticalPoints.arbitrary(2 * count, attempt);
    Ball unit =
        new Ball(
            numbers.subList(0, count).stream().map(it -> it.abs().add(Rational.ONE)).toList(),
            numbers.subList(count, 2 * count),
            BigDecimal.ONE);
    BigDecimal least = BigDecimal.ONE;
    for (Stratum stratum : strata.all()) {
      CriticalPoints system = new CriticalPoints(algebra, stratum, count + 1);
      List<Polynomial> centre = IntStream.range(0, count).mapToObj(system::helper).toList();
      centres.equations.forEach(f -> system.require(f.compose(system.ring(), centre)));
      Polynomial distance =
          unit.distance(
              IntStream.range(0, count)
                  .mapToObj(
                      j -> system.ring().variable(ring.variables().get(j)).subtract(centre.get(j)))
                  .toList());
      system.require(distance.multiply(system.helper(count)).subtract(system.ring().one()));
      system.withGradient(
          stratum, ring.variables(), ring.variables().stream().map(distance::derivative).toList());
      for (AlgebraicPoint critical : system.points(count)) {
        least = least.min(leastSize(critical, distance));
      }
    }
    return new Ball(unit.weights, unit.form, least);
  }

  /** A positive number below the size of a value that is not zero. */
  private static BigDecimal leastSize(AlgebraicPoint point, Polynomial f) {
    for (int digits = Interval.FIRST_DIGITS; ; digits *= 2) {
      Interval value = point.within(f, digits);
      if (value.signum() != 0) {
        return value.low().abs().min(value.high().abs());
      }
    }
  }

  /**
   * A sphere with a rational centre that goes around the point, within the ball and the strict
   * conditions.
   */
  private Polynomial sphere(AlgebraicPoint point, Ball ball) {
    BigDecimal size =
        point.toBigDecimals(3).stream()
            .map(BigDecimal::abs)
            .reduce(BigDecimal.valueOf(2), BigDecimal::add);
    BigDecimal reach = ball.squaredRadius.sqrt(MathContext.DECIMAL32);
    for (Condition condition : strata.conditions) {
      if (condition.isStrict() && !condition.value().isConstant()) {
        reach =
            reach.min(
                leastSize(point, condition.value())
                    .divide(steepest(condition.value(), size), MathContext.DECIMAL32));
      }
    }
    // The radius is a power of ten, at most a quarter of that reach.
    BigDecimal quarter = reach.multiply(new BigDecimal("0.25"));
    int scale = quarter.scale() - quarter.precision() + 1;
    // A unit in the last place of the centre is then far less than the radius, whatever the
    // weights.
    int places = scale + 2 + Integer.toString(ring.variables().size()).length();
    List<BigDecimal> centre = point.toBigDecimals(places + size.precision() - size.scale() + 2);
    List<Polynomial> offsets =
        IntStream.range(0, centre.size())
            .mapToObj(
                j ->
                    ring.variable(j)
                        .subtract(
                            ring.constant(
                                Rational.of(
                                    centre.get(j).setScale(places, RoundingMode.HALF_EVEN)))))
            .toList();
    return ball.distance(offsets)
        .subtract(ring.constant(Rational.of(BigDecimal.ONE.movePointLeft(2 * scale))));
  }

  /** A bound on the slope of f where no coordinate exceeds a size, which is at least 1. */
  private static BigDecimal steepest(Polynomial f, BigDecimal size) {
    Rational sum =
        IntStream.range(0, f.termCount())
            .mapToObj(term -> f.coefficient(term).abs())
            .reduce(Rational.ZERO, Rational::add);
    return sum.toBigDecimal(MathContext.DECIMAL32)
        .multiply(BigDecimal.valueOf(f.degree()))
        .multiply(size.pow((int) f.degree() - 1, MathContext.DECIMAL32));
  }
}
