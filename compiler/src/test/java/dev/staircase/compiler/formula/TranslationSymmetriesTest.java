package dev.staircase.compiler.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranslationSymmetriesTest {
  private final Graph graph = Graph.overReals();
  private final Node a = graph.parameter("a");
  private final Node b = graph.parameter("b");
  private final Node c = graph.parameter("c");
  private final Node x = graph.unknown("x");
  private final Node y = graph.unknown("y");

  private List<int[]> translations(Node first, Node second) {
    return TranslationSymmetries.of(
        Equations.of(graph, List.of(a, b, c), List.of(x, y), List.of(first, second)));
  }

  /** The slope of a x^2 + b x + c is 2a x + b, so c has the rate b, and b the rate 2a. */
  @Test
  void coefficientsFollowTaylorsFormula() {
    Node quadratic = graph.add(graph.multiply(graph.add(graph.multiply(a, x), b), x), c);
    assertThat(translations(quadratic, graph.subtract(graph.power(y, 2), graph.of(2))))
        .containsExactly(new int[] {2, 1, 1, 1, 2, 0}, new int[0]);
  }

  @Test
  void aCentreMovesAgainstTheOrigin() {
    assertThat(
            translations(
                graph.subtract(graph.power(graph.subtract(x, a), 2), c), graph.subtract(y, b)))
        .containsExactly(new int[] {0, -1, 3}, new int[] {1, -1, 3});
  }

  @Test
  void aMissingTermPinsTheOrigin() {
    assertThat(
            translations(
                graph.add(graph.power(x, 2), a),
                graph.add(graph.multiply(b, graph.power(y, 2)), c)))
        .isEmpty();
  }
}
