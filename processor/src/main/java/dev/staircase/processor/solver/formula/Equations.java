package dev.staircase.processor.solver.formula;

import dev.staircase.field.Rational;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.text.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A declared system in a graph, twice over.
 *
 * @param expanded by monomials in the unknowns, for templates
 * @param values as they were written, which is shorter and more accurate, for Newton's method
 */
public record Equations(
    Graph graph,
    List<String> unknownNames,
    List<Value> parameters,
    List<Value> unknowns,
    List<Expanded> expanded,
    List<Value> values) {

  public static Equations of(SystemDefinition system) {
    Graph graph = new Graph();
    List<Value> parameters = system.parameters().stream().map(graph::input).toList();
    List<Value> unknowns = system.variables().stream().map(graph::input).toList();
    List<Expanded> expanded =
        new Reader(graph, system)
            .read(parameters, v -> Expanded.term(Value.ONE, Monomial.variable(v)));
    List<Value> values =
        new Reader(graph, system)
            .read(parameters, v -> Expanded.term(unknowns.get(v), Monomial.ONE)).stream()
                .map(equation -> equation.coefficient(Monomial.ONE))
                .toList();
    return new Equations(graph, system.variables(), parameters, unknowns, expanded, values);
  }

  private static final class Reader {
    private final Graph graph;
    private final SystemDefinition system;
    private final Map<String, Expanded> scope = new HashMap<>();

    Reader(Graph graph, SystemDefinition system) {
      this.graph = graph;
      this.system = system;
    }

    List<Expanded> read(List<Value> parameters, IntFunction<Expanded> unknown) {
      for (int i = 0; i < parameters.size(); i++) {
        scope.put(system.parameters().get(i), Expanded.term(parameters.get(i), Monomial.ONE));
      }
      for (int v = 0; v < system.variables().size(); v++) {
        scope.put(system.variables().get(v), unknown.apply(v));
      }
      for (SystemDefinition.Definition definition : system.definitions()) {
        scope.put(definition.name(), named(expand(definition.value()), definition.name()));
      }
      return system.equations().stream().map(equation -> expand(equation.value())).toList();
    }

    private Expanded named(Expanded polynomial, String name) {
      return polynomial.map(
          (monomial, value) ->
              graph.named(
                  value,
                  polynomial.degree() == 0
                      ? name
                      : name + "_" + monomial.spelling(system.variables())));
    }

    private Expanded expand(Expression expression) {
      if (expression instanceof Expression.Constant constant) {
        return constant(constant.value());
      } else if (expression instanceof Expression.Name name) {
        return Objects.requireNonNull(scope.get(name.name()));
      } else if (expression instanceof Expression.Sum sum) {
        return Expanded.sum(CommonFactors.collect(sum).stream().map(this::expand).toList());
      } else if (expression instanceof Expression.Product product) {
        Expanded result = constant(Rational.ONE);
        for (Expression factor : product.factors()) {
          result = result.times(expand(factor), graph);
        }
        return result;
      } else if (expression instanceof Expression.Negation negation) {
        return expand(negation.operand()).negate();
      } else if (expression instanceof Expression.Power power) {
        return power(expand(power.base()), power.exponent());
      }
      Expression.Quotient quotient = (Expression.Quotient) expression;
      return expand(quotient.dividend())
          .times(constant(Rational.ONE.divide(quotient.divisor())), graph);
    }

    private Expanded power(Expanded base, int exponent) {
      if (exponent == 0) {
        return constant(Rational.ONE);
      }
      Expanded half = power(base, exponent / 2);
      Expanded square = half.times(half, graph);
      return exponent % 2 == 0 ? square : square.times(base, graph);
    }

    private static Expanded constant(Rational value) {
      return Expanded.term(Value.of(value), Monomial.ONE);
    }
  }
}
