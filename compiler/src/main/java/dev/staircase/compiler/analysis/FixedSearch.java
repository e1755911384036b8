package dev.staircase.compiler.analysis;

import dev.staircase.compiler.analysis.SolverDesign.FixedChain;
import dev.staircase.compiler.elimination.FixedPlan;
import dev.staircase.compiler.elimination.GenericStructure;
import dev.staircase.compiler.elimination.LearntScheme;
import dev.staircase.compiler.elimination.SchemeSearch;
import dev.staircase.compiler.tape.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the eliminations with fixed pivots.
 *
 * @param shareDeclined measures a chain on planted instances
 */
record FixedSearch(
    GenericStructure structure,
    SchemeSearch search,
    Costs costs,
    ToDoubleFunction<FixedChain> shareDeclined) {
  private static final int MOST_UNROLLED = 24;
  private static final int MOST_TRIED = 10;

  /** Whatever their rank, so that each action variable can serve as the second link. */
  private static final int TRIED_PER_VARIABLE = 2;

  /** A second link runs seldom, on hard instances, and so takes longer than a first one would. */
  private static final double LATE_FACTOR = 2;

  /** Users' instances are declined about this much more often than planted ones. */
  private static final double UNSEEN_SHARE = 0.02;

  /** A second link doubles the generated code, so it must save this part of a call. */
  private static final double LEAST_SAVING = 0.15;

  private record Entry(FixedPlan plan, double declined, double cost) {}

  /** Null if no chain, with {@code fallback} for what it declines, costs less than a rival. */
  @Nullable FixedChain choose(
      List<LearntScheme> schemes, double rival, double fallback, List<double[]> planted) {
    List<Entry> ranking = new ArrayList<>();
    for (FixedPlan plan : candidates(schemes)) {
      // Only the best of each action variable counts, and a measurement can only add to a cost.
      if (ranking.stream()
          .anyMatch(
              it -> variable(it.plan()) == variable(plan) && it.cost() <= costs.fixed(plan))) {
        continue;
      }
      double declined =
          shareDeclined.applyAsDouble(new FixedChain(List.of(plan), costs.newton().step()));
      ranking.add(new Entry(plan, declined, costs.fixed(plan) + declined * fallback));
    }
    ranking.sort(Comparator.comparingDouble(Entry::cost));
    if (ranking.isEmpty() || ranking.get(0).cost() >= rival) {
      return null;
    }
    // Within the standard error of a count of declines, the order is chance: the shortest wins.
    double chance = fallback * Math.sqrt(ranking.get(0).declined() / Math.max(1, planted.size()));
    double reach = ranking.get(0).cost() + chance;
    Comparator<Entry> byLength = Comparator.comparingDouble(it -> costs.fixed(it.plan()));
    Entry first = ranking.stream().filter(it -> it.cost() <= reach).min(byLength).orElseThrow();
    List<FixedPlan> links = new ArrayList<>(List.of(first.plan()));
    ranking.stream()
        .filter(second -> variable(second.plan()) != variable(first.plan()))
        .findFirst()
        .filter(second -> pays(first, second, fallback))
        .ifPresent(second -> links.add(second.plan()));
    Program correction = SquarePart.bestStep(structure.system(), costs.newton(), planted);
    return new FixedChain(links, correction);
  }

  private boolean pays(Entry first, Entry second, double fallback) {
    double each = (1 - second.declined()) * fallback - LATE_FACTOR * costs.fixed(second.plan());
    return (first.declined() + UNSEEN_SHARE) * each > LEAST_SAVING * costs.fixed(first.plan());
  }

  private static int variable(FixedPlan plan) {
    return plan.scheme().action().variable();
  }

  private List<FixedPlan> candidates(List<LearntScheme> schemes) {
    List<LearntScheme> suited =
        schemes.stream()
            .filter(FixedPlan::suits)
            .sorted(Comparator.comparingDouble(FixedPlan::estimateCost))
            .toList();
    List<FixedPlan> plans =
        leading(suited, MOST_UNROLLED, it -> it.action().variable()).stream()
            .map(it -> FixedPlan.of(structure, it))
            .sorted(Comparator.comparingDouble(FixedPlan::cost))
            .filter(plan -> search.confirms(plan.scheme()))
            .toList();
    return leading(plans, MOST_TRIED, FixedSearch::variable);
  }

  /** The first so many, and the first few of each action variable. */
  private static <T> List<T> leading(List<T> ranked, int count, ToIntFunction<T> variable) {
    List<T> kept = new ArrayList<>();
    Map<Integer, Integer> seen = new HashMap<>();
    for (T candidate : ranked) {
      int place = seen.merge(variable.applyAsInt(candidate), 1, Integer::sum);
      if (kept.size() < count || place <= TRIED_PER_VARIABLE) {
        kept.add(candidate);
      }
    }
    return kept;
  }
}
