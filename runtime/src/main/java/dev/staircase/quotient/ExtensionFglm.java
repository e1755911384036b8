package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.engine.ReducedBasis;
import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Joint;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.modular.FunctionFieldLifting;
import dev.staircase.modular.Specialized;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.SmallField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The relations among elements of a finite quotient over an extension. */
final class ExtensionFglm {
  /** A flat quotient is this many times as large at most, and still gains by its dense matrices. */
  private static final int MAX_FLAT_DEGREE = 6;

  private ExtensionFglm() {}

  /** The elements are normal forms. The check is that of {@link FiniteQuotient#relations}. */
  static List<Terms> relations(
      FiniteQuotient quotient,
      Ring target,
      List<Terms> elements,
      Settings settings,
      boolean check) {
    Field field = target.field();
    if (field instanceof AlgebraicField algebraic
        && !(field instanceof SmallField)
        && (!field.isFinite() || algebraic.degree() <= MAX_FLAT_DEGREE)) {
      return inFlatRing(quotient, target, elements, settings, check);
    }
    Optional<List<Terms>> lifted =
        field instanceof FunctionField
            ? interpolated(quotient, target, elements, settings)
            : Optional.empty();
    return lifted
        .filter(it -> !check || quotient.evaluate(it, elements).stream().allMatch(Terms::isZero))
        .orElseGet(() -> new ExactFglm(quotient, target, elements).basis());
  }

  /**
   * With its modulus, the basis is a reduced one of the flat ring, and the letter one more element.
   */
  private static List<Terms> inFlatRing(
      FiniteQuotient quotient,
      Ring target,
      List<Terms> elements,
      Settings settings,
      boolean check) {
    Joint from = new Joint(quotient.ring());
    Joint to = new Joint(target);
    ReducedBasis basis =
        new ReducedBasis(from.flatten(quotient.basis().polynomials()), quotient.basis().proven());
    List<Terms> flat =
        new ArrayList<>(elements.stream().map(f -> from.cleared(f).numerator()).collect(toList()));
    flat.add(from.flat().variable(quotient.ring().variableCount()));
    List<Terms> relations =
        new FiniteQuotient(from.flat(), basis).relations(to.flat(), flat, settings, check);
    return to.minimal(relations).stream().map(to::gather).collect(toList());
  }

  private static Optional<List<Terms>> interpolated(
      FiniteQuotient quotient, Ring target, List<Terms> elements, Settings settings) {
    List<Terms> basis = quotient.basis().polynomials();
    Specialized atPoint =
        (field, image, worker) ->
            new FiniteQuotient(
                    over(field, quotient.ring()),
                    new ReducedBasis(image.subList(0, basis.size()), true))
                .relations(
                    over(field, target),
                    image.subList(basis.size(), image.size()),
                    Settings.plain(),
                    false);
    List<Terms> input = Stream.concat(basis.stream(), elements.stream()).collect(toList());
    return new FunctionFieldLifting(quotient.ring(), input, target, () -> atPoint, settings).lift();
  }

  private static Ring over(Field field, Ring ring) {
    return Ring.of(ring.variables(), ring.order(), field);
  }
}
