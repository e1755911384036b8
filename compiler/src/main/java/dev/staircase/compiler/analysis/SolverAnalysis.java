package dev.staircase.compiler.analysis;

import dev.staircase.compiler.elimination.EliminationStep;
import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.tape.TableWriter.Part;
import dev.staircase.solver.RealSolver;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * All that the build knows of a system with parameters over QQ.
 *
 * @param action the first action variable and its monomials, for people to read
 * @param tables the plan, as the runtime decodes it
 */
public record SolverAnalysis(
    SolverDesign design,
    int solutionCount,
    List<String> action,
    List<Part> tables,
    Accuracy accuracy) {

  /** Throws a {@code StaircaseException} with a remedy if the system can have no solver. */
  public static SolverAnalysis of(Equations system, int maxTemplateSize) {
    return new TemplateSelection(system, maxTemplateSize, false).plan(List.of());
  }

  /**
   * Likewise for the system of a model, which polishes the roots itself.
   *
   * @param typical values of the parameters at which the solver should do well
   */
  public static SolverAnalysis ofLowered(
      Equations system, int maxTemplateSize, List<double[]> typical) {
    return new TemplateSelection(system, maxTemplateSize, true).plan(typical);
  }

  /** A solver that runs from the tables. */
  public RealSolver newSolver() {
    return TemplateSelection.solver(tables);
  }

  public EliminationStep largestStep() {
    return design.firstScheme().steps().stream()
        .max(Comparator.comparingInt(step -> step.pivots().isEmpty() ? 0 : step.rowCount()))
        .orElseThrow();
  }

  /** One line for the build's log. */
  public String summary() {
    int stages = design.firstScheme().steps().size() - 1;
    String size =
        String.format(
            Locale.ROOT,
            "%d %s, template %s%s%s; ",
            solutionCount(),
            solutionCount() == 1 ? "solution" : "solutions",
            largestStep().rowCount() + "x" + largestStep().columnCount(),
            stages == 1 ? "" : ", the largest of " + stages,
            design.fixed() == null ? "" : ", unrolled");
    if (accuracy.instances() == 0) {
      return size + "accuracy not measured, as no instance with a real root turned up";
    }
    return size
        + String.format(
            Locale.ROOT,
            "found %d of %d planted roots to 1e-6, median error %.0e, %d%% on the fast path",
            accuracy.found(),
            accuracy.instances(),
            accuracy.errors().stream().sorted().toList().get(accuracy.instances() / 2),
            100 * accuracy.fast() / accuracy.instances());
  }
}
