package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.points.Decimals;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.Generator;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Answers each instance in microseconds, by the solver that a build would generate. */
record NumericAnswers(RealSolver solver, int digits, Advice advice)
    implements Function<List<Rational>, Answer> {
  private static final int DIGITS_OF_A_DOUBLE = 17;

  static NumericAnswers learn(SystemDefinition system, int digits, Console console) {
    if (system.parameters().isEmpty() || !system.field().isRational()) {
      throw new InvalidArgumentException(console.advice().numericNeedsParameters());
    }
    console.begin("learning a solver");
    SolverAnalysis analysis = Generator.withinBudget(system, () -> SolverAnalysis.of(system));
    console.note(analysis.summary());
    return new NumericAnswers(
        analysis.newSolver(), Math.min(digits, DIGITS_OF_A_DOUBLE), console.advice());
  }

  @Override
  public Answer apply(List<Rational> values) {
    Watchdog.poll();
    int width = solver.variableCount();
    double[] found = new double[solver.maxSolutions() * width];
    int count =
        solver.solveInto(values.stream().mapToDouble(Rational::doubleValue).toArray(), found);
    List<List<BigDecimal>> roots =
        IntStream.range(0, count)
            .mapToObj(root -> Arrays.stream(found, root * width, (root + 1) * width))
            .map(root -> root.mapToObj(BigDecimal::new).toList())
            .distinct()
            .toList();
    List<List<String>> points = Decimals.of(roots, NumericAnswers::rounded, digits).printed();
    // Two roots that are the same in double are one too few.
    if (solver.status() == SolverStatus.SOLVED && roots.size() == count) {
      return Answer.complete(points, "No solution is real", false);
    }
    String remark = points.isEmpty() ? advice.noNumericRoot() : advice.degenerateRoots();
    return new Answer(Status.DEGENERATE, points, remark, false);
  }

  private static List<BigDecimal> rounded(List<BigDecimal> root, int digits) {
    MathContext precision = new MathContext(digits);
    return root.stream().map(value -> value.round(precision)).toList();
  }
}
