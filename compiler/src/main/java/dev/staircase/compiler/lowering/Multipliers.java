package dev.staircase.compiler.lowering;

import static dev.staircase.compiler.lowering.Stratum.concat;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Stratum.Constraint;
import dev.staircase.compiler.lowering.Wall.Kind;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The equations that a least value on one stratum meets, each set as a case. */
final class Multipliers {
  /** The cost of a determinant doubles with each row. */
  private static final int MOST_ROWS = 12;

  private final Stratum stratum;
  private final Optimization problem;
  private final Graph s;
  private final List<Constraint> constraints;
  private final List<Node> multipliers = new ArrayList<>();

  /** The constraints, each times its multiplier. That of an edge is not negative at a minimum. */
  private final Node combination;

  private final Node lagrangian;

  Multipliers(Stratum stratum) {
    this.stratum = stratum;
    problem = stratum.problem;
    s = problem.s;
    constraints = stratum.constraints;
    Node sum = s.of(0);
    Node whole = stratum.objective;
    for (Constraint constraint : constraints) {
      Node multiplier = problem.unknown("lambda", multipliers.size());
      multipliers.add(multiplier);
      Node term = s.multiply(multiplier, constraint.value());
      term = constraint.is(Kind.EDGE) ? s.negate(term) : term;
      sum = s.add(sum, term);
      whole = s.add(whole, term);
    }
    combination = sum;
    lagrangian = whole;
  }

  /** Whether roots alone leave single points, where no slope tells anything. */
  private boolean isApex() {
    return stratum.isPoint() && stratum.hasRoot() && stratum.active.stream().allMatch(Wall::isRoot);
  }

  /** The conditions of Karush, Kuhn and Tucker. A kink's multiplier is at most its weight. */
  ModelEquations stationary() {
    if (isApex()) {
      return tips(List.of());
    }
    return stratum.with(
        multipliers,
        stratum.gradient(lagrangian),
        notNegative(margins(wall -> true)),
        "The slope of the objective is zero in every direction that is free"
            + stratum.place()
            + ".");
  }

  /** The tip of a single cone, if the objective rises with its root. */
  ModelEquations upwardTip() {
    return tips(List.of(stratum.weight(stratum.objective, stratum.active.get(0))));
  }

  private ModelEquations tips(List<Node> margins) {
    return stratum.with(
        List.of(), List.of(), notNegative(margins), "These are the points" + stratum.place() + ".");
  }

