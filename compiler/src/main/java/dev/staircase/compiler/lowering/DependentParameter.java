package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds in a {@code given} of any form: one of its parameters becomes an unknown, the relation an
 * equation, and only the roots that agree with the parameter count.
 */
record DependentParameter(Node relation, Node parameter) {
  /** Of the sizes of the relation's parameters: far above rounding, and far below another root. */
  private static final Rational AGREEMENT = Rational.of(1, 100_000);

  /** One for each independent relation, by elimination on their Jacobian at a valid instance. */
  static List<DependentParameter> choose(
      ModelEquations source, Relations relations, double[] instance) {
    Graph s = source.model().graph();
    List<Node> parameters = Quantity.flat(source.model().parameters());
    List<Node> inFunctions =
        Graph.reach(
            Graph.reach(
                    Stream.concat(source.equations().stream(), relations.others.stream()).toList())
                .stream()
                .filter(it -> it.isStep() && !it.isRational() && !AuxiliaryVariables.isRoot(it))
                .toList());
    List<DependentParameter> chosen = new ArrayList<>();
    List<double[]> pivots = new ArrayList<>();
    for (Node relation : relations.others) {
      List<Node> slopes = parameters.stream().map(p -> Derivatives.by(s, p).of(relation)).toList();
      double[] row = Program.of(s, parameters, slopes).at(instance);
      double[] before = row.clone();
      for (int i = 0; i < chosen.size(); i++) {
        int column = parameters.indexOf(chosen.get(i).parameter);
        double factor = row[column] / pivots.get(i)[column];
        for (int j = 0; j < row.length; j++) {
          row[j] -= factor * pivots.get(i)[j];
          before[j] = Math.abs(before[j]) + Math.abs(factor * pivots.get(i)[j]);
        }
      }
      int best = -1;
      double most = 0;
      for (int j = 0; j < row.length; j++) {
        // A constant slope never vanishes, and adds no root.
        double merit = slopes.get(j).isConstant() ? Double.MAX_VALUE : Math.abs(row[j]);
        if (Math.abs(row[j]) > 1e-6 * Math.abs(before[j])
            && merit > most
            && !relations.ties(parameters.get(j))
            && !inFunctions.contains(parameters.get(j))) {
          best = j;
          most = merit;
        }
      }
      if (best >= 0) {
        chosen.add(new DependentParameter(relation, parameters.get(best)));
        pivots.add(row);
      }
    }
    return chosen;
  }

  static void apply(IntermediateSystem system, List<DependentParameter> dependents) {
    Graph s = system.s;
    Map<Node, Node> images = new HashMap<>();
    for (DependentParameter it : dependents) {
      String name = it.parameter.name();
      Node twin =
          system.helper(
              name + "_given", "is " + name + ", such that " + Infix.of(it.relation) + " = 0");
      images.put(it.parameter, twin);
      system.equations.add(it.relation);
      Node size = s.sum(Relations.inputs(it.relation).stream().map(s::abs).toList());
      system.signs.add(
          s.subtract(s.multiply(s.of(AGREEMENT), size), s.abs(s.subtract(twin, it.parameter))));
    }
    system.replaceIn(system.equations, images);
  }
}
