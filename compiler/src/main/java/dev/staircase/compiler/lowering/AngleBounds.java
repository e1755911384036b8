package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Finds the angles that {@code where} bounds on both sides, so that each of their turns counts. */
final class AngleBounds {
  /** Of all angles together. Each multiplies the room that a caller must give for solutions. */
  static final int MOST_TURNS = 4096;

  /** Room is kept for at least so many, where the bounds are parameters. */
  private static final int UNKNOWN_TURNS = 16;

  /** In periods. It covers the rounding of a bound. */
  private static final double SLACK = 1e-9;

  /** In periods. A root this near to a half turn may be computed on its other side. */
  private static final double SEAM = 1e-6;

  /** Formulas in the parameters. The conditions themselves still decide on their edges. */
  record Range(Node low, Node high) {}

  private final Graph s;
  private final List<Node> angles;

  /** Formulas that no solution makes negative. */
  private final List<Node> margins = new ArrayList<>();

  /** The best lower bound so far of each angle, and of its negative. */
  private final Map<Node, Node> floors = new HashMap<>();

  private AngleBounds(FlatModel model, List<Node> angles) {
    s = model.graph();
    this.angles = angles;
    model.conditions().stream()
        .filter(it -> it.sign() != FlatModel.Sign.NOT_ZERO)
        .forEach(it -> margins.addAll(sides(s, it.value())));
    // A chain such as 0 < a < b < 7 hands a bound on by one angle in each round.
    angles.forEach(unused -> margins.forEach(this::tighten));
  }

  static List<Angle> addTo(List<Angle> angles, FlatModel model) {
    AngleBounds bounds = new AngleBounds(model, angles.stream().map(Angle::unknown).toList());
    List<Angle> bounded =
        angles.stream()
            .map(it -> new Angle(it.unknown(), it.unit(), it.period(), bounds.range(it)))
            .toList();
    if (mostTurns(bounded, model) > MOST_TURNS) {
      throw new LimitExceededException(
          "the bounds of the angles span more than %s turns in all; narrow them under 'where'"
              .formatted(MOST_TURNS));
    }
    return bounded;
  }

  /**
   * The unknowns of those angles that are bounded on both sides, even if within their first turn.
   */
  static List<Node> bounded(List<Angle> angles, FlatModel model) {
    AngleBounds bounds = new AngleBounds(model, angles.stream().map(Angle::unknown).toList());
    return bounds.angles.stream()
        .filter(
            it -> bounds.floors.containsKey(it) && bounds.floors.containsKey(bounds.s.negate(it)))
        .toList();
  }

  /** How many solutions a solver keeps room for, for each one in the first turn. */
  static double mostTurns(List<Angle> angles, FlatModel model) {
    Graph s = model.graph();
    List<Node> parameters = Quantity.flat(model.parameters());
    double fixed = 1;
    double free = 1;
    for (Angle angle : angles) {
      Range range = angle.bounds();
      if (range == null) {
        continue;
      }
      double period = Angle.valueOf(s, angle.period());
      Node width = s.subtract(range.high, range.low);
      double most = -least(s, s.negate(width)) / period;
      if (Double.isFinite(most)) {
        fixed *= Math.floor(Math.max(0, most) + SLACK) + 1;
      } else if (model.example().isEmpty()) {
        free *= 2;
      } else {
        double[] example = Program.of(s, List.of(), model.example()).at();
        double typical = Program.of(s, parameters, List.of(width)).at(example)[0] / period;
        free *= Math.max(2, Math.floor(2 * typical));
      }
    }
    double room = Math.min(Math.max(free, UNKNOWN_TURNS), Math.floor(MOST_TURNS / fixed));
    return free == 1 ? fixed : fixed * Math.max(1, room);
  }

  /** A bound on an absolute value or a square is one on each side. */
  static List<Node> sides(Graph s, Node margin) {
    SortedMap<Node, Rational> form = LinearForm.of(s, margin);
    List<Node> varying = form.keySet().stream().filter(Node::varies).toList();
    Node term = varying.size() == 1 ? varying.get(0) : margin;
    boolean isSquare = term.is(Operation.MULTIPLY) && term.first().equals(term.last());
    Rational factor = form.getOrDefault(term, Rational.ZERO);
    if ((isSquare || term.is(Operation.ABS)) && factor.signum() < 0) {
      form.remove(term);
      Node limit = s.divide(LinearForm.sum(s, form), s.of(factor.negate()));
      Node reach = isSquare ? s.sqrt(s.abs(limit)) : limit;
      return List.of(s.add(reach, term.first()), s.subtract(reach, term.first()));
    }
    return List.of(margin);
  }

  /** Takes from a linear margin what it says of each angle, given the bounds of the others. */
  private void tighten(Node margin) {
    List<Node> present = Relations.inputs(margin).stream().filter(Node::varies).toList();
    List<Node> slopes = present.stream().map(it -> Derivatives.by(s, it).of(margin)).toList();
    if (!angles.containsAll(present)
        || !slopes.stream().allMatch(it -> Math.abs(Angle.valueOf(s, it)) > 0)) {
      return;
    }
    List<Node> rising = new ArrayList<>();
    for (Node slope : slopes) {
      Node angle = present.get(rising.size());
      rising.add(Angle.valueOf(s, slope) > 0 ? angle : s.negate(angle));
    }
    Node constant = s.replace(List.of(margin), it -> present.contains(it) ? s.of(0) : null).get(0);
    for (int i = 0; i < present.size(); i++) {
      Node most = constant;
      for (int j = 0; j < present.size() && most != null; j++) {
        Node floor = j == i ? s.of(0) : floors.get(s.negate(rising.get(j)));
        most = floor == null ? null : s.subtract(most, s.multiply(s.abs(slopes.get(j)), floor));
      }
      if (most != null) {
        Node floor =
            s.negate(s.divide(LinearForm.sum(s, LinearForm.of(s, most)), s.abs(slopes.get(i))));
        floors.merge(rising.get(i), floor, (a, b) -> least(s, b) > least(s, a) ? b : a);
      }
    }
  }

  private @Nullable Range range(Angle angle) {
    Node low = floors.get(angle.unknown());
    Node opposite = floors.get(s.negate(angle.unknown()));
    if (low == null || opposite == null) {
      return null;
    }
    double period = Angle.valueOf(s, angle.period());
    boolean staysInFirstTurn = Math.min(least(s, low), least(s, opposite)) > (SEAM - 0.5) * period;
    return staysInFirstTurn ? null : new Range(low, s.negate(opposite));
  }

  /** What a formula in the parameters is at least, as far as the ranges of functions show. */
  private static double least(Graph s, Node formula) {
    double sum = 0;
    for (Map.Entry<Node, Rational> term : LinearForm.of(s, formula).entrySet()) {
      Node node = term.getKey();
      double factor = term.getValue().doubleValue();
      double value = Angle.valueOf(s, node);
      double highest =
          node.is(Operation.ASIN)
              ? Math.PI / 2
              : node.is(Operation.ACOS) || node.is(Operation.ATAN2)
                  ? Math.PI
                  : Double.POSITIVE_INFINITY;
      double lowest = s.abs(node).equals(node) ? 0 : -highest;
      sum += factor * (!Double.isNaN(value) ? value : factor > 0 ? lowest : highest);
    }
    return sum;
  }
}
