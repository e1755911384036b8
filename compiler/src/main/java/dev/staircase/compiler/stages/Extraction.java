package dev.staircase.compiler.stages;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Given;
import dev.staircase.compiler.model.FlatModel.Sides;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Copies blocks out of a model, each to a graph of its own, where all that it does not find is a
 * parameter.
 */
final class Extraction {
  private final FlatModel whole;

  /** The parameters and then the unknowns, with the place and the quantity of each. */
  private final Map<Node, Integer> places = new HashMap<>();

  private final Map<Node, Quantity> quantities = new HashMap<>();

  Extraction(FlatModel whole) {
    this.whole = whole;
    Stream.concat(whole.parameters().stream(), whole.unknowns().stream())
        .forEach(
            quantity ->
                quantity
                    .entries()
                    .forEach(
                        it -> {
                          places.put(it, places.size());
                          quantities.put(it, quantity);
                        }));
  }

  /**
   * The block of these unknowns.
   *
   * @param takesAll whether it has every parameter of the model, to check them
   */
  Block block(
      List<Node> unknowns, List<Node> equations, List<Condition> conditions, boolean takesAll) {
    List<Node> formulas = new ArrayList<>(equations);
    conditions.forEach(it -> formulas.add(it.value()));
    Set<Node> needed =
        new HashSet<>(takesAll ? Quantity.flat(whole.parameters()) : inputs(formulas));
    List<Given> given = addTied(needed);
    unknowns.forEach(needed::remove);
    List<Node> known = needed.stream().sorted(Comparator.comparing(this::placeOf)).toList();
    given.forEach(it -> formulas.add(it.value()));
    List<Node> written = equations.stream().filter(whole.sides()::containsKey).toList();
    written.stream()
        .map(whole.sides()::get)
        .forEach(it -> formulas.addAll(List.of(it.left(), it.right())));

    Graph graph = Graph.overReals();
    Map<Node, Node> images = new HashMap<>();
    List<Quantity> parameters = declare(known, graph::parameter, images);
    List<Quantity> variables = declare(unknowns, graph::unknown, images);
    List<Node> copies = graph.adopt(whole.graph(), formulas, images);
    IntStream.range(0, copies.size()).forEach(i -> images.put(formulas.get(i), copies.get(i)));
    UnaryOperator<Node> copy = it -> Objects.requireNonNull(images.get(it));
    Map<Node, Sides> sides = new HashMap<>();
    for (Node equation : written) {
      Sides own = Objects.requireNonNull(whole.sides().get(equation));
      sides.put(copy.apply(equation), new Sides(copy.apply(own.left()), copy.apply(own.right())));
    }
    FlatModel model =
        new FlatModel(
            graph,
            variables,
            parameters,
            copies.subList(0, equations.size()),
            sides,
            conditions.stream()
                .map(it -> new Condition(copy.apply(it.value()), it.sign()))
                .toList(),
            given.stream().map(it -> new Given(copy.apply(it.value()), it.place())).toList(),
            null,
            false,
            List.of(),
            unknowns.isEmpty() ? List.of() : lines(equations, conditions),
            Map.of());
    return new Block(
        model,
        known.stream().map(this::placeOf).toList(),
        unknowns.stream().map(this::placeOf).toList(),
        (int) known.stream().filter(Node::varies).count());
  }

  private int placeOf(Node input) {
    return Objects.requireNonNull(places.get(input));
  }

  private Quantity quantityOf(Node input) {
    return Objects.requireNonNull(quantities.get(input));
  }

  private static List<Node> inputs(List<Node> formulas) {
    return Graph.reach(formulas).stream().filter(Node::isInput).toList();
  }

  /** Adds what a relation ties to these inputs, and returns those of {@code given} that do. */
  private List<Given> addTied(Set<Node> needed) {
    List<Given> given = List.of();
    for (int before = -1; before < needed.size(); ) {
      before = needed.size();
      given =
          whole.given().stream()
              .filter(it -> !Collections.disjoint(needed, inputs(List.of(it.value()))))
              .toList();
      needed.addAll(inputs(given.stream().map(Given::value).toList()));
      needed.addAll(
          Quantity.flat(
              needed.stream()
                  .map(this::quantityOf)
                  .filter(it -> it.kind() != Quantity.Kind.FREE)
                  .toList()));
    }
    return given;
  }

  /** A quantity stays one if all its entries are there. */
  private List<Quantity> declare(
      List<Node> entries, Function<String, Node> input, Map<Node, Node> images) {
    entries.forEach(it -> images.put(it, input.apply(it.name())));
    Set<Node> present = new HashSet<>(entries);
    List<Quantity> declared = new ArrayList<>();
    for (int at = 0; at < entries.size(); ) {
      Node first = entries.get(at);
      Quantity own = quantityOf(first);
      boolean isWhole = present.containsAll(own.entries());
      List<Node> copies =
          (isWhole ? own.entries() : List.of(first)).stream().map(images::get).toList();
      declared.add(
          isWhole
              ? new Quantity(own.name(), own.shape(), own.kind(), copies, own.place())
              : new Quantity(first.name(), Shape.SCALAR, Quantity.Kind.FREE, copies, own.place()));
      at += copies.size();
    }
    return declared;
  }

  private static List<String> lines(List<Node> equations, List<Condition> conditions) {
    List<String> lines = new ArrayList<>();
    equations.forEach(it -> lines.add(Infix.of(it) + " = 0"));
    for (Condition condition : conditions) {
      String relation =
          switch (condition.sign()) {
            case POSITIVE -> ">";
            case NOT_NEGATIVE -> ">=";
            case NOT_ZERO -> "!=";
          };
      lines.add(Infix.of(condition.value()) + " " + relation + " 0");
    }
    return lines;
  }
}
