package dev.staircase.processor.solver.plan;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.NewtonFormulas;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Symmetries;
import dev.staircase.processor.solver.template.Scheme;
import dev.staircase.processor.solver.template.TemplateSearch;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverPlan;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.TemplateSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Chooses among templates by running the runtime's own solver on each. */
final class Planner {
  private static final int FORMAT = 1;

  /** The characteristic polynomial of a larger matrix is too ill-conditioned to be of use. */
  private static final int MOST_FAST_SOLUTIONS = 32;

  private static final int TRIED_PER_VARIABLE = 4;
  private static final int MOST_TRIED = 14;
  private static final int MOST_TEMPLATES = 3;

  /** Multiplications to spend on measuring one candidate. */
  private static final double MEASURING_EFFORT = 6e6;

  /** Values of uneven size bring out weaknesses that would otherwise need far more instances. */
  private static final double UNEVEN_BITS = 1;

  private static final int START_ATTEMPTS = 40;

  private final Equations system;
  private final TemplateSearch search;
  private final List<Scheme> schemes;
  private final NewtonFormulas newton;
  private final String header;
  private final Random random = new Random(FORMAT);

  Planner(SystemDefinition definition) {
    system = Equations.of(definition);
    search = new TemplateSearch(system);
    schemes = search.schemes(definition.generation().maxTemplateSize());
    newton = NewtonFormulas.of(system);
    header =
        new TableWriter()
            .number(FORMAT)
            .number(system.parameters().size())
            .number(system.unknowns().size())
            .number(system.values().size())
            .number(search.solutionCount())
            .tape(newton.residuals())
            .tape(newton.linearization())
            .tape(newton.step())
            .rows(Symmetries.of(system))
            .toString();
  }

  SolverAnalysis plan() {
    Planter planter = new Planter(system);
    int trials = (int) Math.max(24, Math.min(400, MEASURING_EFFORT / cost(schemes.get(0))));
    List<Candidate> chosen = choose(planter.plant(trials, UNEVEN_BITS, random));
    String tables = withStart(encode(chosen));
    Accuracy accuracy = Accuracy.measure(solver(tables), planter.plant(trials, 0, random));
    return new SolverAnalysis(chosen.get(0), newton, tables, accuracy);
  }

  private double cost(Scheme scheme) {
    double size = search.solutionCount();
    double roots = Math.sqrt(size) * (newton.step().cost() + newton.residuals().cost());
    return scheme.cost() + size * size * (size + 30) + roots;
  }

  /** The best template, then the best for other action variables, to fall back on. */
  private List<Candidate> choose(List<double[]> planted) {
    Map<Candidate, Double> scores = new LinkedHashMap<>();
    Map<Integer, Integer> tried = new HashMap<>();
    boolean fast = search.solutionCount() <= MOST_FAST_SOLUTIONS;
    for (Scheme scheme : schemes) {
      if (scores.size() < MOST_TRIED
          && tried.merge(scheme.action().variable(), 1, Integer::sum) <= TRIED_PER_VARIABLE
          && search.confirms(scheme)) {
        Candidate candidate = Candidate.of(scheme, search.weightsOf(scheme.action()), system, fast);
        Accuracy accuracy =
            Accuracy.measure(solver(withoutStart(encode(List.of(candidate)))), planted);
        scores.put(
            candidate,
            (cost(scheme) + candidate.coefficients().stream().mapToInt(Program::cost).sum())
                * accuracy.slowdown());
      }
    }
    if (scores.isEmpty()) {
      throw new InvalidArgumentException(
          "no template held on a second random instance. Reorder the parameters to draw again");
    }
    Set<Integer> variables = new HashSet<>();
    List<Candidate> chosen = new ArrayList<>();
    for (var scored : scores.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      if (chosen.size() < MOST_TEMPLATES
          && variables.add(scored.getKey().scheme().action().variable())) {
        chosen.add(scored.getKey());
      }
    }
    return chosen;
  }

  private String encode(List<Candidate> candidates) {
    TableWriter tables = new TableWriter().append(header).number(candidates.size());
    candidates.forEach(candidate -> candidate.write(tables));
    return tables.tape(candidates.get(0).recovery()).toString();
  }

  private static String withoutStart(String tables) {
    return withStart(tables, new double[0], new double[0]);
  }

  /**
   * Adds an instance with all its roots. Each attempt continues the roots of the best so far, so
   * they pile up even where no template finds them all. Large constants may call for large
   * parameters.
   */
  private String withStart(String tables) {
    RealSolver solver = solver(withoutStart(tables));
    int width = 2 * solver.variableCount();
    double[] parameters = new double[solver.parameterCount()];
    double[] roots = new double[solver.maxSolutions() * width];
    int most = 0;
    for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      Watchdog.poll();
      int exponent = Math.max(0, attempt - 12) * (attempt % 2 == 0 ? 1 : -1);
      Arrays.setAll(parameters, i -> Math.scalb(random.nextGaussian(), exponent));
      int count = solver.solveComplexInto(parameters, roots);
      if (solver.status() == SolverStatus.SOLVED) {
        return withStart(tables, parameters, roots);
      }
      if (count >= most) {
        most = count;
        solver = solver(withStart(tables, parameters, Arrays.copyOf(roots, count * width)));
      }
    }
    throw new InvalidArgumentException(
        "the system is too ill-conditioned for double: no random instance gave all "
            + solver.maxSolutions()
            + " solutions. Rescale the unknowns, or turn large constants into parameters");
  }

  private static String withStart(String tables, double[] parameters, double[] roots) {
    return new TableWriter().append(tables).doubles(parameters).doubles(roots).toString();
  }

  static RealSolver solver(String tables) {
    return new TemplateSolver(SolverPlan.decode(tables));
  }
}
