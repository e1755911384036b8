package dev.staircase.compiler.elimination;

import java.util.List;

/**
 * Steps that lead from the equations to an action matrix. The last gives the reducible monomials.
 */
public final class LearntScheme {
  final Strategy strategy;
  private final List<Relation> equations;
  private final List<EliminationStep> steps;
  private final LearntAction action;
  private final long cost;

  LearntScheme(
      Strategy strategy,
      List<Relation> equations,
      List<EliminationStep> steps,
      LearntAction action) {
    this.strategy = strategy;
    this.equations = equations;
    this.steps = steps;
    this.action = action;
    cost = steps.stream().mapToLong(EliminationStep::cost).sum();
  }

  /** In the order of {@link GenericStructure#equations}. */
  public List<Relation> equations() {
    return equations;
  }

  public List<EliminationStep> steps() {
    return steps;
  }

  public LearntAction action() {
    return action;
  }

  /** About how many multiplications all steps take. */
  public long cost() {
    return cost;
  }

  /** Equal for two schemes that do the same, whatever their strategies or instances. */
  List<?> shape() {
    return List.of(action, steps.stream().map(LearntScheme::shape).toList());
  }

  private static List<?> shape(EliminationStep step) {
    return List.of(
        step.reducers().stream().map(row -> List.of(row.lead(), row.multiplier())).toList(),
        step.rows().stream().map(Multiple::multiplier).toList(),
        step.pivots(),
        step.results().stream().map(Relation::monomials).toList());
  }
}
