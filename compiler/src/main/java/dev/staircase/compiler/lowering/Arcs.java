package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the bounds of each angle into conditions on its cosine and sine, which keep it on an arc of
 * its circle.
 */
final class Arcs {
  /** In periods. Two bounds that are this near are taken for one constant. */
  private static final double SAME = 1e-13;

  /** In radians. */
  private static final double INSET = 1e-12;

  private record End(Node at, boolean isStrict) {}

  /** The same conditions, with no angle outside a sine or a cosine. */
  final List<Condition> conditions = new ArrayList<>();

  /** Whether the bounds of an angle hold some of its values twice. */
  boolean spanTurns;

  /**
   * The angles with a bound that is no multiple of 30 or 45 degrees, and which was moved inwards.
   */
  final Set<String> narrowed = new LinkedHashSet<>();

  private final Graph s;
  private final List<Angle> angles;
  private final Map<Angle, End> lows = new HashMap<>();
  private final Map<Angle, End> highs = new HashMap<>();
  private final Map<Angle, List<Node>> gaps = new HashMap<>();

  Arcs(FlatModel model, List<Angle> angles) {
    s = model.graph();
    this.angles = angles;
    for (Condition condition : model.conditions()) {
      if (angles.stream()
          .noneMatch(it -> Optimization.bare(condition.value()).contains(it.unknown()))) {
        conditions.add(condition);
      } else {
        (condition.sign() == Sign.NOT_ZERO
                ? List.of(condition.value())
                : AngleBounds.sides(s, condition.value()))
            .forEach(it -> read(it, condition.sign()));
      }
    }
    angles.forEach(this::addArc);
  }

  private void read(Node margin, Sign sign) {
    List<Node> inputs = Relations.inputs(margin);
    Angle angle =
        angles.stream().filter(it -> inputs.equals(List.of(it.unknown()))).findFirst().orElse(null);
    Node slope = angle == null ? s.of(0) : Derivatives.by(s, angle.unknown()).of(margin);
    if (angle == null || !(Math.abs(Angle.valueOf(s, slope)) > 0)) {
      throw new UndefinedOperationException(
          "no polynomial expresses the condition on "
              + Infix.of(margin)
              + "; bound each angle by constants, or compare its sine or cosine");
    }
    Node atZero =
        s.replace(List.of(margin), it -> it.equals(angle.unknown()) ? s.of(0) : null).get(0);
    End end = new End(s.negate(s.divide(atZero, slope)), sign != Sign.NOT_NEGATIVE);
    if (sign == Sign.NOT_ZERO) {
      gaps.computeIfAbsent(angle, it -> new ArrayList<>()).add(end.at);
    } else if (Angle.valueOf(s, slope) > 0) {
      lows.merge(angle, end, (a, b) -> tighter(angle, a, b, 1));
    } else {
      highs.merge(angle, end, (a, b) -> tighter(angle, a, b, -1));
    }
  }

  private End tighter(Angle angle, End a, End b, int side) {
    double lead = side * periods(angle, a.at, b.at);
    return Math.abs(lead) < SAME ? (b.isStrict ? b : a) : lead > 0 ? b : a;
  }

  private double periods(Angle angle, Node from, Node to) {
    return (Angle.valueOf(s, to) - Angle.valueOf(s, from)) / Angle.valueOf(s, angle.period());
  }

