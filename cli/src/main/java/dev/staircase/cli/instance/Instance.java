package dev.staircase.cli.instance;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.List;

/** A system with a value for each parameter. */
public record Instance(PolynomialRing ring, List<Polynomial> equations) {
  /** As for the solutions that are printed by default. */
  private static final int DIGITS = 17;

  /** That of a model is the polynomial system that it becomes. */
  public static Instance of(SystemDefinition system, List<Rational> values) {
    return system
        .modelToLower()
        .map(model -> of(system, ExactModel.inAllUnknowns(model, values, DIGITS)))
        .orElseGet(() -> of(system, system.field(), values));
  }

  /** The helpers come first, so that a basis in lex eliminates them. */
  private static Instance of(SystemDefinition system, ExactModel exact) {
    List<String> all = exact.ring().variables();
    List<String> declared = system.variables();
    List<String> names = new ArrayList<>(all);
    names.removeAll(declared);
    int helpers = names.size();
    declared.stream().filter(all::contains).forEach(names::add);
    String order = system.order().toString();
    PolynomialRing ring;
    if (names.equals(declared)) {
      ring = PolynomialRing.of(names, system.order(), system.field());
    } else if (order.equals("lex") || order.equals("grlex") || order.equals("grevlex")) {
      ring = PolynomialRing.of(names, order, "QQ");
    } else {
      throw new InvalidArgumentException(
          "this model has " + helpers + " helpers, so its order must be lex, grlex or grevlex");
    }
    return new Instance(ring, exact.equations().stream().map(ring::convert).toList());
  }

  public static Instance of(SystemDefinition system, Field field, List<Rational> values) {
    PolynomialRing ring = PolynomialRing.of(system.variables(), system.order(), field);
    List<Terms> equations =
        Expansion.equations(system, Ring.of(ring.variables(), ring.order(), field), values);
    return new Instance(ring, equations.stream().map(f -> Expansion.polynomial(ring, f)).toList());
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
