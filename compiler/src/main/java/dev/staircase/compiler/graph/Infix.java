package dev.staircase.compiler.graph;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.MathContext;
import java.util.Locale;

/** A formula for people to read. Past a line's length it ends in dots. */
public final class Infix {
  private static final int LONGEST = 160;
  private static final int DEEPEST = 200;
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private Infix() {}

  public static String of(Node formula) {
    Infix infix = new Infix();
    infix.print(formula, SUM);
    return infix.text.length() > LONGEST
        ? infix.text.substring(0, LONGEST) + "..."
        : infix.text.toString();
  }

  private void print(Node node, int context) {
    if (text.length() > LONGEST || depth > DEEPEST) {
      text.append("...");
      return;
    }
    depth++;
    boolean bracketed = binding(node) < context;
    text.append(bracketed ? "(" : "");
    if (node.isStep()) {
      step(node);
    } else {
      text.append(node.isConstant() ? number(node.value()) : node.name());
    }
    text.append(bracketed ? ")" : "");
    depth--;
  }

  private static String number(Rational value) {
    return value.isInteger() || value.denominator().bitLength() < 5
        ? value.toString()
        : value.toBigDecimal(MathContext.DECIMAL64).stripTrailingZeros().toString();
  }

  private static int binding(Node node) {
    if (node.isConstant()) {
      return node.value().signum() < 0 ? SUM : node.value().isInteger() ? ATOM : PRODUCT;
    }
    return node.is(Operation.MULTIPLY) || node.is(Operation.INVERT)
        ? PRODUCT
        : node.isArithmetic() ? SUM : ATOM;
  }

  private void step(Node node) {
    Node a = node.first();
    Node b = node.last();
    switch (node.operation()) {
      case ADD -> {
        boolean swap = a.isConstant();
        boolean minus = swap && a.value().signum() < 0;
        print(swap ? b : a, SUM);
        if (swap) {
          text.append(minus ? " - " : " + ").append(number(a.value().abs()));
        } else if (b.isConstant() && b.value().signum() < 0) {
          text.append(" - ").append(number(b.value().abs()));
        } else {
          after(" + ", b, SUM);
        }
      }
      case SUBTRACT -> {
        print(a, SUM);
        after(" - ", b, PRODUCT);
      }
      case MULTIPLY -> product(a.is(Operation.INVERT) ? b : a, a.is(Operation.INVERT) ? a : b);
      case NEGATE -> after("-", a, PRODUCT);
      case INVERT -> after("1/", a, ATOM);
      case FREE, CLAMP -> print(a, ATOM);
      case ROOT, POWER -> power(node);
      default -> call(node, node.operation().name().toLowerCase(Locale.ROOT));
    }
  }

  private void product(Node a, Node b) {
    print(a, a.equals(b) ? ATOM : PRODUCT);
    if (a.equals(b)) {
      text.append("^2");
    } else if (b.is(Operation.INVERT)) {
      after("/", b.first(), ATOM);
    } else {
      after("*", b, PRODUCT);
    }
  }

  private void power(Node node) {
    if (node.is(Operation.ROOT) && node.last().value().equals(Rational.of(2))) {
      after("sqrt(", node.first(), SUM);
    } else {
      after("(", node.first(), SUM);
      after(node.is(Operation.ROOT) ? ")^(1/" : ")^(", node.last(), SUM);
    }
    text.append(')');
  }

  private void call(Node node, String name) {
    if (node.is(Operation.ACOS) && node.first().isConstant() && of(node.first()).equals("-1")) {
      text.append("pi");
      return;
    }
    after(name + "(", node.first(), SUM);
    if (node.operands().size() > 1) {
      after(", ", node.last(), SUM);
    }
    text.append(')');
  }

  private void after(String prefix, Node node, int context) {
    text.append(prefix);
    print(node, context);
  }
}
