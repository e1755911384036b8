package dev.staircase.processor.scalar;

import dev.staircase.solver.tape.Operation;
import java.util.Map;

/** Derivatives along one direction, node by node, so that they keep the structure of a formula. */
public final class Derivatives {
  private final Scalars s;
  private final Map<Node, Node> direction;
  private final boolean keepsDomain;
  private final Memo<Node> slopes = new Memo<>();

  /** Takes how fast each input changes; the others stay. */
  public Derivatives(Scalars scalars, Map<Node, Node> direction) {
    this(scalars, direction, false);
  }

  private Derivatives(Scalars scalars, Map<Node, Node> direction, boolean keepsDomain) {
    this.keepsDomain = keepsDomain;
    this.s = scalars;
    this.direction = direction;
  }

  public static Derivatives by(Scalars scalars, Node input) {
    return new Derivatives(scalars, Map.of(input, scalars.of(1)));
  }

  /** For a derivative that stands alone: that of a logarithm has no value where it has none. */
  public static Derivatives withinDomain(Scalars scalars, Node input) {
    return new Derivatives(scalars, Map.of(input, scalars.of(1)), true);
  }

  public Node of(Node formula) {
    return slopes.compute(formula, node -> true, this::slope);
  }

  private Node slope(Node node) {
    if (!node.isStep()) {
      return direction.getOrDefault(node, s.of(0));
    }
    Node a = node.first();
    Node b = node.last();
    Node da = slopes.get(a);
    Node db = slopes.get(b);
    if (da.isZero() && db.isZero()) {
      return da;
    }
    s.at(node.place());
    return switch (node.operation()) {
      case ADD, SUBTRACT, NEGATE -> s.apply(node.operation(), da, db);
      case MULTIPLY ->
          a.equals(b) ? s.multiply(s.of(2), times(da, a)) : s.add(times(da, b), times(db, a));
      case INVERT -> s.negate(times(da, s.multiply(node, node)));
      case ABS -> times(da, s.divide(a, node));
      case ROOT -> {
        int index = b.value().numerator().intValueExact();
        yield s.divide(times(da, s.power(node, 1 - index)), b);
      }
      case POWER -> {
        Node byBase = s.multiply(b, s.apply(Operation.POWER, a, s.subtract(b, s.of(1))));
        Node byExponent = db.isZero() ? db : s.multiply(node, s.apply(Operation.LOG, a));
        yield s.add(times(da, byBase), times(db, byExponent));
      }
      case SIN -> times(da, s.apply(Operation.COS, a));
      case COS -> s.negate(times(da, s.apply(Operation.SIN, a)));
      case EXP -> times(da, node);
      case LOG -> s.divide(da, keepsDomain ? s.power(s.sqrt(a), 2) : a);
      case ASIN, ACOS -> {
        Node rate = s.divide(da, s.sqrt(s.subtract(s.of(1), s.multiply(a, a))));
        yield node.is(Operation.ASIN) ? rate : s.negate(rate);
      }
      case ATAN2 ->
          s.divide(
              s.subtract(times(da, b), times(db, a)), s.add(s.multiply(a, a), s.multiply(b, b)));
      case FREE, CLAMP -> da;
      case UNIT_X, UNIT_Y -> throw new IllegalArgumentException("no model has " + node.operation());
    };
  }

  private Node times(Node slope, Node factor) {
    return slope.isZero() ? slope : s.multiply(slope, factor);
  }
}
