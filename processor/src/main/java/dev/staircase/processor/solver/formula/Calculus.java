package dev.staircase.processor.solver.formula;

import dev.staircase.processor.solver.formula.Value.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Formulas that are derived from others, node by node, and so keep their structure. */
public final class Calculus {
  private Calculus() {}

  /** The partial derivatives of polynomial formulas by one input. */
  public static List<Value> derivatives(Graph graph, List<Value> formulas, Value input) {
    int variable = graph.nodeOf(input);
    return propagate(
        graph,
        formulas,
        node -> node == variable ? Value.ONE : Value.ZERO,
        (term, slopes) ->
            graph
                .multiply(slopes[term.left()], Value.ofNode(term.right()))
                .plus(graph.multiply(Value.ofNode(term.left()), slopes[term.right()]))
                .times(term.factor()),
        name -> "d" + name + "_d" + graph.name(variable).orElseThrow());
  }

  /**
   * How much rational formulas can change, to first order, for each unit of relative change in
   * their inputs and constants. Rounding errors are of that kind.
   */
  public static List<Value> magnitudes(Graph graph, List<Value> formulas) {
    return propagate(
        graph,
        formulas,
        node -> graph.absolute(Value.ofNode(node)),
        (term, sizes) -> magnitude(graph, term, sizes).times(term.factor().abs()),
        name -> "size_" + name);
  }

  private static Value magnitude(Graph graph, Term term, Value[] sizes) {
    Value left = sizes[term.left()];
    Value right = sizes[term.right()];
    if (graph.node(term.right()) instanceof Graph.Input) {
      // An input's share is no larger than the other factor's, so it is not worth computing.
      return graph.multiply(left, right);
    }
    return graph
        .multiply(left, graph.absolute(Value.ofNode(term.right())))
        .plus(graph.multiply(graph.absolute(Value.ofNode(term.left())), right));
  }

  private static List<Value> propagate(
      Graph graph,
      List<Value> formulas,
      IntFunction<Value> ofInput,
      BiFunction<Term, Value[], Value> ofTerm,
      UnaryOperator<String> rename) {
    int[] roots = formulas.stream().mapToInt(graph::nodeOf).toArray();
    Value[] derived = new Value[graph.size()];
    for (int node : graph.needed(roots).stream().toArray()) {
      if (graph.node(node) instanceof Graph.Sum sum) {
        List<Value> parts = new ArrayList<>();
        sum.terms().forEach(term -> parts.add(ofTerm.apply(term, derived)));
        Value total = Value.sum(parts);
        derived[node] =
            graph.name(node).map(name -> graph.named(total, rename.apply(name))).orElse(total);
      } else if (graph.node(node) instanceof Graph.Unary reciprocal) {
        // The only function in an elimination. Equations, whose derivatives are taken, have none.
        Value square = graph.multiply(Value.ofNode(node), Value.ofNode(node));
        derived[node] = graph.multiply(derived[reciprocal.operand()], square);
      } else {
        derived[node] = ofInput.apply(node);
      }
    }
    return Arrays.stream(roots).mapToObj(root -> derived[root]).toList();
  }
}