  /** For these walls, what is not negative if leaving the wall does not lower the objective. */
  List<Node> margins(Predicate<Wall> isWanted) {
    List<Node> margins = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      Wall wall = constraints.get(i).wall();
      Node multiplier = multipliers.get(i);
      if (wall == null || wall.isRoot() || !isWanted.test(wall)) {
        continue;
      }
      if (wall.kind() == Kind.EDGE) {
        margins.add(multiplier);
      } else {
        Node weight = stratum.weight(lagrangian, wall);
        margins.addAll(List.of(s.add(weight, multiplier), s.subtract(weight, multiplier)));
      }
    }
    return margins;
  }

  private static List<Condition> notNegative(List<Node> margins) {
    return margins.stream().map(it -> new Condition(it, Sign.NOT_NEGATIVE)).toList();
  }

  /**
   * Finitely many of the stationary points, among them the isolated ones and one with the least
   * value: the limits of those that Tikhonov's term leaves.
   */
  ModelEquations sampled() {
    List<Node> margins = new ArrayList<>(margins(wall -> true));
    // A root outgrows all else, so no point is least from which it lowers the objective.
    stratum.active.stream()
        .filter(it -> it.kind() == Kind.RIM && !stratum.constrains(it))
        .forEach(it -> margins.add(stratum.growth(lagrangian, it)));
    List<Node> slopes = stratum.gradient(lagrangian);
    return stratum
        .with(
            multipliers,
            slopes,
            notNegative(margins),
            "These stand for infinitely many stationary points" + stratum.place() + ".")
        .doubting(List.of(curvature(slopes)))
        .asLimitOf(new Deformation(epsilon(), List.of(), concat(stratum.equations, tilted())));
  }

  private Node epsilon() {
    return problem.unknown("epsilon", 0);
  }

  /** The term grows without bound towards an open edge, so that a limit stays inside. */
  private List<Node> tilted() {
    Node term = problem.distance();
    for (Condition condition : problem.model.conditions()) {
      Node margin = condition.value();
      if (condition.sign() == Sign.POSITIVE
          && margin.varies()
          && !problem.hasBareAngle(margin)
          && Graph.reach(List.of(margin), Node::varies).stream()
              .allMatch(it -> !it.varies() || !it.isStep() || it.isArithmetic())) {
        term = s.add(term, s.invert(margin));
      }
    }
    return stratum.gradient(s.add(lagrangian, s.multiply(epsilon(), term)));
  }

  /** The determinant of the bordered Hessian, which is zero where a point is not isolated. */
  private Node curvature(List<Node> slopes) {
    List<Node> equations = new ArrayList<>(slopes);
    constraints.forEach(it -> equations.add(stratum.onWalls(it.value())));
    if (equations.size() > MOST_ROWS) {
      return s.of(0);
    }
    List<List<Node>> rows =
        equations.stream()
            .map(
                f ->
                    concat(
                        problem.gradient(f),
                        multipliers.stream().map(it -> problem.slope(f, it)).toList()))
            .toList();
    return minors(rows).get(0);
  }

  /** Those of all rows. */
  private List<Node> minors(List<List<Node>> rows) {
    Minors minors =
        new Minors(s, rows.stream().map(row -> row.stream().map(List::of).toList()).toList());
    return IntStream.range(0, 1 << rows.get(0).size())
        .filter(it -> Integer.bitCount(it) == rows.size())
        .mapToObj(it -> minors.of(it).get(0))
        .toList();
  }

  /** Linear constraints alone need no more than {@link #stationary}. */
  boolean mayBeSingular() {
    return !isApex() && constraints.stream().anyMatch(stratum::isCurved);
  }

  /** Fritz John's conditions, in which the objective has no weight. Edges push the same way. */
  ModelEquations singular() {
    List<Node> ofEdges = margins(it -> it.kind() == Kind.EDGE);
    List<Node> products = new ArrayList<>();
    for (int i = 0; i < ofEdges.size(); i++) {
      for (int j = 0; j < i; j++) {
        products.add(s.multiply(ofEdges.get(i), ofEdges.get(j)));
      }
    }
    List<Node> weights = problem.arbitrary(multipliers.size());
    Node size = s.subtract(s.dot(weights, multipliers), weights.get(0));
    return stratum.with(
        multipliers,
        concat(stratum.gradient(combination), List.of(size)),
        notNegative(products),
        singularNote());
  }

  private String singularNote() {
    return "These are the singular points of the constraints" + stratum.place() + ".";
  }

  /** The singular points without multipliers, for where these are not unique. */
  ModelEquations singularByMinors() {
    List<List<Node>> rows = constraints.stream().map(it -> stratum.gradient(it.value())).toList();
    return stratum.with(List.of(), minors(rows), List.of(), singularNote());
  }

  /**
   * Of the points of a case without multipliers, the limits of stationary points as the curved
   * constraints move to where they are smooth. All are in doubt.
   */
  ModelEquations smoothed(ModelEquations points) {
    List<Node> moved = new ArrayList<>(stratum.equations);
    stratum.dependent.forEach(it -> moved.remove(it.equation()));
    List<Node> steps = problem.arbitrary(constraints.size());
    for (int i = 0; i < constraints.size(); i++) {
      Node equation = constraints.get(i).equation();
      if (stratum.isCurved(constraints.get(i))) {
        moved.set(
            moved.indexOf(equation), s.subtract(equation, s.multiply(steps.get(i), epsilon())));
      }
    }
    return points
        .doubting(List.of(s.of(0)))
        .asLimitOf(new Deformation(epsilon(), multipliers, concat(moved, tilted())));
  }
}
