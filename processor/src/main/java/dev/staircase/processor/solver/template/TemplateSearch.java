package dev.staircase.processor.solver.template;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds templates for many action variables and bases (Larsson et al. 2018). The effort depends on
 * sizes only, never on the clock, so the same system always gives the same templates.
 */
public final class TemplateSearch {
  /** Far from the round numbers that people write. */
  private static final long PRIME_BOUND = 2_011_733_000;

  private static final int ORDERS = 60;

  /** Once there is a scheme of several stages, a single template is sought only up to this size. */
  private static final int SINGLE_STAGE_SIZE = 500;

  private static final int MOST_STAGES = 8;

  /**
   * Shrinking takes about the cube of the matrix's size. This much of that is spent on a matrix.
   */
  private static final double SHRINKING_EFFORT = 1.5e8;

  private static final int FEWEST_SHRUNK = 3;
  private static final int MOST_SHRUNK = 60;

  private final Equations system;
  private final Quotient quotient;
  private final Draw secondDraw;
  private final List<Expanded> equations;
  private final List<Integer> actionVariables = new ArrayList<>();
  private final List<Rational> adjoined = new ArrayList<>();

  /** Finds the generic structure, and refuses a system for which there can be no solver. */
  public TemplateSearch(Equations system) {
    this.system = system;
    List<Value> coefficients =
        system.expanded().stream().flatMap(f -> f.terms().values().stream()).toList();
    Draw first = Draw.below(PRIME_BOUND, system.graph(), coefficients);
    secondDraw = Draw.below(first.modulus.prime(), system.graph(), coefficients);
    quotient = new Quotient(first, system.unknownNames(), system.expanded());
    if (!quotient.hasSameStaircase(
        new Quotient(secondDraw, system.unknownNames(), system.expanded()))) {
      throw new InvalidArgumentException(
          "two random instances of the system differ in structure, which happens about once in a"
              + " billion systems. Reorder the parameters to draw again");
    }
    if (!quotient.hasSimpleSolutions()) {
      throw new InvalidArgumentException(
          "the system has repeated solutions for generic parameters, which double cannot locate."
              + " Remove the repeated factor; or, if they are unwanted solutions with g = 0, add an"
              + " unknown t and the equation t*g = 1");
    }
    equations = new ArrayList<>(system.expanded().stream().map(this::withoutZeros).toList());
    equations.removeIf(Expanded::isZero);
    IntStream.range(0, system.unknowns().size())
        .filter(quotient::isSeparatedBy)
        .forEach(actionVariables::add);
    if (actionVariables.isEmpty()) {
      adjoinSeparatingUnknown();
    }
  }

  public int solutionCount() {
    return quotient.dimension();
  }

  /** The action variable of a template, as a combination of the declared unknowns. */
  public List<Rational> weightsOf(Action action) {
    return action.variable() == system.unknowns().size()
        ? List.copyOf(adjoined)
        : IntStream.range(0, system.unknowns().size())
            .mapToObj(v -> v == action.variable() ? Rational.ONE : Rational.ZERO)
            .toList();
  }

  private Expanded withoutZeros(Expanded equation) {
    return equation.map(
        (m, c) -> quotient.draw.of(c) == 0 && secondDraw.of(c) == 0 ? Value.ZERO : c);
  }

  /** When every unknown takes some value at two solutions, a combination of them all acts. */
  private void adjoinSeparatingUnknown() {
    int unknowns = system.unknowns().size();
    Random random = new Random(unknowns);
    List<Expanded> terms =
        new ArrayList<>(List.of(Expanded.term(Value.ONE, Monomial.variable(unknowns))));
    for (int v = 0; v < unknowns; v++) {
      adjoined.add(Rational.of((1 << 19) + random.nextInt(1 << 20), 1 << 20));
      terms.add(Expanded.term(Value.of(adjoined.get(v).negate()), Monomial.variable(v)));
    }
    quotient.adjoin(adjoined);
    equations.add(Expanded.sum(terms));
    actionVariables.add(unknowns);
  }

