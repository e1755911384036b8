package dev.staircase.compiler.lowering;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What follows from polynomial equations without some of their unknowns. It is found over QQ, with
 * a letter for each parameter and each function of them, and so holds at every instance.
 */
final class Elimination {
  /** Shortest first. */
  final List<Polynomial> basis;

  /** The name in the ring of the unknown that comes first among those that stay. */
  final String first;

  private final Graph s;
  private final List<Node> letters;
  private final PolynomialRing ring;

  /** The unknowns that are to go must be at least one. */
  Elimination(Graph s, List<Node> formulas, List<Node> gone, Node kept) {
    this.s = s;
    List<Node> equations = new ArrayList<>(formulas);
    for (Node node : Graph.reach(formulas, Node::isRational)) {
      if (node.is(Operation.INVERT)) {
        equations.add(s.subtract(s.multiply(node, node.first()), s.of(1)));
      }
    }
    List<Node> nodes = Graph.reach(equations, Node::isArithmetic);
    letters = new ArrayList<>(gone);
    letters.add(kept);
    nodes.stream()
        .filter(it -> !it.isArithmetic() && !it.isConstant() && !letters.contains(it))
        .sorted(Comparator.comparing(it -> !it.varies()))
        .toList()
        .forEach(letters::add);
    ring =
        PolynomialRing.of(
            IntStream.range(0, letters.size()).mapToObj(i -> "v" + i).toList(),
            "grevlex(%s),grevlex(%s)".formatted(gone.size(), letters.size() - gone.size()),
            "QQ");
    first = ring.variables().get(gone.size());
    Memo<Polynomial> values = new Memo<>();
    letters.forEach(it -> values.put(it, ring.variable(letters.indexOf(it))));
    nodes.stream().filter(it -> !values.has(it)).forEach(it -> values.put(it, value(it, values)));
    basis = eliminate(equations.stream().map(values::get).toList(), gone.size());
  }

  private List<Polynomial> eliminate(List<Polynomial> generators, int gone) {
    return ring.groebnerBasis(generators).polynomials().stream()
        .filter(f -> Arrays.stream(f.exponents(0)).limit(gone).sum() == 0)
        .sorted(Comparator.comparingInt(Polynomial::termCount))
        .toList();
  }

  /** Of two polynomials in what stays. It generates the intersection of their ideals. */
  Polynomial leastCommonMultiple(Polynomial f, Polynomial g) {
    Polynomial t = ring.variable(0);
    return eliminate(List.of(t.multiply(f), ring.one().subtract(t).multiply(g)), 1).get(0);
  }

  private Polynomial value(Node node, Memo<Polynomial> values) {
    if (node.isConstant()) {
      return ring.constant(node.value());
    }
    Polynomial a = values.get(node.first());
    Polynomial b = values.get(node.last());
    return switch (node.operation()) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case NEGATE -> a.negate();
      default -> a.multiply(b);
    };
  }

  Node formula(Polynomial f) {
    Node sum = s.of(0);
    for (int term = 0; term < f.termCount(); term++) {
      Node product = s.of(f.coefficient(term));
      int[] exponents = f.exponents(term);
      for (int v = 0; v < exponents.length; v++) {
        product =
            exponents[v] == 0
                ? product
                : s.multiply(product, s.power(letters.get(v), exponents[v]));
      }
      sum = s.add(sum, product);
    }
    return sum;
  }
}
