package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Equations with finitely many solutions for each small epsilon. The limits of these, as epsilon
 * goes to zero, pick finitely many from a case that has infinitely many.
 *
 * @param hidden unknowns that the case lacks, and that need have no limit
 */
public record Deformation(Node epsilon, List<Node> hidden, List<Node> equations) {
  /** Appends the equations, to be lowered with those of the case. */
  void open(IntermediateSystem system) {
    system.equations.addAll(equations);
    system.unknowns.addAll(hidden);
    system.unknowns.add(epsilon);
  }

  /** Replaces them by equations of the limits: it saturates by epsilon, and then makes it zero. */
  void close(IntermediateSystem system) {
    Graph s = system.s;
    int own = system.source.equations().size();
    List<Node> family = new ArrayList<>(system.equations.subList(own, system.equations.size()));
    system.equations.subList(own, own + equations.size()).clear();
    List<Node> gone = new ArrayList<>(hidden);
    for (Node factor : Stratum.concat(List.of(epsilon), system.exclusions)) {
      gone.add(s.unknown("inverse"));
      family.add(s.subtract(s.multiply(gone.get(gone.size() - 1), factor), s.of(1)));
    }
    system.unknowns.removeAll(hidden);
    system.unknowns.remove(epsilon);
    Elimination rest = new Elimination(s, family, gone, epsilon);
    List<Node> limits =
        s.replace(
            rest.basis.stream().map(rest::formula).toList(),
            it -> it.equals(epsilon) ? s.of(0) : null);
    List<Node> before = List.copyOf(system.equations);
    system.equations.addAll(limits);
    int count = system.count();
    system.equations.subList(before.size(), system.equations.size()).clear();
    // The shortest that suffice make the smallest solver.
    for (Node limit : limits) {
      if (system.count() != count) {
        system.equations.add(limit);
      }
    }
  }
}
