package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * The equations of lower degree that a Macaulay matrix gives. Each is its leading monomial written
 * in smaller ones, with coefficients that are known only once a template has been reduced.
 */
record Derivation(
    Macaulay source, List<Expanded> equations, Map<List<Expanded>, Scheme.Stage> known) {
  static Derivation of(Macaulay source, Graph graph, Draw draw) {
    List<Expanded> equations = new ArrayList<>();
    for (Map.Entry<Monomial, SortedMap<Monomial, Integer>> fall : source.falls().entrySet()) {
      List<Expanded> terms = new ArrayList<>();
      terms.add(Expanded.term(Value.ONE.negate(), fall.getKey()));
      fall.getValue()
          .forEach(
              (monomial, residue) -> {
                Value coefficient = graph.input("derived" + graph.size());
                draw.assign(coefficient, residue);
                terms.add(Expanded.term(coefficient, monomial));
              });
      equations.add(Expanded.sum(terms));
    }
    return new Derivation(source, equations, new HashMap<>());
  }

  /** The templates for just those derived equations on which the last template depends. */
  static List<Scheme.Stage> stages(List<Derivation> derivations, Template last, Graph graph) {
    Set<Expanded> needed = new HashSet<>(last.equations());
    List<Scheme.Stage> stages = new ArrayList<>();
    for (int i = derivations.size() - 1; i >= 0; i--) {
      Derivation derivation = derivations.get(i);
      List<Expanded> wanted = derivation.equations.stream().filter(needed::contains).toList();
      if (!wanted.isEmpty()) {
        stages.add(
            0, derivation.known.computeIfAbsent(wanted, it -> derivation.stageFor(it, graph)));
        needed.addAll(stages.get(0).template().equations());
      }
    }
    return stages;
  }

  private Scheme.Stage stageFor(List<Expanded> wanted, Graph graph) {
    List<Monomial> tails =
        wanted.stream()
            .flatMap(equation -> equation.terms().keySet().stream().skip(1))
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    List<Value> results = new ArrayList<>();
    for (Expanded equation : wanted) {
      for (Monomial tail : tails) {
        Value coefficient = equation.coefficient(tail);
        results.add(coefficient.isZero() ? graph.input("zero") : coefficient);
      }
    }
    Goal goal =
        new Goal(wanted.stream().map(equation -> equation.terms().firstKey()).toList(), tails);
    List<int[]> relations = wanted.stream().map(source::row).toList();
    return new Scheme.Stage(source.templates(goal, relations).get(0), results);
  }
}
