package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Wall.Kind;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.compiler.text.Place;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Finds the walls of a model with an objective. */
final class Walls {
  /** A bound on the sides that the absolute values of one condition are split into. */
  private static final int MOST_SIDES = 16;

  private final Optimization problem;
  private final Graph s;
  private final List<Wall> edges = new ArrayList<>();

  /** Those of {@code where} and the ends of domains, with an entry for each edge. */
  final List<Condition> conditions = new ArrayList<>();

  /** Each comes after all that decide whether it plays a part. */
  final List<Wall> all = new ArrayList<>();

  Walls(Optimization problem) {
    this.problem = problem;
    s = problem.s;
    for (Condition condition : problem.model.conditions()) {
      if (condition.sign() == Sign.NOT_NEGATIVE && condition.value().varies()) {
        sides(condition.value(), MOST_SIDES).forEach(this::addEdge);
      } else {
        conditions.add(condition);
      }
    }
    problem.angles.forEach(this::addHalfTurn);
    List<Node> always = new ArrayList<>(problem.constraints);
    always.add(problem.objective);
    List<Node> inner = functions(always);
    edges.forEach(it -> always.addAll(it.zeros()));
    List<Node> sloped = functions(always);
    List<Wall> last = new ArrayList<>();
    for (Node function : sloped) {
      wallOf(function)
          .ifPresent(
              it ->
                  (it.kind() == Kind.RIM || (it.isRoot() && inner.contains(function)) ? all : last)
                      .add(it));
    }
    // Where no slope is taken of a function, the end of its domain is an edge like any other.
    functions(problem.model.formulas()).stream()
        .filter(it -> !sloped.contains(it))
        .flatMap(it -> wallOf(it).stream())
        .filter(it -> it.kind() == Kind.RIM)
        .forEach(it -> addEdge(it.zeros().get(0)));
    all.addAll(edges);
    all.addAll(last);
  }

  /**
   * Whether all are the tips of cones, which nothing hems in. Then a tip can be least only if some
   * cone opens upwards there.
   */
  boolean areFreeCones() {
    return problem.constraints.isEmpty() && all.stream().allMatch(this::isCone);
  }

  private boolean isCone(Wall wall) {
    return wall.kind() == Kind.APEX
        && wall.formula().last().equals(s.of(2))
        && problem.gradient(wall.formula().first()).stream().allMatch(problem::isAffine)
        && problem.spans(wall.zeros());
  }

  /** Outermost first. */
  private static List<Node> functions(List<Node> formulas) {
    List<Node> functions = new ArrayList<>(Graph.reach(formulas, Node::varies));
    functions.removeIf(it -> !it.varies() || !it.isStep() || it.isRational());
    Collections.reverse(functions);
    return functions;
  }

  private Optional<Wall> wallOf(Node function) {
    Node base = function.first();
    if (function.is(Operation.ABS)) {
      return Optional.of(new Wall(Kind.KINK, function, List.of(base), List.of()));
    } else if (function.is(Operation.ASIN) || function.is(Operation.ACOS)) {
      Node room = s.subtract(s.of(1), s.power(base, 2));
      return Optional.of(new Wall(Kind.RIM, function, List.of(room), List.of()));
    } else if (!function.is(Operation.ROOT)) {
      return Optional.empty();
    }
    List<Node> zeros = zeros(base).distinct().toList();
    Kind kind = isNeverNegative(base) ? Kind.APEX : Kind.RIM;
    return zeros.stream().anyMatch(it -> Math.abs(Angle.valueOf(s, it)) > 0)
        ? Optional.empty()
        : Optional.of(
            new Wall(kind, function, kind == Kind.RIM ? List.of(base) : zeros, List.of()));
  }

  private boolean isNeverNegative(Node formula) {
    return s.abs(formula).equals(formula);
  }

  /** A sum of squares vanishes only where each does. */
  private Stream<Node> zeros(Node formula) {
    if (formula.is(Operation.ADD) && isNeverNegative(formula)) {
      return Stream.concat(zeros(formula.first()), zeros(formula.last()));
    } else if (formula.isMultiple()) {
      return zeros(formula.last());
    }
    return isSquare(formula) || AuxiliaryVariables.isRoot(formula)
        ? zeros(formula.first())
        : Stream.of(formula);
  }

  static boolean isSquare(Node node) {
    return node.is(Operation.MULTIPLY) && node.first().equals(node.last());
  }

