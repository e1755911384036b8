package dev.staircase.compiler.irrational;

import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Ball;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Encloses the solutions of a shape form. A polynomial of degree n has a root within n of Newton's
 * steps of any point, so n such discs that are disjoint hold one root each, and a disc whose centre
 * is real holds a real one.
 */
final class Isolation {
  /** A solution, and its value of t. */
  record Solution(Box t, List<Box> coordinates) {
    boolean isReal() {
      return t.im().isZero();
    }

    boolean meets(Solution other) {
      return t.subtract(other.t).mayBeZero();
    }

    int accuracy() {
      return coordinates.stream().mapToInt(Box::accuracy).min().orElseThrow();
    }
  }

  private static final PolynomialRing LINE = PolynomialRing.of(List.of("t"), "lex", "QQ");
  private static final int MOST_STEPS = 40;
  private static final int FIRST_DIGITS = 20;

  private final TwinField field;
  private final List<Ball> polynomial;
  private final List<Ball> slope;

  private Isolation(TwinField field, List<Twin> coefficients) {
    this.field = field;
    polynomial = balls(coefficients);
    slope =
        IntStream.range(1, polynomial.size())
            .mapToObj(k -> polynomial.get(k).multiply(Ball.of(k, field.bits)))
            .toList();
  }

  static List<Solution> of(TwinField field, ShapeForm form) {
    List<Box> roots = new Isolation(field, form.polynomial()).roots();
    List<List<Box>> columns = new ArrayList<>();
    for (int v = 0; v < form.coordinates().size(); v++) {
      List<Ball> coordinate = balls(form.coordinates().get(v));
      List<Box> values = roots.stream().map(t -> t.valueOf(coordinate)).toList();
      long zeros = values.stream().filter(Box::mayBeZero).count();
      field.refuteUnless(zeros >= form.zeros().get(v));
      field.confirm(zeros == form.zeros().get(v));
      columns.add(values.stream().map(it -> it.mayBeZero() ? Box.ZERO : it).toList());
    }
    return IntStream.range(0, roots.size())
        .mapToObj(i -> new Solution(roots.get(i), columns.stream().map(it -> it.get(i)).toList()))
        .toList();
  }

  private static List<Ball> balls(List<Twin> coefficients) {
    return coefficients.stream().map(Twin::ball).toList();
  }

  private List<Box> roots() {
    int mostDigits = field.bits / 3;
    for (int digits = FIRST_DIGITS; ; digits = Math.min(4 * digits, mostDigits)) {
      List<Box> roots = guesses(digits).stream().flatMap(it -> disc(it).stream()).toList();
      boolean areIsolated = roots.size() == slope.size() && areDisjoint(roots);
      if (areIsolated || digits == mostDigits) {
        field.confirm(areIsolated);
        return roots;
      }
    }
  }

  /**
   * The roots of the polynomial whose coefficients are rounded to so many digits, and some more.
   */
  private List<Box> guesses(int digits) {
    if (slope.size() == 1) {
      return List.of(Box.ZERO);
    }
    PolynomialBuilder rounded = LINE.builder();
    for (int k = 0; k < polynomial.size(); k++) {
      rounded.add(Rational.of(polynomial.get(k).toBigDecimal(digits + slope.size())), k);
    }
    return LINE.groebnerBasis(List.of(rounded.build())).complexSolutions().points().stream()
        .map(root -> root.toBigDecimals(digits))
        .map(parts -> new Box(Ball.of(parts.get(0), field.bits), Ball.of(parts.get(1), field.bits)))
        .toList();
  }

  /** Takes Newton's steps until they are lost in rounding. */
  private Optional<Box> disc(Box guess) {
    Box next = guess;
    for (int steps = 0; ; steps++) {
      Box centre = new Box(next.re().middle(field.bits), next.im().middle(field.bits));
      Optional<Box> step = centre.valueOf(polynomial).divide(centre.valueOf(slope));
      if (step.isEmpty() || step.get().mayBeZero() || steps == MOST_STEPS) {
        return step.map(it -> around(centre, it));
      }
      next = centre.subtract(step.get());
    }
  }

  /** A box that is not real but meets the real axis is not isolated from its mirror image. */
  private Box around(Box centre, Box step) {
    Ball radius =
        step.re().hull().add(step.im().hull()).multiply(Ball.of(slope.size(), field.bits));
    return new Box(
        centre.re().add(radius), centre.im().isZero() ? Ball.ZERO : centre.im().add(radius));
  }

  /** A real box stands for its whole disc. */
  private static boolean areDisjoint(List<Box> roots) {
    List<Box> whole =
        roots.stream()
            .map(it -> it.im().isZero() ? new Box(it.re(), it.re().error()) : it)
            .toList();
    for (int i = 0; i < whole.size(); i++) {
      Box root = whole.get(i);
      if ((!roots.get(i).im().isZero() && root.im().mayBeZero())
          || whole.subList(0, i).stream().anyMatch(other -> other.subtract(root).mayBeZero())) {
        return false;
      }
    }
    return true;
  }
}
