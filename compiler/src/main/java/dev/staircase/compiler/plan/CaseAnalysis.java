package dev.staircase.compiler.plan;

import dev.staircase.compiler.analysis.Accuracy;
import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.lowering.LoweredSystem;
import dev.staircase.compiler.lowering.LoweringSearch;
import dev.staircase.compiler.lowering.ModelRoutines;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Samples;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.StaircaseException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.model.ModelSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The solver of one lowered system, and how it did on sample instances of its block. */
final class CaseAnalysis implements LoweringSearch.Rated {
  private static final int SAMPLES = 100;
  private static final int TRIALS = 24;

  /**
   * Leaving the fast path, where independent parameters stay on it, shows an overlooked relation.
   */
  private static final double SLOW_PENALTY = 0.35;

  private final LoweredSystem lowered;
  private final SolverAnalysis polynomials;
  private final ModelRoutines routines;
  private final int unknowns;
  private final int trials;
  private int solved;
  private int fast;

  private CaseAnalysis(LoweredSystem lowered, List<double[]> samples, int maxTemplateSize) {
    this.lowered = lowered;
    Equations equations = lowered.equations();
    unknowns = equations.unknowns().size();
    polynomials = SolverAnalysis.ofLowered(equations, maxTemplateSize, lowered.typical);
    routines = new ModelRoutines(lowered);
    trials = Math.min(TRIALS, samples.size());
    RealSolver solver = new ModelSolver(Plan.interpreted(polynomials, routines.tables(true)));
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    for (double[] sample : samples.subList(0, trials)) {
      Watchdog.poll();
      solver.solveInto(sample, roots);
      solved += solver.status() == SolverStatus.SOLVED ? 1 : 0;
      fast += solver.method() == SolverMethod.REAL_ROOTS ? 1 : 0;
    }
  }

  /** The cases of the block's best lowering. */
  static List<Plan.Case> best(FlatModel block, int maxTemplateSize) {
    List<double[]> samples = new Samples(block).draw(SAMPLES);
    List<StaircaseException> refusals = new ArrayList<>();
    List<CaseAnalysis> cases =
        LoweringSearch.best(
            block,
            samples,
            lowered -> {
              try {
                CaseAnalysis analysis = new CaseAnalysis(lowered, samples, maxTemplateSize);
                refusals.clear();
                return Optional.of(analysis);
              } catch (InvalidArgumentException | LimitExceededException e) {
                refusals.add(e);
                return Optional.empty();
              }
            });
    if (cases.isEmpty()) {
      throw refusals.isEmpty()
          ? new InvalidArgumentException("no lowering of this model gave a solver; simplify it")
          : refusals.get(0);
    }
    return cases.stream().map(CaseAnalysis::planned).toList();
  }

  @Override
  public double merit() {
    Accuracy generic = polynomials.accuracy();
    double expected = generic.fast() / Math.max(1.0, generic.instances());
    return trials == 0
        ? 1
        : Math.max(0, solved - SLOW_PENALTY * Math.max(0, expected * trials - fast)) / trials;
  }

  private Plan.Case planned() {
    String summary =
        "%s unknown%s with %s; %s"
            .formatted(
                unknowns,
                unknowns == 1 ? "" : "s",
                polynomials.summary(),
                trials == 0
                    ? "no valid instance turned up to try, so give an example"
                    : "solved " + solved + " of " + trials + " typical instances");
    return new Plan.Case(
        polynomials, new Plan.Lowered(lowered, routines, routines.tables(false)), summary);
  }
}
