package dev.staircase.processor.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lowers a model with parameters. There are several ways, all of them right for every instance; they
 * differ in how soon, and how often, the solver can vouch for its answer.
 */
public final class Lowering {
  private final Algebra algebra;
  private final Problem problem;
  private final List<double[]> samples;
  private final Predicate<Lowered> accepts;
  private boolean offered;

  private Lowering(Model model, List<double[]> samples, Predicate<Lowered> accepts) {
    algebra = new Algebra(model);
    problem = Problem.of(model, algebra);
    this.samples = samples;
    this.accepts = accepts;
  }

  /**
   * Offers one system after another, the most promising first, until one is accepted or none is
   * left. If there is none at all, the reason is thrown.
   *
   * @param samples valid values of the parameters
   */
  public static void offer(Model model, List<double[]> samples, Predicate<Lowered> accepts) {
    new Lowering(model, samples, accepts).offer();
  }

  /** The part that exact solving shares: polynomials with exclusions, in all the unknowns. */
  static Draft polynomials(
      Problem problem, Algebra algebra, List<Promotion> promotions, boolean liftsEveryRoot) {
    Draft draft = new Draft(problem, algebra);
    draft.unknowns.addAll(problem.unknowns());
    draft.wayBack.addAll(problem.unknowns());
    draft.equations.addAll(problem.equations());
    int declared = Quantity.flat(problem.model().unknowns()).size();
    for (Node multiplier : problem.unknowns().subList(declared, problem.unknowns().size())) {
      draft.reasons.put(multiplier, "is the Lagrange multiplier of a constraint");
    }
    if (problem.model().objective() != null) {
      draft.notes.add("The slope of the objective is zero in every direction that is free.");
    }
    Promotion.apply(draft, promotions);
    Functions.lower(draft, liftsEveryRoot);
    for (Quantity unknown : problem.model().unknowns()) {
      List<Node> r = unknown.entries();
      if (unknown.isRotation() && r.size() == 4) {
        draft.substitute(Map.of(r.get(3), r.get(0), r.get(1), draft.s.negate(r.get(2))));
      }
    }
    draft.tidy();
    return draft;
  }

  private void offer() {
    Draft plain = draft(List.of(), false);
    if (offer(plain)) {
      return;
    }
    // The first took roots of parameters, and most of what is given, for free values.
    List<Promotion> promotions =
        samples.isEmpty() ? List.of() : Promotion.choose(problem, algebra.relations, samples.get(0));
    boolean hasRoots =
        Scalars.reach(plain.equations).stream().anyMatch(it -> !it.varies() && Functions.isRoot(it));
    int count = plain.count();
    boolean done =
        (!promotions.isEmpty() && offer(draft(count == 0 ? needed(promotions) : promotions, false)))
            || (hasRoots && offer(draft(promotions, true)));
    if (!done && !offered) {
      throw new InvalidArgumentException(count == 0 ? contradiction() : freedom(plain));
    }
  }

  private Draft draft(List<Promotion> promotions, boolean liftsEveryRoot) {
    Draft draft = polynomials(problem, algebra, promotions, liftsEveryRoot);
    Saturation.prune(draft);
    return draft;
  }

  /** Each may multiply the solutions, so only those stay without which there are none. */
  private List<Promotion> needed(List<Promotion> promotions) {
    List<Promotion> needed = new ArrayList<>(promotions);
    for (Promotion promotion : promotions) {
      List<Promotion> fewer = needed.stream().filter(it -> !it.equals(promotion)).toList();
      if (draft(fewer, false).count() > 0) {
        needed.remove(promotion);
      }
    }
    return needed;
  }

  private boolean offer(Draft start) {
    if (start.count() <= 0) {
      return false;
    }
    Draft simple = start.copy();
    Substitutions.apply(simple);
    Draft reduced = Rays.of(simple.copy());
    LinearUnknowns.eliminate(reduced);
    LinearEquations.solve(reduced);
    if (!reduced.equations.equals(simple.equations)) {
      Substitutions.apply(reduced);
      if (offerCuts(reduced)) {
        return true;
      }
    }
    return offerCuts(simple);
  }

  private boolean offerCuts(Draft draft) {
    RotationCharts.apply(draft);
    draft.saturate();
    Balancing.apply(draft, samples);
    GroebnerBasis generic = draft.basis();
    Typical typical = new Typical(draft, samples);
    List<Node> expanded = draft.expanded().stream().map(Terms::formula).toList();
    List<Supplier<Cut>> cuts = new ArrayList<>();
    Stream.of(Cut.high(typical, draft.equations), Cut.high(typical, expanded))
        .sorted(Comparator.comparingInt(Cut::cost))
        .forEach(cut -> cuts.add(() -> cut));
    cuts.add(() -> Cut.low(typical, draft.equations));
    cuts.add(() -> Cut.free(typical, draft.equations));
    for (Supplier<Cut> next : cuts) {
      Cut cut = next.get();
      if (haveOneStaircase(generic, algebra.basis(draft.unknowns, cut.equations()))) {
        offered = true;
        if (accepts.test(Lowered.of(typical, cut))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean haveOneStaircase(GroebnerBasis a, GroebnerBasis b) {
    return Arrays.deepEquals(leads(a), leads(b));
  }

  private static int[][] leads(GroebnerBasis basis) {
    return basis.polynomials().stream().map(f -> f.exponents(0)).toArray(int[][]::new);
  }

  private String contradiction() {
    return problem.model().objective() != null
        ? "the model has no stationary point for generic parameters. Add a constraint; a least value on the edge of a 'where' is not found"
        : "the model has no solution for generic parameters. If they obey a relation, state it under 'given'; to fit more equations than unknowns, minimize the sum of their squares; or remove an equation";
  }

  private String freedom(Draft draft) {
    GroebnerBasis basis = draft.basis();
    if (basis.hasFinitelyManySolutions()) {
      return "the parameters are tied in a way that no solver can be built for; declare a tied one as an unknown";
    }
    return "the model has infinitely many solutions for generic parameters, counting complex ones (dimension %s). Add an equation, make an unknown a parameter, or exclude the unwanted ones with != under 'where'"
        .formatted(basis.dimension());
  }
}
