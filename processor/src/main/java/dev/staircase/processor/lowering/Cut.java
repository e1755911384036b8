package dev.staircase.processor.lowering;

import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Equations in which some formulas in the model's parameters are cut off, to be the parameters of
 * the polynomial system. Its solver takes them for independent, so a cut is of use only if that
 * adds no solution and loses none. Higher cuts make quicker solvers.
 *
 * @param values what each parameter stands for
 * @param pivots as in a draft
 */
record Cut(List<Node> parameters, List<Node> values, List<Node> equations, List<Node> pivots) {
  /** At the largest parts without an unknown. */
  static Cut high(Typical typical, List<Node> equations) {
    return at(typical, equations, node -> !node.varies(), List.of());
  }

  /** At the model's parameters, and at their functions and reciprocals. */
  static Cut low(Typical typical, List<Node> equations) {
    return at(typical, equations, Cut::isLeaf, List.of());
  }

  /** At free values, with the relations among the parameters built in. */
  static Cut free(Typical typical, List<Node> equations) {
    Algebra algebra = typical.draft().algebra;
    Fractions fractions = new Fractions(algebra, node -> !node.isConstant());
    List<Node> cleared =
        algebra.relations.untie(equations).stream().map(fractions::numerator).toList();
    return at(typical, cleared, Cut::isLeaf, algebra.relations.pivots);
  }

  private static boolean isLeaf(Node node) {
    return !node.varies() && !node.isArithmetic();
  }

  private static Cut at(
      Typical typical, List<Node> equations, Predicate<Node> isCut, List<Node> pivots) {
    Draft draft = typical.draft();
    Scalars s = draft.s;
    Map<Node, Node> sameAs = new HashMap<>();
    Map<Long, Node> known = new LinkedHashMap<>();
    for (Node part : parts(equations, isCut)) {
      Node simple = draft.algebra.simplest(part);
      sameAs.put(part, simple.isConstant() ? simple : draft.algebra.representative(part, known));
    }
    List<Node> distinct = known.isEmpty() ? List.of(s.of(1)) : List.copyOf(known.values());
    double[] exponents = typical.exponents(distinct);
    List<Node> names = new ArrayList<>(draft.unknowns);
    List<Node> values = new ArrayList<>();
    Map<Node, Node> images = new HashMap<>();
    for (Node value : distinct) {
      int unit = Balancing.worthwhile(exponents[values.size()]);
      Node parameter = s.parameter(Names.unused(draft.model(), "k" + (values.size() + 1), names));
      names.add(parameter);
      values.add(s.multiply(s.powerOfTwo(-unit), value));
      images.put(value, s.multiply(s.powerOfTwo(unit), parameter));
    }
    images.keySet().removeIf(Node::isConstant);
    sameAs.replaceAll((part, same) -> s.replace(List.of(same), images::get).get(0));
    return new Cut(
        List.copyOf(names.subList(draft.unknowns.size(), names.size())),
        values,
        s.replace(equations, sameAs::get),
        pivots);
  }

  /** Signs and constant factors stay in the equations, so that like parts are seen to be alike. */
  private static List<Node> parts(List<Node> equations, Predicate<Node> isCut) {
    Predicate<Node> isPart =
        node ->
            isCut.test(node)
                && !node.isConstant()
                && !node.is(Operation.NEGATE)
                && !(node.is(Operation.MULTIPLY) && node.first().isConstant());
    return Scalars.reach(equations, isPart.negate()).stream().filter(isPart).toList();
  }

  /** The steps that it takes to evaluate the equations. */
  int cost() {
    return Scalars.reach(equations).size();
  }
}
