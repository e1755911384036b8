package dev.staircase.compiler.system;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.extension.Joint;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.text.Expander;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.SizeEstimate;
import java.util.List;

/** Multiplies the equations of a system out into the polynomials of a ring. */
public final class Expansion {
  private final SizeEstimate estimate;
  private final Expander expander;

  private Expansion(Ring ring) {
    estimate = new SizeEstimate(ring.variables(), ring.field());
    expander = new Expander(ring);
  }

  /** The equations in a ring that has all variables and parameters of the system, by name. */
  public static List<Terms> equations(SystemDefinition system, Ring ring) {
    return new Expansion(ring).equations(system);
  }

  /** The equations in a ring of the variables, for one value of each parameter. */
  public static List<Terms> equations(SystemDefinition system, Ring ring, List<Rational> values) {
    List<String> parameters = system.parameters();
    if (values.size() != parameters.size()) {
      throw new InvalidArgumentException(
          "expected a value for each of " + parameters + ", but got " + values.size());
    }
    Expansion expansion = new Expansion(ring);
    for (int i = 0; i < values.size(); i++) {
      Constant value = new Constant(values.get(i));
      expansion.estimate.define(parameters.get(i), value);
      expansion.expander.define(parameters.get(i), value);
    }
    return expansion.equations(system);
  }

  private List<Terms> equations(SystemDefinition system) {
    admit(system, estimate);
    system.definitions().forEach(it -> expander.define(it.name(), it.value()));
    return system.equations().stream().map(this::polynomial).toList();
  }

  private Terms polynomial(SystemDefinition.Equation equation) {
    try {
      return expander.polynomial(equation.value());
    } catch (LimitExceededException e) {
      throw Snippet.causedBy(e, equation.source().error(String.valueOf(e.getMessage())));
    }
  }

  /** Refuses, on the piece at fault, a system that is too large to expand. */
  static void admit(SystemDefinition system, SizeEstimate estimate) {
    system
        .definitions()
        .forEach(it -> at(it.source(), () -> estimate.define(it.name(), it.value())));
    system.equations().forEach(it -> at(it.source(), () -> estimate.admit(it.value())));
  }

  private static void at(Snippet place, Runnable check) {
    try {
      check.run();
    } catch (LimitExceededException e) {
      throw Snippet.causedBy(e, place.error(String.valueOf(e.getMessage())));
    }
  }

  /**
   * The equations as the public polynomials of a ring, as {@link #equations(SystemDefinition,
   * Ring)} has them.
   */
  public static List<Polynomial> polynomials(SystemDefinition system, PolynomialRing ring) {
    return equations(system, Ring.of(ring.variables(), ring.order(), ring.field())).stream()
        .map(f -> polynomial(ring, f))
        .toList();
  }

  /** Of another ring, whose variables are matched by name. */
  public static Polynomial converted(PolynomialRing target, Ring source, Terms f) {
    return target.convert(
        polynomial(PolynomialRing.of(source.variables(), source.order(), source.field()), f));
  }

  public static Polynomial polynomial(PolynomialRing ring, Terms f) {
    if (ring.field().isExtension()) {
      Joint joint = new Joint(Ring.of(ring.variables(), ring.order(), ring.field()));
      Joint.Cleared cleared = joint.cleared(f);
      return converted(ring, joint.flat(), cleared.numerator())
          .multiply(converted(ring, joint.letters(), cleared.denominator()).reciprocal());
    }
    PolynomialBuilder builder = ring.builder();
    for (int term = 0; term < f.size(); term++) {
      builder.add(f.coefficient(term), f.exponents(term));
    }
    return builder.build();
  }
}