  /** A bound above an absolute value is one on each side, and so is one above an angle's square. */
  private List<Node> sides(Node margin, int most) {
    SortedMap<Node, Rational> form = LinearForm.of(s, margin);
    for (Node term : List.copyOf(form.keySet())) {
      Node factor = s.of(form.getOrDefault(term, Rational.ZERO).negate());
      boolean isOfAngle =
          isSquare(term)
              && problem.hasBareAngle(term)
              && form.keySet().stream().filter(Node::varies).count() == 1;
      if (most > 1
          && term.varies()
          && factor.value().signum() > 0
          && (term.is(Operation.ABS) || isOfAngle)) {
        form.remove(term);
        Node reach = s.divide(LinearForm.sum(s, form), factor);
        if (isOfAngle) {
          conditions.add(new Condition(reach, Sign.NOT_NEGATIVE));
          reach = s.sqrt(s.abs(reach));
        }
        return Stream.of(s.add(reach, term.first()), s.subtract(reach, term.first()))
            .flatMap(it -> sides(it, most / 2).stream())
            .toList();
      }
    }
    return List.of(margin);
  }

  /** An angle that is compared, but has no upper bound, ends at half its period. */
  private void addHalfTurn(Angle angle) {
    Node x = angle.unknown();
    List<Node> margins =
        conditions.stream()
            .filter(it -> it.sign() != Sign.NOT_ZERO)
            .map(Condition::value)
            .filter(it -> Optimization.bare(it).contains(x))
            .toList();
    boolean isCapped =
        margins.stream()
            .anyMatch(
                it ->
                    Relations.inputs(it).stream().filter(Node::varies).count() == 1
                        && Angle.valueOf(s, problem.slope(it, x)) < 0);
    if (angle.bounds() == null && !margins.isEmpty() && !isCapped) {
      addEdge(s.subtract(s.divide(angle.period(), s.of(2)), x));
    }
  }

  private void addEdge(Node margin) {
    Condition condition = new Condition(margin, Sign.NOT_NEGATIVE);
    if (conditions.contains(condition)) {
      return;
    }
    conditions.add(condition);
    List<Condition> pins = new ArrayList<>();
    Node zero = inverted(margin, pins);
    if (zero.varies()) {
      requirePolynomial(zero);
      edges.add(new Wall(Kind.EDGE, margin, List.of(zero), pins));
    }
  }

  /** The same edge, with a rising function undone. A constant if the two sides never meet. */
  private Node inverted(Node margin, List<Condition> pins) {
    SortedMap<Node, Rational> form = LinearForm.of(s, margin);
    List<Node> functions =
        form.keySet().stream()
            .filter(it -> it.varies() && it.isStep() && !it.isRational())
            .toList();
    if (functions.size() != 1) {
      return margin;
    }
    Node function = functions.get(0);
    Rational factor = form.getOrDefault(function, Rational.ONE);
    form.remove(function);
    Node level = s.divide(LinearForm.sum(s, form), s.of(factor.negate()));
    Node inverse;
    if (function.is(Operation.ROOT)) {
      pins.add(new Condition(level, Sign.NOT_NEGATIVE));
      inverse = s.power(level, function.last().value().numerator().intValueExact());
    } else if (function.is(Operation.LOG) && !level.varies()) {
      inverse = s.apply(Operation.EXP, level);
    } else if (function.is(Operation.EXP) && !level.varies()) {
      if (Angle.valueOf(s, level) <= 0) {
        return level;
      }
      pins.add(new Condition(level, Sign.POSITIVE));
      inverse = s.apply(Operation.LOG, s.abs(level));
    } else {
      return margin;
    }
    Node excess = s.subtract(function.first(), inverse);
    return inverted(factor.signum() > 0 ? excess : s.negate(excess), pins);
  }

  private void requirePolynomial(Node zero) {
    Optional<Node> obstacle =
        functions(List.of(zero)).stream()
            .filter(it -> !AuxiliaryVariables.isRoot(it) && !problem.isOfAngles(it))
            .findFirst();
    if (obstacle.isPresent() || (problem.hasBareAngle(zero) && problem.sineOf(zero).isEmpty())) {
      String reason =
          "the best value may lie on the edge of this condition, which no polynomial can express;"
              + " solve the condition for an unknown, or write < or > to leave its edge out";
      Place place = obstacle.orElse(zero).place();
      throw place == null ? new InvalidArgumentException(reason) : place.error(reason);
    }
  }
}
