package dev.staircase.algebra.models;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.compiler.lowering.PolynomialModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.extension.FunctionField;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * The equations of a model as an ideal, without the solutions that clearing its denominators has
 * added.
 */
final class Ideals {
  private Ideals() {}

  static Ideal of(PolynomialModel model, GroebnerOptions options) {
    Ideal ideal = Ideal.of(model.ring(), model.equations()).withOptions(options);
    for (PolynomialModel.Comparison condition : model.conditions()) {
      ideal =
          condition.sign() == FlatModel.Sign.NOT_ZERO ? ideal.saturate(condition.value()) : ideal;
    }
    return ideal;
  }

  /**
   * The variables that stand for a declared name: the entries of a vector or a matrix, or an
   * angle's cosine and sine.
   */
  static List<String> variablesOf(String name, PolynomialModel model) {
    List<String> variables = new ArrayList<>();
    model
        .declared()
        .forEach(
            (declared, reading) -> {
              if (declared.equals(name) || declared.startsWith(name + "[")) {
                variables.addAll(
                    reading instanceof PolynomialModel.Turning angle
                        ? List.of(angle.cos().toString(), angle.sin().toString())
                        : List.of(declared));
              }
            });
    if (variables.isEmpty() && model.ring().variables().contains(name)) {
      return List.of(name);
    }
    if (variables.isEmpty()) {
      throw new InvalidArgumentException(
          "there is no unknown "
              + Spelling.quote(name)
              + Spelling.suggestion(name, model.declared().keySet()));
    }
    return variables;
  }

  /**
   * Inverts each divisor by a variable, so that the conditions of one basis cover the divisions
   * too.
   */
  static Questions.Formulas inLetters(
      PolynomialModel model, PolynomialRing ring, GroebnerOptions options) {
    List<Polynomial> divisors =
        model.conditions().stream()
            .filter(it -> it.sign() == FlatModel.Sign.NOT_ZERO)
            .map(PolynomialModel.Comparison::value)
            .toList();
    List<String> inverses =
        AuxiliaryRing.freshNames(ring.variables(), ring.field(), divisors.size() + 1);
    PolynomialRing extended =
        PolynomialRing.of(
            AuxiliaryRing.concat(inverses, ring.variables()),
            new MonomialOrder(
                AuxiliaryRing.concat(
                    List.of(MonomialOrder.Block.of(MonomialOrder.Kind.GREVLEX, inverses.size())),
                    ring.order().blocks())),
            ring.field());
    List<Polynomial> equations =
        new ArrayList<>(AuxiliaryRing.convert(extended, model.equations()));
    for (int i = 0; i < divisors.size(); i++) {
      equations.add(
          extended
              .convert(divisors.get(i))
              .multiply(extended.variable(i))
              .subtract(extended.one()));
    }
    GroebnerBasis whole = extended.groebnerBasis(equations, options);
    List<Polynomial> kept =
        whole.polynomials().stream()
            .filter(f -> AuxiliaryRing.isFreeOfFirst(inverses.size(), f))
            .map(ring::convert)
            .toList();
    return new Questions.Formulas(
        GroebnerBasis.assume(ring, kept, whole.isProven()),
        ring.field() instanceof FunctionField ? whole.conditions(options) : List.of());
  }
}
