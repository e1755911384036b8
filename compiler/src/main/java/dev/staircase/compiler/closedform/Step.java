package dev.staircase.compiler.closedform;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.plan.ModelTables;
import java.util.List;

/**
 * One equation in one unknown, whose coefficients are formulas in the roots of earlier steps.
 *
 * @param kind one of those in {@link ModelTables}
 * @param sizes by which the coefficients are rounded; or none, if they are to follow from the
 *     formulas
 */
public record Step(int kind, Root root, List<Node> coefficients, List<Node> sizes) {
  /** The equation a cos + b sin + c = 0. */
  public static Step harmonic(Graph s, Root root, Node a, Node b, Node c) {
    Node discriminant = s.subtract(s.add(s.power(a, 2), s.power(b, 2)), s.power(c, 2));
    return new Step(ModelTables.HARMONIC, root, List.of(a, b, c, discriminant), List.of());
  }

  public int degree() {
    return kind == ModelTables.POLYNOMIAL
        ? coefficients.size() - 1
        : kind == ModelTables.HARMONIC ? 2 : 1;
  }

  /** For people to read. */
  public String description() {
    return root.name()
        + " from "
        + switch (kind) {
          case ModelTables.HARMONIC ->
              "an equation that is linear in its cosine and sine (2 solutions)";
          case ModelTables.ROTATION -> "a vector that it turns (1 solution)";
          default ->
              degree() == 1
                  ? "a linear equation (1 solution)"
                  : "a polynomial of degree " + degree();
        };
  }
}
