package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A map from the model's parameters to those of the polynomial system: each of the latter stands
 * for a formula that is cut out of the equations. The solver takes them for independent, so a map
 * is of use only if that adds no solution and loses none. Larger formulas make quicker solvers.
 *
 * @param values what each parameter stands for
 * @param pivots pairs of a divisor in these formulas, and its usual size
 */
record CoefficientMap(
    List<Node> parameters, List<Node> values, List<Node> equations, List<Node> pivots) {
  /** At the largest parts without an unknown. */
  static CoefficientMap high(SampleValues sampled, List<Node> equations) {
    return at(sampled, equations, node -> !node.varies(), List.of());
  }

  /** At the model's parameters, and at their functions and reciprocals. */
  static CoefficientMap low(SampleValues sampled, List<Node> equations) {
    return at(sampled, equations, CoefficientMap::isLeaf, List.of());
  }

  /** At free values, with the relations among the parameters built in. */
  static CoefficientMap free(SampleValues sampled, List<Node> equations) {
    ModelAlgebra algebra = sampled.system().algebra;
    Fractions fractions = new Fractions(algebra, node -> !node.isConstant());
    List<Node> cleared =
        algebra.relations.untie(equations).stream().map(fractions::numerator).toList();
    return at(sampled, cleared, CoefficientMap::isLeaf, algebra.relations.pivots);
  }

  private static boolean isLeaf(Node node) {
    return !node.varies() && !node.isArithmetic();
  }

  private static CoefficientMap at(
      SampleValues sampled, List<Node> equations, Predicate<Node> isCut, List<Node> pivots) {
    IntermediateSystem system = sampled.system();
    Graph s = system.s;
    Map<Node, Node> sameAs = new HashMap<>();
    Map<Long, Node> known = new LinkedHashMap<>();
    for (Node part : parts(equations, isCut)) {
      Node simple = system.algebra.simplest(part);
      sameAs.put(part, simple.isConstant() ? simple : system.algebra.representative(part, known));
    }
    List<Node> distinct = known.isEmpty() ? List.of(s.of(1)) : List.copyOf(known.values());
    double[] exponents = sampled.exponents(distinct);
    List<Node> names = new ArrayList<>(system.unknowns);
    List<Node> values = new ArrayList<>();
    Map<Node, Node> images = new HashMap<>();
    for (Node value : distinct) {
      int unit = CoefficientScaling.worthwhile(exponents[values.size()]);
      Node parameter = s.parameter(system.model().unusedName("k" + (values.size() + 1), names));
      names.add(parameter);
      values.add(s.multiply(s.powerOfTwo(-unit), value));
      images.put(value, s.multiply(s.powerOfTwo(unit), parameter));
    }
    images.keySet().removeIf(Node::isConstant);
    sameAs.replaceAll((part, same) -> s.replace(List.of(same), images::get).get(0));
    return new CoefficientMap(
        List.copyOf(names.subList(system.unknowns.size(), names.size())),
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
    return Graph.reach(equations, isPart.negate()).stream().filter(isPart).toList();
  }

  /** The steps that it takes to evaluate the equations. */
  int cost() {
    return Graph.reach(equations).size();
  }
}
