package dev.staircase.processor.scalar;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constant, an input, or a step on one or two older nodes. Equal formulas are one node. */
public final class Node {
  final int id;
  private final @Nullable Operation operation;
  private final List<Node> operands;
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
    operands = List.of();
    place = null;
    varies = unknown >= 0;
    total = true;
  }

  Node(int id, Operation operation, List<Node> operands, @Nullable Place place) {
    this.id = id;
    this.operation = operation;
    this.operands = operands;
    this.place = place;
    value = null;
    name = "";
    unknown = -1;
    Node a = operands.get(0);
    Node b = operands.get(operands.size() - 1);
    varies = a.varies || b.varies;
    total = a.total && b.total && isAlwaysDefined(operation);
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
    return is(Operation.ADD)
        || is(Operation.SUBTRACT)
        || is(Operation.MULTIPLY)
        || is(Operation.NEGATE);
  }

  public Operation operation() {
    return Objects.requireNonNull(operation);
  }

  public List<Node> operands() {
    return operands;
  }

  public Node first() {
    return operands.get(0);
  }

  /** The second operand, or the only one. */
  public Node last() {
    return operands.get(operands.size() - 1);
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && id == node.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
