package dev.staircase.cli.instance;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Joint;
import dev.staircase.field.Field;
import dev.staircase.polynomial.Ring;
import dev.staircase.scalar.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A system over the rational functions in its parameters.
 *
 * @param divisors what the text divides by, which cancelling may have hidden from the equations
 */
public record WithLetters(Instance instance, List<Polynomial> divisors) {
  /** Nothing unless the equations are polynomials in the unknowns, over QQ or GF(p). */
  public static Optional<WithLetters> of(SystemText text, SystemDefinition system) {
    if (system.parameters().isEmpty() || system.field().isExtension()) {
      return Optional.empty();
    }
    FunctionField.checkCount(system.parameters().size());
    Field field = new FunctionField(system.field(), system.parameters());
    PolynomialRing ring = PolynomialRing.of(system.variables(), system.order(), field);
    Ring core = Ring.of(ring.variables(), ring.order(), field);
    if (system.modelToLower().isEmpty()) {
      Ring flat = new Joint(core).flat();
      List<Polynomial> equations =
          Expansion.equations(system, flat).stream()
              .map(f -> Expansion.converted(ring, flat, f))
              .toList();
      return Optional.of(new WithLetters(new Instance(ring, equations), List.of()));
    }
    List<Scalar> divisors = new ArrayList<>();
    return text.overLetters(field, divisors::add)
        .map(
            lettered ->
                new WithLetters(
                    Instance.of(lettered, List.of()),
                    divisors.stream()
                        .distinct()
                        .map(it -> Expansion.polynomial(ring, core.constant(it)))
                        .toList()));
  }

  /** Those of the instance's basis, and that no divisor is zero. */
  public List<Polynomial> conditions(GroebnerBasis basis, GroebnerOptions options) {
    return Stream.concat(
            Stream.of(basis),
            divisors.stream().map(it -> basis.ring().groebnerBasis(List.of(it), options)))
        .flatMap(it -> it.conditions(options).stream())
        .distinct()
        .toList();
  }
}
