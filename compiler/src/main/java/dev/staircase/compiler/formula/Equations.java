package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polynomial system with independent parameters, in a graph of its own and twice over.
 *
 * @param values as they were written, which is shorter and more accurate, for Newton's method
 * @param expanded by monomials in the unknowns, largest first, for templates
 */
public record Equations(
    Graph graph,
    List<Node> parameters,
    List<Node> unknowns,
    List<Node> values,
    List<SortedMap<Monomial, Node>> expanded) {

  /** Takes polynomials from the graph of a model. */
  public static Equations of(
      Graph source, List<Node> parameters, List<Node> unknowns, List<Node> polynomials) {
    Graph graph = Graph.ofRationalFunctions();
    Map<Node, Node> inputs = new HashMap<>();
    parameters.forEach(it -> inputs.put(it, graph.parameter(it.name())));
    unknowns.forEach(it -> inputs.put(it, graph.unknown(it.name())));
    List<Node> values = Regrouping.of(graph, graph.adopt(source, polynomials, inputs));
    IntStream.range(0, values.size()).forEach(i -> graph.named(values.get(i), "equation" + i));
    Algebra algebra = new Algebra(graph);
    List<SortedMap<Monomial, Node>> expanded = new ArrayList<>();
    for (Node value : values) {
      TreeMap<Monomial, Node> terms = new TreeMap<>(Comparator.reverseOrder());
      algebra.expand(value).forEach(terms::put);
      expanded.add(terms);
    }
    Iterator<Node> shorter =
        Regrouping.of(graph, expanded.stream().flatMap(f -> f.values().stream()).toList())
            .iterator();
    expanded.forEach(f -> f.replaceAll((monomial, coefficient) -> shorter.next()));

    return new Equations(
        graph,
        parameters.stream().map(inputs::get).toList(),
        unknowns.stream().map(inputs::get).toList(),
        values,
        expanded);
  }

  /** The values, and then the bound on the rounding of each. */
  public List<Node> residuals() {
    ErrorBounds bounds = new ErrorBounds(graph, graph::abs);
    return Stream.concat(values.stream(), values.stream().map(bounds::of)).toList();
  }

  /** For each of some inputs, the derivatives of all equations by it. */
  public List<List<Node>> jacobianColumns(List<Node> inputs) {
    return inputs.stream().map(input -> Derivatives.by(graph, input).of(values)).toList();
  }

  /** From the parameters and a point to some results. */
  public Program program(List<Node> results) {
    return Program.of(graph, parameters, unknowns, results);
  }
}
