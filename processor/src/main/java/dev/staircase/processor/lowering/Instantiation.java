package dev.staircase.processor.lowering;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.model.Samples;
import dev.staircase.processor.scalar.Derivatives;
import dev.staircase.processor.scalar.Doubles;
import dev.staircase.processor.scalar.Infix;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Precise;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.scalar.Sizes;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts values in for the parameters. Decimals seldom obey a relation exactly, and surplus equations
 * would then contradict each other, so values that miss one by rounding are first moved onto it.
 */
final class Instantiation {
  private static final int DIGITS = 100;

  private Instantiation() {}

  static Model of(Model model, List<Rational> values) {
    Scalars s = model.scalars();
    List<Node> parameters = Quantity.flat(model.parameters());
    double[] rough = values.stream().mapToDouble(Rational::doubleValue).toArray();
    requireRelations(model, parameters, rough);
    Map<Node, Node> images = new HashMap<>();
    parameters.forEach(it -> images.put(it, s.of(values.get(images.size()))));
    Algebra algebra = new Algebra(model);
    List<Node> tied = s.replace(algebra.relations.untie(parameters), images::get);
    for (int i = 0; i < tied.size(); i++) {
      images.put(parameters.get(i), tied.get(i));
    }
    if (!algebra.relations.others.isEmpty()) {
      Promotion.choose(Problem.of(model, algebra), algebra.relations, rough)
          .forEach(it -> moveOnto(s, it, images, algebra));
    }
    requireValues(model, images);
    Node objective = model.objective();
    return new Model(
        s,
        model.unknowns(),
        List.of(),
        s.replace(model.equations(), images::get),
        model.conditions().stream()
            .map(it -> new Model.Condition(at(s, it.value(), images), it.sign()))
            .toList(),
        List.of(),
        objective == null ? null : at(s, objective, images),
        List.of(),
        model.lines(),
        Map.of());
  }

  private static Node at(Scalars s, Node formula, Map<Node, Node> images) {
    return s.replace(List.of(formula), images::get).get(0);
  }

  /** A relation of degree 1 or 2 in its parameter is solved for it, nearest to the value given. */
  private static void moveOnto(
      Scalars s, Promotion promotion, Map<Node, Node> images, Algebra algebra) {
    Derivatives by = Derivatives.by(s, promotion.parameter());
    Node slope = by.of(promotion.relation());
    Node miss = at(s, promotion.relation(), images);
    Node rate = at(s, slope, images);
    if (!miss.isConstant()
        || !rate.isConstant()
        || miss.isZero()
        || rate.isZero()
        || !algebra.vanishes(by.of(by.of(slope)))) {
      return;
    }
    Node bend = at(s, by.of(slope), images);
    Node square = s.subtract(s.power(rate, 2), s.multiply(s.of(2), s.multiply(bend, miss)));
    if (square.isConstant() && square.value().signum() > 0) {
      Node root = s.multiply(s.of(rate.value().signum()), s.sqrt(square));
      Node step = bend.isZero() ? s.divide(miss, rate) : s.divide(s.subtract(rate, root), bend);
      images.put(promotion.parameter(), s.subtract(at(s, promotion.parameter(), images), step));
    }
  }

  private static void requireRelations(Model model, List<Node> parameters, double[] values) {
    Sizes sizes = new Sizes(model.scalars(), model::sizeOf);
    List<Model.Given> relations = model.relations();
    for (int i = 0; i < relations.size(); i++) {
      Node zero = relations.get(i).value();
      double[] pair = new Doubles(parameters, List.of(zero, sizes.of(zero))).at(values);
      if (!(Math.abs(pair[0]) <= Samples.ROUNDED_INPUT * pair[1])) {
        throw new UndefinedOperationException(
            (i < relations.size() - model.given().size()
                    ? "a parameter is no rotation: "
                    : "the values break what is given: ")
                + Infix.of(zero)
                + " is not 0");
      }
    }
  }

  private static void requireValues(Model model, Map<Node, Node> images) {
    Precise constants = new Precise(DIGITS, Map.of());
    Map<Node, BigDecimal> values = new HashMap<>();
    images.forEach((parameter, value) -> values.put(parameter, constants.of(value).orElseThrow()));
    Precise point = new Precise(DIGITS, values);
    for (Node function : model.partialFunctions()) {
      if (point.of(function).isEmpty()) {
        throw new UndefinedOperationException(Infix.of(function) + " has no real value");
      }
    }
  }
}
