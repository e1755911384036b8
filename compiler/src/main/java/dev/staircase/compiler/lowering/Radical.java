package dev.staircase.compiler.lowering;

import dev.staircase.Polynomial;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Makes simple the solutions that are repeated at every instance, as is a cusp. By Seidenberg's
 * lemma it is enough to add, for each unknown, a polynomial in it alone without repeated roots.
 */
final class Radical {
  private Radical() {}

  /** Takes a system with finitely many solutions. */
  static IntermediateSystem of(IntermediateSystem system) {
    long distinct =
        system.basis().univariateRepresentation().factorsByMultiplicity().values().stream()
            .mapToLong(Polynomial::degree)
            .sum();
    IntermediateSystem simple = system.copy();
    for (int i = 0;
        i < system.unknowns.size() && (simple.count() > distinct || distinct == 1);
        i++) {
      simple.equations.add(squareFree(simple, system.unknowns.get(i)));
    }
    int count = simple.count();
    List<Node> highestFirst = new ArrayList<>(simple.equations);
    highestFirst.sort(Comparator.comparingInt(it -> -system.algebra.expand(it).degree()));
    for (Node equation : highestFirst) {
      simple.equations.remove(equation);
      if (simple.count() != count) {
        simple.equations.add(equation);
      }
    }
    simple.notes.add("The equations are replaced by others whose solutions are all simple.");
    return simple;
  }

  /**
   * It keeps a factor that vanishes with the eliminant's content, and so holds at every instance.
   */
  private static Node squareFree(IntermediateSystem system, Node x) {
    IntermediateSystem whole = system.copy();
    whole.saturate();
    List<Node> others = new ArrayList<>(whole.unknowns);
    others.set(others.indexOf(x), system.s.unknown("spare"));
    Elimination alone = new Elimination(system.s, whole.equations, others, x);
    String name = alone.first;
    Optional<Polynomial> eliminant =
        alone.basis.stream()
            .filter(it -> it.degree(name) > 0)
            .min(Comparator.comparingInt(it -> it.degree(name)));
    if (eliminant.isEmpty()) {
      return system.s.of(0);
    }
    Polynomial slope = eliminant.get().derivative(name);
    Polynomial simple = quotient(alone.leastCommonMultiple(eliminant.get(), slope), slope);
    Polynomial lead = quotient(eliminant.get(), simple);
    while (lead.degree(name) > 0) {
      lead = lead.derivative(name);
    }
    return alone.formula(simple.multiply(lead).monic());
  }

  private static Polynomial quotient(Polynomial multiple, Polynomial divisor) {
    return multiple.divide(List.of(divisor)).quotients().get(0);
  }
}
