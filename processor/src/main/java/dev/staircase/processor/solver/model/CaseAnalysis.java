package dev.staircase.processor.solver.model;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.processor.lowering.Lowered;
import dev.staircase.processor.lowering.Search;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.solver.plan.Accuracy;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.WrittenOut;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.model.ModelCase;
import dev.staircase.solver.model.ModelSolver;
import java.util.List;

/** The plan for one lowered system, and how it did on typical instances of the model. */
public final class CaseAnalysis implements Search.Rated {
  private static final int TRIALS = 24;

  /**
   * Leaving the fast path, where independent parameters stay on it, shows an overlooked relation.
   */
  private static final double SLOW_PENALTY = 0.35;

  private final Lowered lowered;
  private final SolverAnalysis polynomials;
  private final ModelProgram program;
  private final String tables;
  private final int trials;
  private int solved;
  private int fast;

  CaseAnalysis(SystemDefinition system, Lowered lowered, List<double[]> samples) {
    this.lowered = lowered;
    polynomials = SolverAnalysis.of(definition(system, lowered), lowered.typical());
    program = new ModelProgram(lowered);
    tables = program.tables();
    trials = Math.min(TRIALS, samples.size());
    RealSolver solver = new ModelSolver(interpreted());
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    for (double[] sample : samples.subList(0, trials)) {
      Watchdog.poll();
      solver.solveInto(sample, roots);
      solved += solver.status() == SolverStatus.SOLVED ? 1 : 0;
      fast += solver.method() == SolverMethod.REAL_ROOTS ? 1 : 0;
    }
  }

  @Override
  public double merit() {
    Accuracy generic = polynomials.accuracy();
    double expected = generic.fast() / Math.max(1.0, generic.instances());
    return trials == 0
        ? 1
        : Math.max(0, solved - SLOW_PENALTY * Math.max(0, expected * trials - fast)) / trials;
  }

  private static SystemDefinition definition(SystemDefinition system, Lowered lowered) {
    WrittenOut written = WrittenOut.of(lowered.equations(), system.place());
    return new SystemDefinition(
        lowered.unknowns().stream().map(Node::name).toList(),
        lowered.parameters().stream().map(Node::name).toList(),
        MonomialOrder.of(MonomialOrder.Kind.GREVLEX, lowered.unknowns().size()),
        Field.QQ,
        written.definitions(),
        written.equations(),
        system.generation(),
        system.place());
  }

  public Lowered lowered() {
    return lowered;
  }

  /** The analysis of the polynomial system. */
  public SolverAnalysis polynomials() {
    return polynomials;
  }

  ModelProgram program() {
    return program;
  }

  String tables() {
    return tables;
  }

  ModelCase interpreted() {
    return new ModelCase(polynomials.newSolver(), tables);
  }

  /** One line for the build's log. */
  public String summary() {
    int unknowns = lowered.unknowns().size();
    return "%s unknown%s with %s; %s"
        .formatted(
            unknowns,
            unknowns == 1 ? "" : "s",
            polynomials.summary(),
            trials == 0
                ? "no valid instance turned up to try, so give an example"
                : "solved " + solved + " of " + trials + " typical instances");
  }
}
