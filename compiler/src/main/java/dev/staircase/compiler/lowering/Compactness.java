package dev.staircase.compiler.lowering;

import dev.staircase.compiler.elimination.RowSpace;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Proves from the form of a model that a least value is attained, mostly by Weierstrass's theorem.
 * It passes bounds up and down the formulas, and asks only whether there is one, not its value.
 */
final class Compactness {
  private final Optimization problem;
  private final Graph s;
  private final ToDoubleFunction<Node> values;
  private final List<Node> nodes;

  /** The formulas that are bounded above, and those that are bounded below. */
  private final Set<Node> above = new HashSet<>();

  private final Set<Node> below = new HashSet<>();

  /** Takes the value, or just the sign, of a factor without unknowns; NaN if that is not known. */
  private Compactness(Optimization problem, ToDoubleFunction<Node> values) {
    this.problem = problem;
    this.values = values;
    s = problem.s;
    List<Node> formulas = new ArrayList<>(problem.model.formulas());
    formulas.addAll(problem.unknowns);
    formulas.add(problem.objective);
    nodes = Graph.reach(formulas, Node::varies);
    problem.angles.forEach(it -> bound(it.unknown()));
    for (Quantity unknown : problem.model.unknowns()) {
      unknown.entries().stream().filter(unknown::bounds).forEach(this::bound);
    }
    problem.model.equations().forEach(this::bound);
    problem.model.conditions().stream()
        .filter(it -> it.sign() != Sign.NOT_ZERO)
        .forEach(it -> below.add(it.value()));
  }

  /** Whether the feasible points are, for generic parameters. */
  static boolean isBounded(Optimization problem) {
    return new Compactness(problem, it -> Angle.valueOf(problem.s, it)).boundsAllUnknowns();
  }

  /** Whether a least value exists, provided that any point is feasible. */
  static boolean attains(Optimization problem, ToDoubleFunction<Node> values) {
    Compactness sublevel = new Compactness(problem, values);
    sublevel.above.add(problem.objective);
    return sublevel.isClosed() && (sublevel.boundsAllUnknowns() || sublevel.isBoundedQuadratic());
  }

  /** The factors whose signs {@link #attains} may ask for. */
  static List<Node> factors(Optimization problem) {
    return Graph.reach(problem.model.formulas(), Node::varies).stream()
        .filter(it -> it.varies() && it.is(Operation.MULTIPLY))
        .flatMap(it -> it.operands().stream())
        .filter(it -> !it.varies())
        .distinct()
        .toList();
  }

  /**
   * What is not zero at any feasible point, and may be at its limits: poles and open conditions.
   */
  static List<Condition> openings(Optimization problem) {
    List<Condition> open = new ArrayList<>(problem.model.conditions());
    open.removeIf(it -> it.sign() == Sign.NOT_NEGATIVE || !it.value().varies());
    for (Node node : Graph.reach(problem.model.formulas(), Node::varies)) {
      if (node.varies() && (node.is(Operation.INVERT) || node.is(Operation.LOG))) {
        Sign sign = node.is(Operation.LOG) ? Sign.POSITIVE : Sign.NOT_ZERO;
        open.add(new Condition(node.first(), sign));
      }
    }
    return open.stream().filter(it -> !isPositive(problem.s, it.value())).distinct().toList();
  }

  private static boolean isPositive(Graph s, Node formula) {
    return formula.is(Operation.ROOT)
        ? isPositive(s, formula.first())
        : s.abs(formula).equals(formula) && LinearForm.of(s, formula).containsKey(s.of(1));
  }

  /** An angle's first turn is open at its lower end, which shows wherever the angle stands bare. */
  private boolean isClosed() {
    return openings(problem).isEmpty()
        && nodes.stream().noneMatch(it -> it.varies() && it.is(Operation.ATAN2))
        && problem.angles.stream().allMatch(this::hasClosedEnds);
  }

