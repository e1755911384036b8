package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Removes unknowns without dividing by a parameter: those that come as squares, or by themselves.
 */
final class Substitutions {
  /** Each doubles the points that a root may stand for. */
  static final int MOST_BRANCHES = 8;

  private final IntermediateSystem system;
  private final ModelAlgebra algebra;
  private final List<Node> squares = new ArrayList<>();

  private Substitutions(IntermediateSystem system) {
    this.system = system;
    algebra = system.algebra;
  }

  static void apply(IntermediateSystem system) {
    Substitutions steps = new Substitutions(system);
    boolean changed = true;
    while (changed) {
      List<Node> candidates = new ArrayList<>(system.unknowns);
      candidates.removeIf(system::isInRotation);
      changed =
          candidates.stream().anyMatch(steps::solveFor)
              || candidates.stream().anyMatch(steps::takeSquare);
      system.tidy();
    }
    steps.solveForLast();
  }

  /** A corner has no unknown left. A solver needs one, and is surest of a root that is never 0. */
  private void solveForLast() {
    if (system.model().parameters().isEmpty()
        || system.unknowns.size() != 1
        || system.equations.size() != 1) {
      return;
    }
    Node x = system.unknowns.get(0);
    Node equation = system.equations.get(0);
    if (fixes(algebra.expand(equation), x)
        && !algebra.vanishes(system.s.subtract(equation, system.s.subtract(x, system.s.of(1))))) {
      Node one = system.helper("one", "is 1, as no other unknown is left");
      system.equations.add(system.s.subtract(one, system.s.of(1)));
      solveFor(x);
    }
  }

  /** Whether an equation sets an unknown of a model with an objective, as a bound does. */
  private boolean fixes(ParametricPolynomial f, Node x) {
    return system.model().objective() != null
        && f.has(x)
        && f.coefficient(x).isConstant()
        && f.without(Monomial.variable(x.unknown())).degree() == 0;
  }

  /** If x comes in even powers only, its square is the unknown, and the solutions are halved. */
  private boolean takeSquare(Node x) {
    List<ParametricPolynomial> equations = system.expanded();
    if (system.branches.size() == MOST_BRANCHES
        || equations.stream().noneMatch(f -> f.has(x))
        || !equations.stream().allMatch(f -> hasParity(f, x, 0))
        || !system.exclusions.stream()
            .map(algebra::expand)
            .allMatch(f -> hasParity(f, x, 0) || hasParity(f, x, 1))) {
      return false;
    }
    Node square =
        system.helper(x.name() + "_squared", "is " + x.name() + "^2, since no odd power occurs");
    squares.add(square);
    system.exclusions.replaceAll(
        f -> hasParity(algebra.expand(f), x, 0) ? f : system.s.multiply(f, x));
    system.equations.replaceAll(f -> inSquare(f, x, square));
    system.exclusions.replaceAll(f -> inSquare(f, x, square));
    system.substitute(
        Map.of(x, system.s.multiply(system.branch(), system.s.sqrt(system.s.abs(square)))));
    system.signs.add(square);
    return true;
  }

  private static boolean hasParity(ParametricPolynomial f, Node x, int parity) {
    return f.monomials().stream().allMatch(m -> m.exponent(x.unknown()) % 2 == parity);
  }

  private Node inSquare(Node formula, Node x, Node square) {
    Monomial twice = Monomial.variable(x.unknown()).times(Monomial.variable(x.unknown()));
    Monomial once = algebra.expand(square).monomials().iterator().next();
    return !Relations.inputs(formula).contains(x)
        ? formula
        : algebra
            .expand(formula)
            .withMonomials(
                monomial -> {
                  Monomial halved = monomial;
                  while (twice.divides(halved)) {
                    halved = halved.over(twice).times(once);
                  }
                  return halved;
                })
            .formula();
  }

  /**
   * A declared unknown that other equations use stays: as a difference it would lose its digits
   * wherever it is small.
   */
  private boolean solveFor(Node x) {
    List<ParametricPolynomial> equations = system.expanded();
    boolean once = equations.stream().filter(f -> f.has(x)).count() == 1;
    boolean isHelper = !system.source.unknowns().contains(x);
    int best = -1;
    for (int i = 0; i < equations.size() && system.unknowns.size() > 1; i++) {
      ParametricPolynomial f = equations.get(i);
      if (f.has(x)
          && f.hasAtMostLinearly(x)
          && f.coefficient(x).isConstant()
          && (once
              || f.monomials().size() == 1
              || fixes(f, x)
              || (isHelper && f.degree() == 1)
              || (squares.contains(x) && f.degree() <= 2))
          && (best < 0 || f.degree() < equations.get(best).degree())) {
        best = i;
      }
    }
    if (best < 0) {
      return false;
    }
    Node factor = system.s.negate(system.s.invert(equations.get(best).coefficient(x)));
    Node rest = equations.get(best).without(Monomial.variable(x.unknown())).times(factor).formula();
    system.equations.remove(best);
    system.substitute(Map.of(x, rest));
    system.notes.add(x.name() + " is eliminated, as one equation gives it.");
    return true;
  }
}
