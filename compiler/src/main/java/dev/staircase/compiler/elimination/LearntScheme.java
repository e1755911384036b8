package dev.staircase.compiler.elimination;

import java.util.List;

/**
 * Steps that lead from the equations to an action matrix. The last gives the reducible monomials.
 *
 * @param equations in the order of {@link GenericStructure#equations}
 * @param cost about how many multiplications all steps take
 */
public record LearntScheme(
    Strategy strategy,
    List<Relation> equations,
    List<EliminationStep> steps,
    LearntAction action,
    long cost) {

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