  private boolean hasClosedEnds(Angle angle) {
    Node x = angle.unknown();
    return angle.bounds() != null
        || problem.model.formulas().stream().noneMatch(it -> Optimization.bare(it).contains(x))
        || problem.model.conditions().stream()
            .map(Condition::value)
            .filter(it -> Relations.inputs(it).stream().allMatch(y -> y.equals(x) || !y.varies()))
            .filter(it -> Optimization.bare(it).contains(x))
            .anyMatch(it -> Angle.valueOf(s, problem.slope(it, x)) > 0 || !problem.isAffine(it));
  }

  /**
   * Frank and Wolfe's theorem: on a polyhedron, a quadratic that is bounded below has a minimum.
   */
  private boolean isBoundedQuadratic() {
    return below.contains(problem.objective)
        && problem.angles.isEmpty()
        && problem.unknowns.stream().allMatch(it -> isAffine(problem.slope(problem.objective, it)))
        && problem.constraints.stream().allMatch(problem::isAffine)
        && problem.model.conditions().stream().allMatch(it -> problem.isAffine(it.value()));
  }

  private boolean isAffine(Node formula) {
    return problem.unknowns.stream().noneMatch(it -> problem.slope(formula, it).varies());
  }

  private boolean boundsAllUnknowns() {
    for (int known = -1; known < above.size() + below.size(); ) {
      known = above.size() + below.size();
      for (Node node : nodes) {
        passOn(node, above, below);
        passOn(node, below, above);
      }
    }
    // Enough independent linear forms bound the unknowns themselves.
    RowSpace forms = new RowSpace(problem.algebra.residues.modulus, problem.unknowns.size());
    return nodes.stream()
            .filter(it -> it.varies() && isBounded(it) && isAffine(it))
            .filter(
                f ->
                    forms.add(
                        problem.residues(
                            problem.unknowns.stream().map(x -> problem.slope(f, x)).toList())))
            .count()
        == problem.unknowns.size();
  }

  private void bound(Node node) {
    above.add(node);
    below.add(node);
  }

  private boolean isBounded(Node node) {
    return above.contains(node) && below.contains(node);
  }

  /** Between a node and its operands, for bounds on one side. */
  private void passOn(Node node, Set<Node> side, Set<Node> other) {
    Node a = node.first();
    Node b = node.last();
    if (!node.varies() || Angles.isCircular(node)) {
      bound(node);
    } else if (node.is(Operation.ASIN) || node.is(Operation.ACOS)) {
      bound(node);
      bound(a);
    } else if (node.isSum()) {
      Set<Node> ofB = node.is(Operation.ADD) ? side : other;
      Set<Node> againstB = node.is(Operation.ADD) ? other : side;
      addIf(side.contains(a) && ofB.contains(b), side, node);
      addIf(side.contains(node) && againstB.contains(b), side, a);
      addIf(side.contains(node) && other.contains(a), ofB, b);
    } else if (node.is(Operation.NEGATE)) {
      link(node, side, a, other);
    } else if (Walls.isSquare(node) || AuxiliaryVariables.isRoot(node)) {
      below.add(node);
      addIf(node.is(Operation.ROOT), below, a);
      addIf(above.contains(node), side, a);
      addIf(isBounded(a), above, node);
    } else if (node.is(Operation.MULTIPLY)) {
      addIf(isBounded(a) && isBounded(b), side, node);
      double factor =
          a.varies() && b.varies() ? Double.NaN : values.applyAsDouble(a.varies() ? b : a);
      if (Math.abs(factor) > 0) {
        link(node, side, a.varies() ? a : b, factor > 0 ? side : other);
      }
    }
  }

  private static void link(Node a, Set<Node> sideOfA, Node b, Set<Node> sideOfB) {
    addIf(sideOfA.contains(a), sideOfB, b);
    addIf(sideOfB.contains(b), sideOfA, a);
  }

  private static void addIf(boolean holds, Set<Node> side, Node node) {
    if (holds) {
      side.add(node);
    }
  }
}
