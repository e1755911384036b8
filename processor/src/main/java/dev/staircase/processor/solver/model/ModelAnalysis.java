package dev.staircase.processor.solver.model;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.StaircaseException;
import dev.staircase.field.Field;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.processor.lowering.Lowered;
import dev.staircase.processor.lowering.Lowering;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Samples;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.WrittenOut;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.model.ModelFormulas;
import dev.staircase.solver.model.ModelSolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that the build knows of a model with parameters: the lowering that did best, and its plan. */
public final class ModelAnalysis {
  private static final int SAMPLES = 100;
  private static final int TRIALS = 24;
  private static final int MOST_ATTEMPTS = 4;

  /** A lowering that overlooks a relation among the parameters fails on nearly every instance. */
  private static final double GOOD_SHARE = 0.75;

  private final Lowered lowered;
  private final SolverAnalysis polynomials;
  private final ModelProgram program;
  private final String tables;
  private final int trials;
  private int solved;
  private int fast;

  private ModelAnalysis(SystemDefinition system, Lowered lowered, List<double[]> samples) {
    this.lowered = lowered;
    polynomials = SolverAnalysis.of(definition(system, lowered), lowered.typical());
    program = new ModelProgram(lowered);
    tables = program.tables();
    trials = Math.min(TRIALS, samples.size());
    RealSolver solver = newSolver();
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    for (double[] sample : samples.subList(0, trials)) {
      Watchdog.poll();
      solver.solveInto(sample, roots);
      solved += solver.status() == SolverStatus.SOLVED ? 1 : 0;
      fast += solver.method() == SolverMethod.REAL_ROOTS ? 1 : 0;
    }
  }

  /** Throws a {@code StaircaseException} with a remedy if the model can have no solver. */
  public static ModelAnalysis of(SystemDefinition system, Model model) {
    List<double[]> samples = new Samples(model).draw(SAMPLES);
    List<ModelAnalysis> attempts = new ArrayList<>();
    List<StaircaseException> failures = new ArrayList<>();
    Lowering.offer(
        model,
        samples,
        lowered -> {
          boolean good = false;
          try {
            attempts.add(new ModelAnalysis(system, lowered, samples));
            good = attempts.get(attempts.size() - 1).isGood();
          } catch (InvalidArgumentException | LimitExceededException e) {
            failures.add(e);
          }
          return good || attempts.size() + failures.size() == MOST_ATTEMPTS;
        });
    return attempts.stream()
        .max(Comparator.comparingInt(it -> 4 * it.solved + it.fast))
        .orElseThrow(() -> failures.get(0));
  }

  private boolean isGood() {
    double expected = polynomials.accuracy().fast() / Math.max(1.0, polynomials.accuracy().instances());
    return solved >= GOOD_SHARE * trials && fast >= (expected - GOOD_SHARE) * trials;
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

  /** A solver that needs no compiler. It is a few times slower than a generated one. */
  public ModelSolver newSolver() {
    return new ModelSolver(polynomials.newSolver(), new ModelFormulas(tables));
  }

  /** One line for the build's log. */
  public String summary() {
    int unknowns = lowered.unknowns().size();
    return "lowered to %s unknown%s with %s; %s"
        .formatted(
            unknowns,
            unknowns == 1 ? "" : "s",
            polynomials.summary(),
            trials == 0
                ? "no valid instance turned up to try, so give an example"
                : "solved " + solved + " of " + trials + " typical instances");
  }
}
