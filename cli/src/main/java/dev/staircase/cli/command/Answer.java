package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Solutions;
import dev.staircase.cli.instance.Instance;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.processor.Generator;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The solutions of one instance, ready to print.
 *
 * @param remark what to tell the user if there are no points, or they are not the whole story
 * @param probable whether the answer rests on a check that is only very probably right
 */
record Answer(Status status, List<List<String>> points, String remark, boolean probable) {
  private static final int DIGITS_OF_A_DOUBLE = 17;

  enum Status {
    SOLVED,
    NONE,
    INFINITE,
    DEGENERATE
  }

  /** The real solutions over QQ, to the given digits; over GF(p), those in the field. */
  static Answer exact(Instance instance, GroebnerOptions options, int digits) {
    // Solutions do not depend on the order, and grevlex finds them soonest.
    GroebnerBasis basis = instance.inGrevlex().basis(options);
    if (!basis.hasFinitelyManySolutions()) {
      String remark =
          "the system has infinitely many solutions (dimension %s, with %s free), counting complex ones; add an equation"
              .formatted(basis.dimension(), String.join(", ", basis.independentVariables()));
      return new Answer(Status.INFINITE, List.of(), remark, !basis.isProven());
    }
    Field field = basis.ring().field();
    String none =
        basis.isUnitIdeal()
            ? "The equations contradict each other"
            : "None of the "
                + basis.degree()
                + " solutions "
                + (field.isRational() ? "is real" : "lies in " + field);
    return field.isRational()
        ? of(
            basis.realSolutions(options),
            point -> point.toBigDecimals(digits).stream().map(Answer::print).toList(),
            none)
        : of(
            basis.primeFieldSolutions(options),
            point -> point.stream().map(Rational::toString).toList(),
            none);
  }

  private static <P> Answer of(
      Solutions<P> solutions, Function<P, List<String>> print, String none) {
    Status status = solutions.isEmpty() ? Status.NONE : Status.SOLVED;
    return new Answer(
        status, solutions.points().stream().map(print).toList(), none, !solutions.isProven());
  }

  /** Learns the solver that a build would generate, and answers each instance in microseconds. */
  static Function<List<Rational>, Answer> numeric(
      SystemDefinition system, int digits, Console console) {
    if (system.parameters().isEmpty() || !system.field().isRational()) {
      throw new InvalidArgumentException("-Dnumeric is for systems with parameters over QQ");
    }
    console.begin("learning a solver");
    SolverAnalysis analysis = Generator.withinBudget(system, () -> SolverAnalysis.of(system));
    console.note(analysis.summary());
    RealSolver solver = analysis.newSolver();
    MathContext precision = new MathContext(Math.min(digits, DIGITS_OF_A_DOUBLE));
    return values -> numeric(solver, values, precision);
  }

  private static Answer numeric(RealSolver solver, List<Rational> values, MathContext precision) {
    Watchdog.poll();
    int width = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    int count =
        solver.solveInto(values.stream().mapToDouble(Rational::doubleValue).toArray(), roots);
    List<List<String>> points = new ArrayList<>();
    for (int root = 0; root < count; root++) {
      points.add(
          Arrays.stream(roots, root * width, (root + 1) * width)
              .mapToObj(value -> print(new BigDecimal(value, precision)))
              .toList());
    }
    return solver.status() == SolverStatus.SOLVED
        ? new Answer(count == 0 ? Status.NONE : Status.SOLVED, points, "No solution is real", false)
        : new Answer(
            Status.DEGENERATE,
            points,
            "double cannot solve this instance; leave out -Dnumeric",
            false);
  }

  /** Without trailing zeros, and with an exponent only where plain digits would mislead. */
  private static String print(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return value.scale() >= 0 && shortest.scale() < 0
        ? shortest.toPlainString()
        : shortest.toString();
  }
}
