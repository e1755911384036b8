package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Wall.Kind;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The points that lie on some walls, where the model is smooth. There each function of those walls
 * is an input of its own, whose value is zero, and any other absolute value is a sign times its
 * argument. That piece is closed, so a least value is still found where walls coincide.
 */
final class Stratum {
  /** In place of a bit for each sign, which leaves the signs as switches. */
  static final int ANY_SIGNS = -1;

  /** Likewise, which leaves the absolute values as they are. */
  static final int UNSPLIT = -2;

  /**
   * Something that is zero here.
   *
   * @param value in the inputs that stand for functions
   * @param equation one with the same zeros that can be lowered
   * @param wall null for an equation of the model
   */
  record Constraint(Node value, Node equation, @Nullable Wall wall) {
    boolean is(Kind kind) {
      return wall != null && wall.kind() == kind;
    }
  }

  final Optimization problem;
  final List<Wall> active;
  final Node objective;

  final List<Node> equations = new ArrayList<>();

  final List<Condition> conditions;
  final List<Node> switches = new ArrayList<>();

  /** Those with independent gradients. */
  final List<Constraint> constraints = new ArrayList<>();

  /** The others, whose multipliers would be free. */
  final List<Constraint> dependent = new ArrayList<>();

  private final Graph s;
  private final int signs;
  private final Map<Node, Node> vanishing = new HashMap<>();
  private final Memo<Node> pieces = new Memo<>();
  private int absolutes;

  /** Throws an {@code UndefinedOperationException} if the model has no value on these walls. */
  Stratum(Optimization problem, List<Condition> all, List<Wall> active, int signs) {
    this.problem = problem;
    this.active = active;
    this.signs = signs;
    s = problem.s;
    conditions = new ArrayList<>(all);
    for (Wall wall : active) {
      if (wall.kind() == Kind.EDGE) {
        conditions.remove(new Condition(wall.formula(), Sign.NOT_NEGATIVE));
      } else {
        Node input = problem.unknown("vanishing", vanishing.size());
        vanishing.put(input, s.of(0));
        pieces.put(wall.formula(), input);
      }
      conditions.addAll(wall.pins());
    }
    objective = piece(problem.objective);
    problem.model.equations().forEach(it -> equations.add(onWalls(piece(it))));
    Gradients gradients = new Gradients(problem.algebra, problem.directions.size());
    problem.constraints.forEach(
        it -> add(new Constraint(piece(it), onWalls(piece(it)), null), gradients));
    for (Wall wall : active) {
      for (Node zero : wall.zeros()) {
        Node value = onWalls(piece(zero));
        Node equation = problem.sineOf(value).orElse(value);
        if (!equation.equals(value)) {
          conditions.addAll(tie(value));
        }
        equations.add(equation);
        add(new Constraint(piece(zero), equation, wall), gradients);
      }
    }
  }

  private void add(Constraint constraint, Gradients gradients) {
    boolean isNew = gradients.add(gradient(constraint.value));
    (isNew ? constraints : dependent).add(constraint);
  }

  private Node piece(Node formula) {
    return pieces.compute(
        formula,
        Node::varies,
        node -> {
          if (!node.varies() || !node.is(Operation.ABS) || signs == UNSPLIT) {
            return node.varies() ? s.rebuilt(node, pieces) : node;
          }
          Node side = s.multiply(nextSign(), pieces.get(node.first()));
          conditions.add(new Condition(onWalls(side), Sign.NOT_NEGATIVE));
          return side;
        });
  }

  private Node nextSign() {
    if (signs != ANY_SIGNS) {
      return s.of(1 - 2 * (signs >> absolutes++ & 1));
    }
    switches.add(problem.switchOf(absolutes));
    return switches.get(absolutes++);
  }

  /** Conditions that hold where a formula is zero, to within its rounding. */
  List<Condition> tie(Node zero) {
    return List.of(
        new Condition(zero, Sign.NOT_NEGATIVE), new Condition(s.negate(zero), Sign.NOT_NEGATIVE));
  }

  /** With the functions of the walls at zero. */
  Node onWalls(Node formula) {
    return vanishing.isEmpty() ? formula : s.replace(List.of(formula), vanishing::get).get(0);
  }

  List<Node> gradient(Node formula) {
    return problem.gradient(formula).stream().map(this::onWalls).toList();
  }

  /** How fast a formula grows with the function of a wall. */
  Node weight(Node formula, Wall wall) {
    return onWalls(problem.slope(formula, pieces.get(wall.formula())));
  }

  /** Likewise, by the lowest power of a root that occurs, if that has an infinite slope. */
  Node growth(Node formula, Wall wall) {
    Node root = wall.formula();
    int index = root.is(Operation.ROOT) ? root.last().value().numerator().intValueExact() : 1;
    Node derivative = formula;
    for (int power = 1; power < index; power++) {
      derivative = problem.slope(derivative, pieces.get(root));
      if (!problem.algebra.vanishes(onWalls(derivative))) {
        return onWalls(derivative);
      }
    }
    return s.of(0);
  }

  /** Whether the function of a wall stands in the objective, or in a constraint. */
  boolean uses(Wall wall) {
    Node input = pieces.get(wall.formula());
    return Relations.inputs(objective).contains(input) || constrains(wall);
  }

  boolean constrains(Wall wall) {
    List<Node> values = new ArrayList<>();
    constraints.forEach(it -> values.add(it.value));
    dependent.forEach(it -> values.add(it.value));
    return Graph.reach(values).contains(pieces.get(wall.formula()));
  }

  boolean isPoint() {
    return constraints.size() == problem.directions.size();
  }

  boolean hasRoot() {
    return active.stream().anyMatch(Wall::isRoot);
  }

  boolean isCurved(Constraint constraint) {
    return gradient(constraint.value).stream().anyMatch(Node::varies);
  }

  /** Where this is, for people to read. */
  String place() {
    return active.isEmpty()
        ? ""
        : " where " + String.join(" and ", active.stream().map(Wall::equation).toList());
  }

  /** A case with these equations beside the stratum's own, and no doubts. */
  ModelEquations with(List<Node> helpers, List<Node> more, List<Condition> tests, String note) {
    return new ModelEquations(
        problem.model,
        problem.angles,
        concat(problem.unknowns, helpers),
        concat(equations, more),
        concat(conditions, tests),
        List.copyOf(switches),
        List.of(),
        false,
        List.of(note),
        null);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
