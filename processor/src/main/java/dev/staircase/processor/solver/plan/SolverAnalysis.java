package dev.staircase.processor.solver.plan;

import dev.staircase.processor.solver.elimination.Step;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * All that the build knows of a system with parameters over QQ.
 *
 * @param tables the plan, as the runtime decodes it
 */
public record SolverAnalysis(Design design, int solutionCount, String tables, Accuracy accuracy) {

  /** Throws a {@code StaircaseException} with a remedy if the system can have no solver. */
  public static SolverAnalysis of(SystemDefinition system) {
    return of(system, List.of());
  }

  /** Likewise, with a preference for what works at some typical values of the parameters. */
  public static SolverAnalysis of(SystemDefinition system, List<double[]> typical) {
    return new Planner(system).plan(typical);
  }

  /** A solver that needs no compiler. It is a few times slower than a generated one. */
  public RealSolver newSolver() {
    return Planner.solver(tables);
  }

  private Step largestStep() {
    return design.firstScheme().steps().stream()
        .max(Comparator.comparingInt(step -> step.pivots().isEmpty() ? 0 : step.rowCount()))
        .orElseThrow();
  }

  public int columnCount() {
    return largestStep().columnCount();
  }

  /** For each row of the largest matrix, the columns in which it is not zero. */
  public List<BitSet> sparsity() {
    return largestStep().patterns();
  }

  /** The relative error of each planted root: infinite where no root was found. */
  public double[] errors() {
    return accuracy.errors().stream().mapToDouble(error -> error).toArray();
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
            largestStep().rowCount() + "x" + columnCount(),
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
