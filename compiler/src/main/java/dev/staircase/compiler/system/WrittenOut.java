package dev.staircase.compiler.system;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.system.SystemDefinition.Definition;
import dev.staircase.compiler.system.SystemDefinition.Equation;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.scalar.Scalar;
import dev.staircase.text.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Polynomial formulas as the parts of a system, with a definition for each step that is shared. */
record WrittenOut(List<Definition> definitions, List<Equation> equations) {
  /** Whatever reads an expression recurses into it. */
  private static final int DEEPEST = 40;

  private record Tree(Expression expression, int depth) {}

  /** Some inputs may be elements of an extension. Errors will be shown at the place. */
  static WrittenOut of(List<Node> polynomials, Map<Node, Scalar> coefficients, Snippet place) {
    List<Node> nodes = Graph.reach(polynomials);
    Map<Node, Integer> uses = new HashMap<>();
    nodes.forEach(
        node -> node.operands().stream().distinct().forEach(it -> uses.merge(it, 1, Integer::sum)));
    List<Definition> definitions = new ArrayList<>();
    Memo<Tree> trees = new Memo<>();
    for (Node node : nodes) {
      Scalar value = node.isInput() ? coefficients.get(node) : null;
      Tree tree =
          value == null ? tree(node, trees) : new Tree(new Expression.Coefficient(value), 0);
      if (node.isStep() && (uses.getOrDefault(node, 0) > 1 || tree.depth > DEEPEST)) {
        // No declared name has a space.
        String name = "part " + (definitions.size() + 1);
        definitions.add(new Definition(name, tree.expression, place));
        tree = new Tree(new Expression.Name(name), 0);
      }
      trees.put(node, tree);
    }
    return new WrittenOut(
        definitions,
        polynomials.stream().map(it -> new Equation(trees.get(it).expression, place)).toList());
  }

  private static Tree tree(Node node, Memo<Tree> trees) {
    if (!node.isStep()) {
      return new Tree(
          node.isConstant()
              ? new Expression.Constant(node.value())
              : new Expression.Name(node.name()),
          0);
    }
    Expression a = trees.get(node.first()).expression;
    Expression b = trees.get(node.last()).expression;
    int depth = 1 + Math.max(trees.get(node.first()).depth, trees.get(node.last()).depth);
    Expression expression =
        switch (node.operation()) {
          case NEGATE -> new Expression.Negation(a);
          case ADD -> new Expression.Sum(List.of(a, b));
          case SUBTRACT -> new Expression.Sum(List.of(a, new Expression.Negation(b)));
          case MULTIPLY ->
              node.first().equals(node.last())
                  ? new Expression.Power(a, 2)
                  : new Expression.Product(List.of(a, b));
          default -> throw new IllegalArgumentException("no polynomial has " + node.operation());
        };
    return new Tree(expression, depth);
  }
}
