package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Lowering.Style;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Tries the ways to lower a model with parameters, the most promising first, until the solver of
 * one does well. All are right for every instance; they differ in how often a solver can vouch for
 * its answer, and how soon.
 */
public final class LoweringSearch<T extends LoweringSearch.Rated> {
  /** A solver that was tried on typical instances. */
  public interface Rated {
    /** From 0 to 1. */
    double merit();
  }

  /** A lowering that overlooks a relation among the parameters fails on nearly every instance. */
  private static final double GOOD = 0.7;

  /** Elimination is only there for speed, so it must cost next to no instance. */
  private static final double NEARLY_PERFECT = 0.9;

  private static final int MOST_FAILURES = 5;

  /** Up to this many solutions, one solver is about as quick as two. */
  private static final int FEW_SOLUTIONS = 12;

  private static final int MOST_SWITCHES = 10;

  private final ModelAlgebra algebra;
  private final ModelEquations source;
  private final List<double[]> samples;
  private final Function<LoweredSystem, Optional<T>> judge;
  private List<T> best = List.of();
  private int failures;

  private LoweringSearch(
      ModelEquations source,
      ModelAlgebra algebra,
      List<double[]> samples,
      Function<LoweredSystem, Optional<T>> judge) {
    this.algebra = algebra;
    this.source = source;
    this.samples = samples;
    this.judge = judge;
  }

  /**
   * The cases of the best lowering; none if the judge could make no solver.
   *
   * @param samples valid values of the parameters
   */
  public static <T extends Rated> List<T> best(
      FlatModel model, List<double[]> samples, Function<LoweredSystem, Optional<T>> judge) {
    ModelAlgebra algebra = new ModelAlgebra(model);
    Function<ModelEquations, LoweringSearch<T>> search =
        it -> new LoweringSearch<>(it, algebra, samples, judge);
    List<ModelEquations> cases =
        model.objective() == null
            ? List.of(ModelEquations.of(model, algebra))
            : OptimalCases.of(model, algebra, it -> search.apply(it).count());
    if (cases.stream().allMatch(ModelEquations::isReserve)) {
      throw new InvalidArgumentException(
          "for generic parameters no %s value is attained, as the model has no stationary point inside its region or on an edge. Bound the unknowns with <= or >= under 'where', or correct the constraints"
              .formatted(model.maximizes() ? "greatest" : "least"));
    }
    List<T> solvers = new ArrayList<>();
    for (ModelEquations each : cases) {
      List<T> found = search.apply(each).run();
      if (found.isEmpty() && !each.isReserve()) {
        return List.of();
      }
      solvers.addAll(found);
    }
    return solvers;
  }

  /** Of a generic instance. If that has no solution, with all that ties the parameters. */
  private int count() {
    IntermediateSystem plain = Lowering.polynomials(source, algebra, List.of(), Style.HELPERS);
    int count = plain.count();
    List<DependentParameter> dependents = count == 0 ? dependents() : List.of();
    return count != 0 || (dependents.isEmpty() && !hasRoots(plain))
        ? count
        : Lowering.polynomials(source, algebra, dependents, Style.EXACT).count();
  }

  private List<DependentParameter> dependents() {
    return samples.isEmpty()
        ? List.of()
        : DependentParameter.choose(source, algebra.relations, samples.get(0));
  }

  private static boolean hasRoots(IntermediateSystem system) {
    return Graph.reach(system.equations).stream()
        .anyMatch(it -> !it.varies() && AuxiliaryVariables.isRoot(it));
  }

  /** Whether the lowering has nothing to do: the model is polynomial, and no step simplifies it. */
  public static boolean leavesAlone(FlatModel model) {
    if (!model.isPolynomial() || !model.example().isEmpty()) {
      return false;
    }
    ModelAlgebra algebra = new ModelAlgebra(model);
    IntermediateSystem system =
        Lowering.polynomials(ModelEquations.of(model, algebra), algebra, List.of(), Style.HELPERS);
    return system.equations.equals(model.equations())
        && system.count() > 0
        && CaseSplit.of(system).contains(system)
        && Lowering.reduced(Lowering.simplified(system)).equations.equals(model.equations());
  }

