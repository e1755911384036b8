package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Random inputs modulo a prime, which behave as generic ones but for a chance of about 1/p. Any
 * function but a rational one counts as an input, which may hide that a formula is zero, but never
 * makes one so.
 */
public final class ModularInstance {
  /** A sign, a factor and a product. */
  private static final int NEAR = 3;

  public final Field field;
  public final Modulus modulus;

  private final UnaryOperator<Node> untie;

  /** By a node's number: its residue plus 1, or 0 if that is not yet known. */
  private int[] known = new int[0];

  private ModularInstance(long prime, UnaryOperator<Node> untie) {
    this.untie = untie;
    field = Field.modulo(prime);
    modulus = Modulus.of(field);
  }

  /** Modulo the largest prime below the bound that divides no constant of the graph. */
  static ModularInstance below(long bound, Graph graph, UnaryOperator<Node> untie) {
    for (long prime = bound - 1; ; prime--) {
      BigInteger divisor = BigInteger.valueOf(prime);
      if (Modulus.isPrime(prime)
          && graph.constants().stream()
              .allMatch(
                  c ->
                      c.isZero()
                          || c.numerator().multiply(c.denominator()).mod(divisor).signum() != 0)) {
        return new ModularInstance(prime, untie);
      }
    }
  }

  public int of(Node formula) {
    if (!isKnown(formula)) {
      for (Node node :
          isNear(formula, NEAR)
              ? List.of(formula)
              : Graph.reach(List.of(formula), it -> !isKnown(it) && isOpen(it))) {
        if (!isKnown(node)) {
          int residue = (int) residue(node);
          known = node.id() < known.length ? known : Arrays.copyOf(known, 2 * node.id() + 1);
          known[node.id()] = residue + 1;
        }
      }
    }
    return known[formula.id()] - 1;
  }

  /** Whether so many steps of recursion reach what is known. */
  private boolean isNear(Node node, int steps) {
    return isKnown(node)
        || !isOpen(node)
        || (steps > 0 && isNear(node.first(), steps - 1) && isNear(node.last(), steps - 1));
  }

  private boolean isKnown(Node node) {
    return node.id() < known.length && known[node.id()] != 0;
  }

  private static boolean isOpen(Node node) {
    return node.isRational() || node.is(Operation.UNIT_X) || node.is(Operation.UNIT_Y);
  }

  public int of(Rational constant) {
    BigInteger prime = field.characteristic();
    return (int)
        modulus.multiply(
            constant.numerator().mod(prime).longValue(),
            inverse(constant.denominator().mod(prime).longValue()));
  }

  private long inverse(long value) {
    return value == 0 ? 0 : modulus.inverse(value);
  }

  private long residue(Node node) {
    if (node.isConstant()) {
      return of(node.value());
    } else if (!isOpen(node)) {
      Node image = untie.apply(node);
      return image.equals(node)
          ? new SplittableRandom(modulus.prime() << 24 ^ node.id()).nextLong(1, modulus.prime())
          : of(image);
    }
    long a = of(node.first());
    long b = of(node.last());
    return switch (node.operation()) {
      case ADD -> modulus.add(a, b);
      case SUBTRACT -> modulus.subtract(a, b);
      case MULTIPLY -> modulus.multiply(a, b);
      case NEGATE -> modulus.negate(a);
      case INVERT -> inverse(a);
      case UNIT_X -> modulus.multiply(a, scale(a, b));
      default -> modulus.multiply(b, scale(a, b));
    };
  }

  /**
   * A plane rotation eliminates as well at any scale, but at 1 its sine may pass for a constant.
   */
  private long scale(long a, long b) {
    long square = modulus.add(modulus.multiply(a, a), modulus.multiply(b, b));
    return new SplittableRandom(square).nextLong(1, modulus.prime());
  }
}
