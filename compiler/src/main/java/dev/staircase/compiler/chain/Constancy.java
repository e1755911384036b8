package dev.staircase.compiler.chain;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.FoldedConstants;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.error.UndefinedOperationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces the formulas that have one value for all valid parameters by that number. */
final class Constancy {
  private final Algebra algebra;
  private final Graph s;
  private final FoldedConstants constants = new FoldedConstants();

  /** Rational values of the parameters, with each rotation and pose the identity. */
  private final Map<Node, Node> reference = new HashMap<>();

  Constancy(PolynomialForm form) {
    algebra = form.algebra;
    s = algebra.graph;
    for (Quantity parameter : form.source.model().parameters()) {
      for (int i = 0; i < parameter.entries().size(); i++) {
        boolean isDiagonal = i % (parameter.shape().columns() + 1) == 0;
        reference.put(
            parameter.entries().get(i),
            parameter.kind() == Quantity.Kind.FREE ? s.of(0) : s.of(isDiagonal ? 1 : 0));
      }
    }
  }

  /** Each is tested as an identity, so values at which the reference is not valid do no harm. */
  List<Node> of(List<Node> formulas) {
    return constants.in(s, formulas.stream().map(this::of).toList());
  }

  private Node of(Node formula) {
    try {
      Node value = s.replace(List.of(formula), reference::get).get(0);
      return algebra.vanishes(s.subtract(formula, value)) ? value : formula;
    } catch (UndefinedOperationException atTheReference) {
      return formula;
    }
  }
}
