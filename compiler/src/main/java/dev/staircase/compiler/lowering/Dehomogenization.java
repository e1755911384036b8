package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where one quadric fixes the scale of some unknowns and nothing else does, finds their direction
 * alone. Solutions come in opposite pairs, so this halves them, and saves an unknown.
 */
final class Dehomogenization {
  private Dehomogenization() {}

  /** The system in such coordinates, or the same system if that does not help. */
  static IntermediateSystem of(IntermediateSystem system) {
    List<ParametricPolynomial> equations = system.expanded();
    for (int i = 0; i < equations.size(); i++) {
      ParametricPolynomial quadric = equations.get(i);
      List<Node> scaled = system.unknowns.stream().filter(quadric::has).toList();
      List<ParametricPolynomial> others = new ArrayList<>(equations);
      others.remove(i);
      system.exclusions.forEach(it -> others.add(system.algebra.expand(it)));
      if (scaled.size() > 1
          && system.branches.size() < Substitutions.MOST_BRANCHES
          && !quadric.coefficient(Monomial.ONE).isZero()
          && quadric.monomials().stream().allMatch(m -> m.degree() == 0 || m.degree() == 2)
          && scaled.stream().noneMatch(system::isInRotation)
          && others.stream().allMatch(f -> isHomogeneous(f, scaled))) {
        IntermediateSystem cut = cutByPlane(system.copy(), i, scaled);
        int count = cut.count();
        if (count > 0 && count < system.count()) {
          return of(cut);
        }
      }
    }
    return system;
  }

  private static boolean isHomogeneous(ParametricPolynomial f, List<Node> unknowns) {
    return f.monomials().stream()
            .map(m -> unknowns.stream().mapToInt(x -> m.exponent(x.unknown())).sum())
            .distinct()
            .count()
        <= 1;
  }

  private static IntermediateSystem cutByPlane(
      IntermediateSystem system, int equation, List<Node> scaled) {
    Graph s = system.s;
    Node quadric = system.equations.remove(equation);
    Node constant = system.algebra.expand(quadric).coefficient(Monomial.ONE);
    Node form = system.algebra.expand(quadric).without(Monomial.ONE).formula();
    Node scale = s.multiply(system.branch(), s.sqrt(s.abs(s.divide(constant, form))));
    Map<Node, Node> images = new HashMap<>();
    scaled.forEach(x -> images.put(x, s.multiply(scale, x)));
    system.replaceIn(system.signs, images);
    system.replaceIn(system.recovered, images);
    system.signs.add(s.negate(s.multiply(constant, form)));
    List<Node> normal = scaled.stream().map(unused -> system.chartValue()).toList();
    system.equations.add(s.subtract(s.dot(normal, scaled), s.of(1)));
    system.notes.add(
        "Only the direction of (%s) is solved for; its length and sign follow."
            .formatted(String.join(", ", scaled.stream().map(Node::name).toList())));
    return system;
  }
}