  /** At least one scheme, and the cheapest first. */
  public List<Scheme> schemes(int maxSize) {
    int unknowns = system.unknowns().size() + (adjoined.isEmpty() ? 0 : 1);
    List<Action> actions = actions(unknowns);
    Formulation declared = new Formulation(equations, unknowns);
    Formulation reduced = declared.interreduced(system.graph(), this::withoutZeros);
    List<Scheme> schemes = new ArrayList<>(climb(reduced, MOST_STAGES, maxSize, actions));
    if (schemes.isEmpty()) {
      throw new LimitExceededException(
          "the search for a template needs a matrix of more than "
              + maxSize
              + " rows or columns; raise maxTemplateSize, or eliminate an unknown");
    }
    int limit = Math.min(maxSize, SINGLE_STAGE_SIZE);
    if (schemes.stream().anyMatch(scheme -> !scheme.stages().isEmpty())) {
      schemes.addAll(climb(reduced, 0, limit, actions));
    }
    if (!declared.equals(reduced)) {
      schemes.addAll(climb(declared, 0, limit, actions));
    }
    Map<Scheme, Long> costs = new LinkedHashMap<>();
    schemes.forEach(scheme -> costs.computeIfAbsent(scheme, Scheme::cost));
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether the scheme is also right for an independent instance, modulo another prime. */
  public boolean confirms(Scheme scheme) {
    return scheme.holdsOn(secondDraw);
  }

  /** Raises the degree until there are templates, and starts again whenever a degree falls. */
  private List<Scheme> climb(Formulation start, int mostStages, int maxSize, List<Action> actions) {
    Formulation formulation = start;
    List<Derivation> derivations = new ArrayList<>();
    int degree = 1;
    while (Macaulay.size(formulation, degree) <= maxSize) {
      Macaulay macaulay = new Macaulay(formulation, degree, quotient.draw);
      List<Scheme> schemes =
          shrinkSome(macaulay, Macaulay.size(formulation, degree), derivations, actions);
      if (!schemes.isEmpty()) {
        return schemes;
      }
      if (derivations.size() < mostStages && !macaulay.falls().isEmpty()) {
        Derivation derivation = Derivation.of(macaulay, system.graph(), quotient.draw);
        derivations.add(derivation);
        formulation = formulation.with(derivation.equations());
        degree = 1;
      } else {
        degree++;
      }
    }
    return List.of();
  }

  private List<Scheme> shrinkSome(
      Macaulay macaulay, double size, List<Derivation> derivations, List<Action> actions) {
    double allowed =
        Math.max(FEWEST_SHRUNK, Math.min(MOST_SHRUNK, SHRINKING_EFFORT / (size * size * size)));
    List<Scheme> schemes = new ArrayList<>();
    int shrunk = 0;
    for (int i = 0; i < actions.size() && shrunk < allowed; i++) {
      List<Template> templates = macaulay.templates(actions.get(i).goal(), quotient);
      shrunk += templates.isEmpty() ? 0 : 1;
      for (Template last : templates) {
        schemes.add(
            new Scheme(Derivation.stages(derivations, last, system.graph()), last, actions.get(i)));
      }
    }
    return schemes;
  }

  /** Each action variable on the standard monomials of weighted orders, the plainest first. */
  private List<Action> actions(int unknowns) {
    Random random = new Random(ORDERS);
    Set<Action> actions = new LinkedHashSet<>();
    for (int order = 0; order < ORDERS; order++) {
      int variable =
          actionVariables.get(actionVariables.size() - 1 - order % actionVariables.size());
      // The first round is grevlex with the action variable last; later ones stray further from it.
      int spread =
          order < actionVariables.size() ? 1 : 1 + 3000 * order * order / (ORDERS * ORDERS);
      int[] weights =
          IntStream.generate(() -> 1000 + random.nextInt(spread)).limit(unknowns).toArray();
      weights[variable] -= 1;
      Comparator<Monomial> weighted =
          Comparator.comparingInt(
              m -> IntStream.range(0, unknowns).map(v -> weights[v] * m.exponent(v)).sum());
      List<Monomial> basis =
          quotient.basisFor(weighted.thenComparing(Comparator.naturalOrder()), unknowns);
      actions.add(Action.of(variable, basis, system.unknowns().size()));
      if (order >= actionVariables.size()) {
        actionVariables.forEach(v -> actions.add(Action.of(v, basis, system.unknowns().size())));
      }
    }
    return List.copyOf(actions);
  }
}
