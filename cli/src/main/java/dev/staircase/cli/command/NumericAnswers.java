package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.points.Decimals;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.Generator;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.solver.model.ModelAnalysis;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.model.ModelSolver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Answers each instance in microseconds, by the solver that a build would generate. */
record NumericAnswers(RealSolver solver, Roots wanted, boolean minimizes, int digits, Advice advice)
    implements Function<List<Rational>, Answer> {
  private static final int DIGITS_OF_A_DOUBLE = 17;
  private static final String INVALID =
      "the values break what is given, are no rotation, or leave a function without a real value";

  enum Roots {
    REAL,
    COMPLEX,
    /** The complex roots at which the last unknown is i and not -i, without that unknown. */
    AT_IMAGINARY_UNIT
  }

  static NumericAnswers learn(SystemDefinition system, int digits, Console console) {
    return learn(system, digits, Roots.REAL, console);
  }

  static NumericAnswers learn(SystemDefinition system, int digits, Roots wanted, Console console) {
    if (system.parameters().isEmpty() || !system.field().isRational()) {
      throw new InvalidArgumentException(console.advice().numericNeedsParameters());
    }
    console.begin("learning a solver");
    int shown = Math.min(digits, DIGITS_OF_A_DOUBLE);
    Model model = system.model();
    if (model != null && wanted == Roots.REAL) {
      ModelAnalysis lowered = Generator.withinBudget(system, () -> ModelAnalysis.of(system, model));
      console.note(lowered.summary());
      return new NumericAnswers(
          lowered.newSolver(), wanted, model.objective() != null, shown, console.advice());
    }
    SolverAnalysis analysis = Generator.withinBudget(system, () -> SolverAnalysis.of(system));
    console.note(analysis.summary());
    return new NumericAnswers(analysis.newSolver(), wanted, false, shown, console.advice());
  }

  @Override
  public Answer apply(List<Rational> values) {
    Watchdog.poll();
    int width = solver.variableCount() * (wanted == Roots.REAL ? 1 : 2);
    double[] found = new double[solver.maxSolutions() * width];
    double[] parameters = values.stream().mapToDouble(Rational::doubleValue).toArray();
    int count =
        wanted == Roots.REAL
            ? solver.solveInto(parameters, found)
            : solver.solveComplexInto(parameters, found);
    if (solver.status() == SolverStatus.INVALID_INPUT && solver instanceof ModelSolver) {
      return new Answer(Status.INVALID_INPUT, List.of(), INVALID, false);
    }
    boolean hasUnit = wanted == Roots.AT_IMAGINARY_UNIT;
    List<double[]> kept =
        IntStream.range(0, count)
            .filter(root -> !hasUnit || found[(root + 1) * width - 1] > 0)
            .mapToObj(
                root ->
                    Arrays.copyOfRange(found, root * width, (root + 1) * width - (hasUnit ? 2 : 0)))
            .toList();
    List<List<BigDecimal>> roots =
        kept.stream().map(root -> columns(parameters, root)).distinct().toList();
    List<List<String>> points = Decimals.of(roots, NumericAnswers::rounded, digits).printed();
    // Two roots that are the same in double are one too few.
    if (solver.status() == SolverStatus.SOLVED && roots.size() == kept.size()) {
      return Answer.complete(
          points, wanted == Roots.REAL ? "No solution is real" : "There is no solution", false);
    }
    String remark = points.isEmpty() ? advice.noNumericRoot() : advice.degenerateRoots();
    return new Answer(Status.DEGENERATE, points, remark, false);
  }

  private List<BigDecimal> columns(double[] parameters, double[] root) {
    DoubleStream objective =
        minimizes && solver instanceof ModelSolver model
            ? DoubleStream.of(model.objective(parameters, root))
            : DoubleStream.empty();
    return DoubleStream.concat(Arrays.stream(root), objective).mapToObj(BigDecimal::new).toList();
  }

  private static List<BigDecimal> rounded(List<BigDecimal> root, int digits) {
    MathContext precision = new MathContext(digits);
    return root.stream().map(value -> value.round(precision)).toList();
  }
}