  private List<T> run() {
    long absolutes =
        Graph.reach(source.equations()).stream()
            .filter(it -> it.varies() && it.is(Operation.ABS))
            .count();
    if (absolutes > 1
        && absolutes <= MOST_SWITCHES
        && succeeds(List.of(system(List.of(), Style.SWITCHES)))) {
      return best;
    }
    IntermediateSystem plain = system(List.of(), Style.HELPERS);
    int count = plain.count();
    List<IntermediateSystem> cases = count > 0 ? CaseSplit.of(plain) : List.of(plain);
    boolean splits = !cases.contains(plain);
    // So far the roots of parameters, and most of what is given, were taken for free values.
    List<DependentParameter> dependents = dependents();
    boolean done =
        (splits && count > FEW_SOLUTIONS && succeeds(cases))
            || succeeds(List.of(plain))
            || (splits && count <= FEW_SOLUTIONS && succeeds(cases))
            || (!dependents.isEmpty()
                && succeeds(
                    List.of(system(count == 0 ? needed(dependents) : dependents, Style.HELPERS))))
            || (hasRoots(plain) && succeeds(List.of(system(dependents, Style.EXACT))));
    // The user cannot mend an equation that we derived, so its repeated solutions are ours to mend.
    if (best.isEmpty() && count > 0 && source.model().objective() != null) {
      failures = Math.min(failures, 1);
      done = succeeds(List.of(Radical.of(plain)));
    }
    if (!done && failures == 0 && !source.isReserve()) {
      throw new InvalidArgumentException(whyNone(plain, count));
    }
    return best;
  }

  private IntermediateSystem system(List<DependentParameter> dependents, Style style) {
    IntermediateSystem system = Lowering.polynomials(source, algebra, dependents, style);
    Saturation.prune(system);
    return system;
  }

  /** Each may multiply the solutions, so only those stay without which there are none. */
  private List<DependentParameter> needed(List<DependentParameter> dependents) {
    List<DependentParameter> needed = new ArrayList<>(dependents);
    for (DependentParameter dependent : dependents) {
      List<DependentParameter> fewer = needed.stream().filter(it -> !it.equals(dependent)).toList();
      if (system(fewer, Style.HELPERS).count() > 0) {
        needed.remove(dependent);
      }
    }
    return needed;
  }

  private boolean succeeds(List<IntermediateSystem> cases) {
    List<T> solvers = new ArrayList<>();
    for (IntermediateSystem each : cases) {
      Optional<T> solver = each.count() > 0 ? solver(each) : Optional.empty();
      if (solver.isEmpty()) {
        return false;
      }
      solvers.add(solver.get());
    }
    best = merit(solvers) > merit(best) ? solvers : best;
    return merit(best) >= GOOD;
  }

  private double merit(List<T> solvers) {
    return solvers.stream().mapToDouble(Rated::merit).min().orElse(-1);
  }

  private Optional<T> solver(IntermediateSystem system) {
    IntermediateSystem simple = Lowering.simplified(system);
    IntermediateSystem reduced = Lowering.reduced(simple);
    List<T> tried = new ArrayList<>();
    if (reduced.equations.equals(simple.equations) || !attempt(reduced, 1, NEARLY_PERFECT, tried)) {
      attempt(simple, 2, GOOD, tried);
    }
    return tried.stream().reduce((a, b) -> b.merit() > a.merit() ? b : a);
  }

  private boolean attempt(IntermediateSystem system, int most, double wanted, List<T> tried) {
    int before = failures;
    for (Supplier<Optional<LoweredSystem>> result : Lowering.results(system, samples)) {
      Optional<LoweredSystem> lowered =
          failures < Math.min(MOST_FAILURES, before + most) ? result.get() : Optional.empty();
      Optional<T> solver = lowered.flatMap(judge);
      solver.ifPresent(tried::add);
      if (solver.isPresent() && solver.get().merit() >= wanted) {
        return true;
      }
      failures += lowered.isPresent() ? 1 : 0;
    }
    return false;
  }

  private String whyNone(IntermediateSystem system, int count) {
    if (count > 0) {
      return "the parameters are tied in a way that no solver can be built for; declare a tied one as an unknown";
    } else if (count < 0) {
      List<String> free =
          source.unknowns().stream()
              .filter(
                  x ->
                      system.unknowns.contains(x)
                          && system.expanded().stream().noneMatch(f -> f.has(x)))
              .map(Node::name)
              .toList();
      return "for generic parameters, "
          + ExactModel.infinitelyMany(system.basis().dimension())
          + (free.isEmpty() ? "" : ". No equation has " + String.join(", ", free));
    }
    return "the model has no solution for generic parameters. If they obey a relation, state it under 'given'; to fit more equations than unknowns, minimize the sum of their squares; or remove an equation";
  }
}
