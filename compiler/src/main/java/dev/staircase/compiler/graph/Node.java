package dev.staircase.compiler.graph;

import dev.staircase.compiler.text.Place;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constant, an input, or a step on one or two older nodes. Equal formulas are one node. */
public final class Node {
  final int id;
  private final @Nullable Operation operation;

  /** The node itself, where it has no operands. */
  private final Node first;

  private final Node last;
  private final @Nullable Rational value;
  private final String name;
  private final int unknown;
  private final @Nullable Place place;
  private final boolean varies;
  private final boolean total;

  /** A constant; or without a value an input, which is a parameter if its number is negative. */
  Node(int id, @Nullable Rational value, String name, int unknown) {
    this.id = id;
    this.value = value;
    this.name = name;
    this.unknown = unknown;
    operation = null;
    first = this;
    last = this;
    place = null;
    varies = unknown >= 0;
    total = true;
  }

  Node(int id, Operation operation, Node first, Node last, @Nullable Place place) {
    assert first.id < id && last.id < id : "operands are older than their uses";
    this.id = id;
    this.operation = operation;
    this.first = first;
    this.last = last;
    this.place = place;
    value = null;
    name = "";
    unknown = -1;
    varies = first.varies || last.varies;
    total = first.total && last.total && isAlwaysDefined(operation);
  }

  /** Whether a step has a value wherever its operands have. */
  public static boolean isAlwaysDefined(Operation operation) {
    return switch (operation) {
      case INVERT, ROOT, POWER, EXP, LOG, ASIN, ACOS, ATAN2 -> false;
      default -> true;
    };
  }

  /** Operands have lower numbers than their uses. */
  public int id() {
    return id;
  }

  public boolean isStep() {
    return operation != null;
  }

  public boolean isConstant() {
    return value != null;
  }

  public boolean isInput() {
    return !isStep() && !isConstant();
  }

  public boolean is(Operation wanted) {
    return operation == wanted;
  }

  public boolean isZero() {
    return value != null && value.isZero();
  }

  /** Whether this is a sum, a difference, a product or a negation. */
  public boolean isArithmetic() {
    return isSum() || is(Operation.MULTIPLY) || is(Operation.NEGATE);
  }

  public Operation operation() {
    return Objects.requireNonNull(operation);
  }

  /** Whether this is arithmetic, or a reciprocal. */
  public boolean isRational() {
    return isArithmetic() || is(Operation.INVERT);
  }

  /** Whether this is a sum or a difference. */
  public boolean isSum() {
    return is(Operation.ADD) || is(Operation.SUBTRACT);
  }

  /** Whether this is its {@link #last} operand times a constant, which may be -1. */
  public boolean isMultiple() {
    return is(Operation.NEGATE) || (is(Operation.MULTIPLY) && first.isConstant());
  }

  /** The constant of a multiple. */
  public Rational factor() {
    return is(Operation.NEGATE) ? Rational.ONE.negate() : first.value();
  }

  public List<Node> operands() {
    return operation == null
        ? List.of()
        : switch (operation) {
          case ADD, SUBTRACT, MULTIPLY, ROOT, POWER, ATAN2, UNIT_X, UNIT_Y, CLAMP ->
              List.of(first, last);
          default -> List.of(first);
        };
  }

  public Node first() {
    return first;
  }

  /** The second operand, or the only one. */
  public Node last() {
    return last;
  }

  public Rational value() {
    return Objects.requireNonNull(value);
  }

  /** Empty but for an input. */
  public String name() {
    return name;
  }

  /** The number of this unknown among all of its graph. */
  public int unknown() {
    return unknown;
  }

  /** Whether it depends on an unknown. */
  public boolean varies() {
    return varies;
  }

  /** Whether it has a value for all inputs. */
  public boolean isTotal() {
    return total;
  }

  /** Where the step, or the one that it was derived from, was first written. */
  public @Nullable Place place() {
    return place;
  }

  /** Not the identity's, so that a table of nodes has the same order in every run. */
  @Override
  public int hashCode() {
    return id;
  }
}
