package dev.staircase.compiler.plan;

import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Witness;
import dev.staircase.compiler.lowering.Witness.Verdict;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Shape;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import dev.staircase.solver.RealSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Seeks a {@link Witness} in {@code double}, by solvers that are made when the first instance needs
 * them. For one thread at a time.
 */
public final class WitnessPlan {
  /** Of the best value found, and of its terms: by so much a witness must beat it. */
  private static final double LEAD = 1e-4;

  private static final double ROUNDING = 1e-9;

  private static final Rational MARGIN = Rational.of(1, 1_000_000_000);

  private final SystemDefinition system;
  private final Function<Supplier<Plan>, Optional<Plan>> analysis;
  private final Witness witness;
  private final List<Node> factors;
  private final Program values;

  /** The objective, and the size of its terms. */
  private final Program objective;

  private final double better;
  private final Map<List<Double>, Boolean> isNeedless = new HashMap<>();

  /** By whether it takes a level. */
  private final Map<Boolean, Optional<RealSolver>> solvers = new HashMap<>();

  /** The function runs an analysis, or gives it up. */
  public WitnessPlan(SystemDefinition system, Function<Supplier<Plan>, Optional<Plan>> analysis) {
    this.system = system;
    this.analysis = analysis;
    FlatModel model = system.toModel();
    witness = new Witness(model);
    factors = witness.factors();
    List<Node> parameters = Quantity.flat(model.parameters());
    values = Program.of(model.graph(), parameters, factors);
    Node value = Objects.requireNonNull(model.objective());
    Node size = new ErrorBounds(model.graph(), model::sizeOf).of(value);
    objective =
        Program.of(
            model.graph(), parameters, Quantity.flat(model.unknowns()), List.of(value, size));
    better = model.maximizes() ? 1 : -1;
  }

  /** Takes the first solution of an instance, or an empty array if it has none. */
  public Verdict seek(double[] parameters, double[] first) {
    List<Double> signs = Arrays.stream(values.at(parameters)).map(Math::signum).boxed().toList();
    if (isNeedless.computeIfAbsent(
        signs,
        unused ->
            witness.isNeedless(
                it -> factors.contains(it) ? signs.get(factors.indexOf(it)) : Double.NaN))) {
      return Verdict.ATTAINED;
    }
    RealSolver solver = solvers.computeIfAbsent(first.length > 0, this::solver).orElse(null);
    if (solver == null) {
      return Verdict.UNCHECKED;
    }
    double[] inputs = first.length == 0 ? parameters : joined(parameters, level(parameters, first));
    double[] found = new double[solver.maxSolutions() * solver.variableCount()];
    return solver.solveInto(inputs, found) > 0 ? Verdict.UNATTAINED : Verdict.ATTAINED;
  }

  private double level(double[] parameters, double[] first) {
    double[] best = objective.at(joined(parameters, first));
    double lead = LEAD * Math.abs(best[0]) + ROUNDING * best[1];
    return best[0] + better * (lead > 0 ? lead : ROUNDING);
  }

  private static double[] joined(double[] start, double... end) {
    double[] both = Arrays.copyOf(start, start.length + end.length);
    System.arraycopy(end, 0, both, start.length, end.length);
    return both;
  }

  private Optional<RealSolver> solver(boolean hasLevel) {
    FlatModel model = system.toModel();
    Node level = model.graph().parameter(model.unusedName("level", List.of()));
    Quantity declared =
        new Quantity(level.name(), Shape.SCALAR, false, List.of(level), system.place()::error);
    FlatModel search =
        new Witness(model)
            .search(hasLevel ? level : null, MARGIN, hasLevel ? List.of(declared) : List.of());
    return analysis
        .apply(() -> Plan.lowered(search, system.generation().maxTemplateSize()))
        .map(Plan::newSolver);
  }
}