  private void addArc(Angle angle) {
    Node half = s.divide(angle.period(), s.of(2));
    End low = new End(s.negate(half), true);
    End high = new End(half, false);
    if (lows.containsKey(angle) && highs.containsKey(angle)) {
      low = lows.getOrDefault(angle, low);
      high = highs.getOrDefault(angle, high);
    } else {
      low = tighter(angle, low, lows.getOrDefault(angle, low), 1);
      high = tighter(angle, high, highs.getOrDefault(angle, high), -1);
    }
    double length = periods(angle, low.at, high.at);
    if (length > 1 + SAME) {
      spanTurns = true;
      return;
    }
    for (Node gap : gaps.getOrDefault(angle, List.of())) {
      if (periods(angle, low.at, gap) > (low.isStrict ? SAME : -SAME)
          && periods(angle, gap, high.at) > (high.isStrict ? SAME : -SAME)) {
        exclude(angle, gap);
      }
    }
    if (length < 1 - SAME) {
      addChord(angle, low, high, length);
    } else if (low.isStrict && high.isStrict) {
      exclude(angle, low.at);
    }
  }

  private void addChord(Angle angle, End low, End high, double length) {
    if (length > INSET && !(isConstructible(angle, low) && isConstructible(angle, high))) {
      addNarrowerChord(angle, low, high);
      return;
    }
    Node q = angle.unknown();
    boolean isOpen = low.isStrict && high.isStrict;
    Node side =
        length < -SAME
            ? s.of(-1)
            : length < SAME
                ? s.subtract(of(Operation.COS, angle, low.at, q), s.of(1))
                : s.subtract(
                    s.add(
                        of(Operation.SIN, angle, low.at, q), of(Operation.SIN, angle, q, high.at)),
                    of(Operation.SIN, angle, low.at, high.at));
    conditions.add(new Condition(side, isOpen ? Sign.POSITIVE : Sign.NOT_NEGATIVE));
    if (low.isStrict != high.isStrict) {
      exclude(angle, low.isStrict ? low.at : high.at);
    }
  }

  private boolean isConstructible(Angle angle, End end) {
    double turns = periods(angle, s.of(0), end.at);
    return IntStream.of(12, 8)
        .anyMatch(parts -> Math.abs(turns * parts - Math.rint(turns * parts)) < SAME);
  }

  private void addNarrowerChord(Angle angle, End low, End high) {
    narrowed.add(angle.unknown().name());
    List<Node> from = pointAt(angle, low, 1);
    List<Node> to = pointAt(angle, high, -1);
    List<Node> point = pointAt(angle, angle.unknown());
    conditions.add(
        new Condition(
            s.subtract(s.add(wedge(from, point), wedge(point, to)), wedge(from, to)),
            Sign.NOT_NEGATIVE));
    Stream.of(low, high)
        .filter(it -> it.isStrict && isConstructible(angle, it))
        .forEach(it -> exclude(angle, it.at));
  }

  /** On the unit circle: the end, or else a rational point a little inside it. */
  private List<Node> pointAt(Angle angle, End end, int inwards) {
    if (isConstructible(angle, end)) {
      return pointAt(angle, end.at);
    }
    double radians = 2 * Math.PI * periods(angle, s.of(0), end.at) + inwards * INSET / 2;
    Rational t = Rational.of(new BigDecimal(Math.tan(radians / 2), new MathContext(14)));
    Rational square = t.multiply(t);
    return Stream.of(Rational.ONE.subtract(square), t.add(t))
        .map(it -> s.of(it.divide(Rational.ONE.add(square))))
        .toList();
  }

  private List<Node> pointAt(Angle angle, Node value) {
    return List.of(
        of(Operation.COS, angle, s.of(0), value), of(Operation.SIN, angle, s.of(0), value));
  }

  private Node wedge(List<Node> a, List<Node> b) {
    return s.subtract(s.multiply(a.get(0), b.get(1)), s.multiply(a.get(1), b.get(0)));
  }

  private void exclude(Angle angle, Node value) {
    conditions.add(
        new Condition(
            s.subtract(s.of(1), of(Operation.COS, angle, value, angle.unknown())), Sign.NOT_ZERO));
  }

  private Node of(Operation function, Angle angle, Node from, Node to) {
    return s.apply(
        function,
        LinearForm.sum(s, LinearForm.of(s, s.multiply(angle.unit(), s.subtract(to, from)))));
  }
}
