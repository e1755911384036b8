package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * Templates that lead from the equations to an action matrix. Each before the last derives
 * equations of lower degree for those that follow, which can take the place of a far larger single
 * template.
 */
public record Scheme(List<Stage> stages, Template last, Action action) {
  /**
   * A template before the last.
   *
   * @param results the inputs that stand for its reduced rows in later coefficients
   */
  public record Stage(Template template, List<Value> results) {}

  public List<Template> templates() {
    return Stream.concat(stages.stream().map(Stage::template), Stream.of(last)).toList();
  }

  /** About how many multiplications it takes to reduce the templates and read off the roots. */
  public long cost() {
    long chains = action.chainLengths().size();
    // Only the last template is unrolled, and an entry in a table costs about twice as much.
    long earlier = stages.stream().mapToLong(stage -> 500 + 2 * stage.template.cost()).sum();
    return earlier + last.cost() + 4 * chains * chains * chains;
  }

  /** Whether every template is right for this draw too. */
  boolean holdsOn(Draw draw) {
    for (Stage stage : stages) {
      int[] reduced = stage.template.reduce(draw);
      if (reduced == null) {
        return false;
      }
      for (int i = 0; i < reduced.length; i++) {
        draw.assign(stage.results.get(i), reduced[i]);
      }
    }
    return last.reduce(draw) != null;
  }
}
