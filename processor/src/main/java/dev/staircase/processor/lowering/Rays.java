package dev.staircase.processor.lowering;

import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where one quadric fixes the scale of some unknowns and nothing else does, finds their direction
 * alone. Solutions come in opposite pairs, so this halves them, and saves an unknown.
 */
final class Rays {
  private Rays() {}

  /** The draft in such coordinates, or the same draft if that does not help. */
  static Draft of(Draft draft) {
    List<FormulaPolynomial> equations = draft.expanded();
    for (int i = 0; i < equations.size(); i++) {
      FormulaPolynomial quadric = equations.get(i);
      List<Node> scaled = draft.unknowns.stream().filter(quadric::has).toList();
      List<FormulaPolynomial> others = new ArrayList<>(equations);
      others.remove(i);
      draft.exclusions.forEach(it -> others.add(draft.algebra.expand(it)));
      if (scaled.size() > 1
          && draft.branches.size() < Substitutions.MOST_BRANCHES
          && !quadric.coefficient(Monomial.ONE).isZero()
          && quadric.monomials().stream().allMatch(m -> m.degree() == 0 || m.degree() == 2)
          && scaled.stream().noneMatch(draft::isInRotation)
          && others.stream().allMatch(f -> isHomogeneous(f, scaled))) {
        Draft cut = cutByPlane(draft.copy(), i, scaled);
        int count = cut.count();
        if (count > 0 && count < draft.count()) {
          return of(cut);
        }
      }
    }
    return draft;
  }

  private static boolean isHomogeneous(FormulaPolynomial f, List<Node> unknowns) {
    return f.monomials().stream()
            .map(m -> unknowns.stream().mapToInt(x -> m.exponent(x.unknown())).sum())
            .distinct()
            .count()
        <= 1;
  }

  private static Draft cutByPlane(Draft draft, int equation, List<Node> scaled) {
    Scalars s = draft.s;
    Node quadric = draft.equations.remove(equation);
    Node constant = draft.algebra.expand(quadric).coefficient(Monomial.ONE);
    Node form = draft.algebra.expand(quadric).without(Monomial.ONE).formula();
    Node scale = s.multiply(draft.branch(), s.sqrt(s.abs(s.divide(constant, form))));
    Map<Node, Node> images = new HashMap<>();
    scaled.forEach(x -> images.put(x, s.multiply(scale, x)));
    for (List<Node> list : List.of(draft.signs, draft.wayBack)) {
      List<Node> replaced = s.replace(list, images::get);
      list.clear();
      list.addAll(replaced);
    }
    draft.signs.add(s.negate(s.multiply(constant, form)));
    List<Node> normal = scaled.stream().map(unused -> draft.chartValue()).toList();
    draft.equations.add(s.subtract(s.dot(normal, scaled), s.of(1)));
    draft.notes.add(
        "Only the direction of (%s) is solved for; its length and sign follow."
            .formatted(String.join(", ", scaled.stream().map(Node::name).toList())));
    return draft;
  }
}
