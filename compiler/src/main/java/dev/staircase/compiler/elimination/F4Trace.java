package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.ModularInstance;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * The trace of F4 on an instance modulo a prime (Traverso 1988), cut down to the rows that the
 * action matrix needs. Each matrix builds on the reduced rows of those before, which is far cheaper
 * than one large template.
 */
final class F4Trace {
  private record Round(StepMatrix matrix, List<Relation> rules) {}

  private final GenericStructure structure;
  private final Strategy strategy;
  private final ModularInstance instance;
  private final Comparator<Monomial> order;
  private final int mostColumns;
  private final PairQueue pairs = new PairQueue();
  private final List<Relation> equations = new ArrayList<>();
  private final List<Round> rounds = new ArrayList<>();
  private final long mostWork;
  private long work;

  F4Trace(
      GenericStructure structure,
      Strategy strategy,
      ModularInstance instance,
      int mostColumns,
      long mostWork) {
    this.structure = structure;
    this.strategy = strategy;
    this.instance = instance;
    this.mostColumns = mostColumns;
    this.mostWork = mostWork;
    order = strategy.order();
    for (SortedMap<Monomial, Node> equation : structure.equationsFor(strategy.variable())) {
      int[] residues = equation.values().stream().mapToInt(instance::of).toArray();
      equations.add(new Relation(null, List.copyOf(equation.keySet()), residues));
    }
  }

  /** About how many multiplications the run has taken. */
  long work() {
    return work;
  }

  /** Nothing if the run outgrows its budget. */
  Optional<LearntScheme> scheme() {
    try {
      return complete().map(this::prune);
    } catch (StepMatrix.TooLarge e) {
      return Optional.empty();
    }
  }

  /** Goes on until the staircase has one monomial for each solution, and returns it. */
  private Optional<List<Monomial>> complete() {
    List<Relation> waiting = new ArrayList<>(equations);
    while (true) {
      int degree = pairs.lowestDegree();
      degree = waiting.stream().mapToInt(it -> it.degree).reduce(degree, Math::min);
      if (degree == Integer.MAX_VALUE) {
        return Optional.empty();
      }
      List<Multiple> rows = new ArrayList<>();
      for (Relation equation : List.copyOf(waiting)) {
        if (equation.degree == degree) {
          rows.add(new Multiple(Monomial.ONE, equation));
          waiting.remove(equation);
        }
      }
      pairs.remove(degree, order).stream()
          .filter(half -> !reducerOf(half.lead()).equals(Optional.of(half)))
          .forEach(rows::add);
      StepMatrix matrix = matrix(rows);
      List<Relation> rules = matrix.echelonize();
      rounds.add(new Round(matrix, rules));
      rules.forEach(pairs::add);
      List<Monomial> staircase = standardMonomials();
      if (staircase.size() == structure.solutionCount()) {
        return Optional.of(staircase);
      }
    }
  }

  /** All of them, or else some more than there are solutions. */
  private List<Monomial> standardMonomials() {
    List<Monomial> standard = new ArrayList<>(List.of(Monomial.ONE));
    for (int i = 0; i < standard.size() && standard.size() <= structure.solutionCount(); i++) {
      for (int v = Math.max(0, standard.get(i).lastVariable());
          v < strategy.weights().size();
          v++) {
        Monomial next = standard.get(i).times(Monomial.variable(v));
        if (pairs.minimal.stream().noneMatch(rule -> rule.lead().divides(next))) {
          standard.add(next);
        }
      }
    }
    return standard;
  }

  private StepMatrix matrix(List<Multiple> rows) {
    StepMatrix matrix = new StepMatrix(rows, this::reducerOf, order, instance.modulus, mostColumns);
    work += matrix.work();
    if (work > mostWork) {
      throw new StepMatrix.TooLarge();
    }
    return matrix;
  }

  /**
   * The rule that needs the least multiplier, since its multiple needs the fewest reducers in turn.
   */
  private Optional<Multiple> reducerOf(Monomial monomial) {
    Relation best = null;
    for (Relation rule : strategy.reusesRules() ? pairs.all : pairs.minimal) {
      if (rule.lead().divides(monomial)
          && (best == null || order.compare(rule.lead(), best.lead()) > 0)) {
        best = rule;
      }
    }
    return Optional.ofNullable(best).map(rule -> new Multiple(monomial.over(rule.lead()), rule));
  }

  private LearntScheme prune(List<Monomial> staircase) {
    LearntAction action = structure.action(strategy.variable(), staircase);
    List<EliminationStep> steps = new ArrayList<>();
    steps.add(matrix(action.reducible().stream().map(Multiple::of).toList()).normalForms());
    Set<Relation> needed = new HashSet<>();
    for (int i = rounds.size() - 1; i >= 0; i--) {
      steps.get(0).rows().forEach(row -> needed.add(row.relation()));
      steps.get(0).reducers().forEach(row -> needed.add(row.relation()));
      List<Relation> wanted = rounds.get(i).rules().stream().filter(needed::contains).toList();
      if (!wanted.isEmpty()) {
        steps.add(0, rounds.get(i).matrix().stepFor(wanted));
      }
    }
    return new LearntScheme(
        strategy, equations, steps, action, steps.stream().mapToLong(EliminationStep::cost).sum());
  }
}
