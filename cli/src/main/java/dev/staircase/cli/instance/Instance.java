package dev.staircase.cli.instance;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.processor.system.Expansion;
import dev.staircase.processor.system.SystemDefinition;
import java.util.List;

/** A system with a value for each parameter. */
public record Instance(PolynomialRing ring, List<Polynomial> equations) {
  public static Instance of(SystemDefinition system, List<Rational> values) {
    return of(system, system.field(), values);
  }

  public static Instance of(SystemDefinition system, Field field, List<Rational> values) {
    PolynomialRing ring = PolynomialRing.of(system.variables(), system.order(), field);
    List<Terms> equations =
        Expansion.equations(system, Ring.of(ring.variables(), ring.order(), field), values);
    return new Instance(ring, equations.stream().map(f -> polynomial(ring, f)).toList());
  }

  private static Polynomial polynomial(PolynomialRing ring, Terms f) {
    PolynomialBuilder builder = ring.builder();
    for (int term = 0; term < f.size(); term++) {
      builder.add(f.coefficient(term), f.exponents(term));
    }
    return builder.build();
  }

  public Instance inGrevlex() {
    PolynomialRing grevlex =
        PolynomialRing.of(
            ring.variables(),
            MonomialOrder.of(MonomialOrder.Kind.GREVLEX, ring.variables().size()),
            ring.field());
    return new Instance(grevlex, equations.stream().map(grevlex::convert).toList());
  }

  public GroebnerBasis basis(GroebnerOptions options) {
    return ring.groebnerBasis(equations, options);
  }
}
