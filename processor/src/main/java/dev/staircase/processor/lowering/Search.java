package dev.staircase.processor.lowering;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.lowering.Lowering.Style;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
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
public final class Search<T extends Search.Rated> {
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

  private final Algebra algebra;
  private final Problem problem;
  private final List<double[]> samples;
  private final Function<Lowered, Optional<T>> judge;
  private List<T> best = List.of();
  private int failures;

  private Search(Model model, List<double[]> samples, Function<Lowered, Optional<T>> judge) {
    algebra = new Algebra(model);
    problem = Problem.of(model, algebra);
    this.samples = samples;
    this.judge = judge;
  }

  /**
   * The cases of the best lowering; none if the judge could make no solver.
   *
   * @param samples valid values of the parameters
   */
  public static <T extends Rated> List<T> best(
      Model model, List<double[]> samples, Function<Lowered, Optional<T>> judge) {
    return new Search<>(model, samples, judge).run();
  }

  /** Whether the lowering has nothing to do: the model is polynomial, and no step simplifies it. */
  public static boolean leavesAlone(Model model) {
    if (!model.isPolynomial() || !model.example().isEmpty()) {
      return false;
    }
    Algebra algebra = new Algebra(model);
    Draft draft =
        Lowering.polynomials(Problem.of(model, algebra), algebra, List.of(), Style.HELPERS);
    return draft.equations.equals(model.equations())
        && draft.count() > 0
        && Cases.of(draft).contains(draft)
        && Lowering.reduced(Lowering.simplified(draft)).equations.equals(model.equations());
  }

  private List<T> run() {
    long absolutes =
        Scalars.reach(problem.equations()).stream()
            .filter(it -> it.varies() && it.is(Operation.ABS))
            .count();
    if (absolutes > 1
        && absolutes <= MOST_SWITCHES
        && succeeds(List.of(draft(List.of(), Style.SWITCHES)))) {
      return best;
    }
    Draft plain = draft(List.of(), Style.HELPERS);
    int count = plain.count();
    List<Draft> cases = count > 0 ? Cases.of(plain) : List.of(plain);
    boolean splits = !cases.contains(plain);
    // So far the roots of parameters, and most of what is given, were taken for free values.
    List<Promotion> promotions =
        samples.isEmpty()
            ? List.of()
            : Promotion.choose(problem, algebra.relations, samples.get(0));
    boolean hasRoots =
        Scalars.reach(plain.equations).stream()
            .anyMatch(it -> !it.varies() && Functions.isRoot(it));
    boolean done =
        (splits && count > FEW_SOLUTIONS && succeeds(cases))
            || succeeds(List.of(plain))
            || (splits && count <= FEW_SOLUTIONS && succeeds(cases))
            || (!promotions.isEmpty()
                && succeeds(
                    List.of(draft(count == 0 ? needed(promotions) : promotions, Style.HELPERS))))
            || (hasRoots && succeeds(List.of(draft(promotions, Style.EXACT))));
    if (!done && failures == 0) {
      throw new InvalidArgumentException(whyNone(plain, count));
    }
    return best;
  }

  private Draft draft(List<Promotion> promotions, Style style) {
    Draft draft = Lowering.polynomials(problem, algebra, promotions, style);
    Saturation.prune(draft);
    return draft;
  }

  /** Each may multiply the solutions, so only those stay without which there are none. */
  private List<Promotion> needed(List<Promotion> promotions) {
    List<Promotion> needed = new ArrayList<>(promotions);
    for (Promotion promotion : promotions) {
      List<Promotion> fewer = needed.stream().filter(it -> !it.equals(promotion)).toList();
      if (draft(fewer, Style.HELPERS).count() > 0) {
        needed.remove(promotion);
      }
    }
    return needed;
  }

  private boolean succeeds(List<Draft> cases) {
    List<T> solvers = new ArrayList<>();
    for (Draft each : cases) {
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

  private Optional<T> solver(Draft draft) {
    Draft simple = Lowering.simplified(draft);
    Draft reduced = Lowering.reduced(simple);
    List<T> tried = new ArrayList<>();
    if (reduced.equations.equals(simple.equations) || !attempt(reduced, 1, NEARLY_PERFECT, tried)) {
      attempt(simple, 2, GOOD, tried);
    }
    return tried.stream().reduce((a, b) -> b.merit() > a.merit() ? b : a);
  }

  private boolean attempt(Draft draft, int most, double wanted, List<T> tried) {
    int before = failures;
    for (Supplier<Optional<Lowered>> cut : Lowering.cuts(draft, samples)) {
      Optional<Lowered> lowered =
          failures < Math.min(MOST_FAILURES, before + most) ? cut.get() : Optional.empty();
      Optional<T> solver = lowered.flatMap(judge);
      solver.ifPresent(tried::add);
      if (solver.isPresent() && solver.get().merit() >= wanted) {
        return true;
      }
      failures += lowered.isPresent() ? 1 : 0;
    }
    return false;
  }

  private String whyNone(Draft draft, int count) {
    if (count > 0) {
      return "the parameters are tied in a way that no solver can be built for; declare a tied one as an unknown";
    } else if (count < 0) {
      List<String> free =
          problem.unknowns().stream()
              .filter(
                  x ->
                      draft.unknowns.contains(x)
                          && draft.expanded().stream().noneMatch(f -> f.has(x)))
              .map(Node::name)
              .toList();
      return "for generic parameters, "
          + ExactModel.infinitelyMany(draft.basis())
          + (free.isEmpty() ? "" : ". No equation has " + String.join(", ", free));
    }
    return problem.model().objective() != null
        ? "the model has no stationary point for generic parameters. Add a constraint; a least value on the edge of a 'where' is not found"
        : "the model has no solution for generic parameters. If they obey a relation, state it under 'given'; to fit more equations than unknowns, minimize the sum of their squares; or remove an equation";
  }
}
