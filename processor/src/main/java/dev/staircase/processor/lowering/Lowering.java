package dev.staircase.processor.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.scalar.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The stages from a problem to a polynomial system, in order. Exact solving needs the first. */
final class Lowering {
  /** What stands for a root or an absolute value. */
  enum Style {
    /** A helper, if it depends on an unknown. */
    HELPERS,
    /** Likewise, but an absolute value is a sign that the solver tries both ways. */
    SWITCHES,
    /** A helper, also for one of parameters or constants. */
    EXACT
  }

  private Lowering() {}

  /** Polynomials with exclusions, in all the unknowns. */
  static Draft polynomials(
      Problem problem, Algebra algebra, List<Promotion> promotions, Style style) {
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
    Functions.lower(draft, style);
    for (Quantity unknown : problem.model().unknowns()) {
      List<Node> r = unknown.entries();
      if (unknown.isRotation() && r.size() == 4) {
        draft.substitute(Map.of(r.get(3), r.get(0), r.get(1), draft.s.negate(r.get(2))));
      }
    }
    draft.tidy();
    return draft;
  }

  /** Without the unknowns that are free to remove. */
  static Draft simplified(Draft draft) {
    Draft simple = draft.copy();
    Substitutions.apply(simple);
    return simple;
  }

  /** Without those that linear algebra on the parameters removes. */
  static Draft reduced(Draft simple) {
    Draft reduced = Rays.of(RigidMotions.of(simple.copy()));
    LinearUnknowns.eliminate(reduced);
    LinearEquations.solve(reduced);
    return simplified(reduced);
  }

  /** Finishes the draft. Each cut gives a system if it keeps the structure of the solutions. */
  static List<Supplier<Optional<Lowered>>> cuts(Draft draft, List<double[]> samples) {
    RotationCharts.apply(draft);
    draft.saturate();
    Balancing.apply(draft, samples);
    GroebnerBasis generic = draft.basis();
    Typical typical = new Typical(draft, samples);
    List<Node> expanded = draft.expanded().stream().map(FormulaPolynomial::formula).toList();
    List<Supplier<Cut>> cuts = new ArrayList<>();
    Stream.of(Cut.high(typical, draft.equations), Cut.high(typical, expanded))
        .sorted(Comparator.comparingInt(Cut::cost))
        .limit(expanded.equals(draft.equations) ? 1 : 2)
        .forEach(cut -> cuts.add(() -> cut));
    cuts.add(() -> Cut.low(typical, draft.equations));
    cuts.add(() -> Cut.free(typical, draft.equations));
    List<Supplier<Optional<Lowered>>> systems = new ArrayList<>();
    for (Supplier<Cut> cut : cuts) {
      systems.add(
          () ->
              Optional.of(cut.get())
                  .filter(
                      it ->
                          haveOneStaircase(
                              generic, draft.algebra.basis(draft.unknowns, it.equations())))
                  .map(it -> Lowered.of(typical, it)));
    }
    return systems;
  }

  private static boolean haveOneStaircase(GroebnerBasis a, GroebnerBasis b) {
    return Arrays.deepEquals(leads(a), leads(b));
  }

  private static int[][] leads(GroebnerBasis basis) {
    return basis.polynomials().stream().map(f -> f.exponents(0)).toArray(int[][]::new);
  }
}
