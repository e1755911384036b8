package dev.staircase.compiler.model;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Tells the matrices of two or three rows whose inverse is their transpose, wherever they have a
 * value. One that was not built so is tried at a random point modulo a large prime, where a sine
 * and its cosine lie on the circle and any other function is a free value. That may miss a matrix,
 * but passes a wrong one only by a chance of about 2^-100.
 */
final class Orthogonality {
  /** It is 23 modulo 24, so 2 and 3 have square roots, and -1 has none. */
  private static final BigInteger PRIME = ONE.shiftLeft(127).subtract(BigInteger.valueOf(801));

  private final Set<List<Node>> known = new HashSet<>();
  private final Memo<BigInteger> residues = new Memo<>();
  private final Map<Node, BigInteger> halfTangents = new HashMap<>();
  private final Random random = new Random(5);

  /** Notes a matrix that is orthogonal by the way it was made, and returns it. */
  Array assume(Array matrix) {
    known.add(matrix.entries());
    return matrix;
  }

  boolean holds(Array a) {
    int size = a.shape().rows();
    if (size != a.shape().columns() || size < 2 || size > 3) {
      return false;
    } else if (known.contains(a.entries())) {
      return true;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (!dot(a.row(i), a.row(j)).equals(i == j ? ONE : ZERO)) {
          return false;
        }
      }
    }
    return true;
  }

  private BigInteger dot(List<Node> u, List<Node> v) {
    BigInteger sum = ZERO;
    for (int k = 0; k < u.size(); k++) {
      sum = sum.add(residue(u.get(k)).multiply(residue(v.get(k))));
    }
    return sum.mod(PRIME);
  }

  private BigInteger residue(Node formula) {
    return residues.compute(formula, Node::isArithmetic, it -> step(it).mod(PRIME));
  }

  private BigInteger step(Node node) {
    if (node.isConstant()) {
      return divide(node.value().numerator(), node.value().denominator());
    } else if (node.isArithmetic()) {
      BigInteger a = residues.get(node.first());
      BigInteger b = residues.get(node.last());
      return switch (node.operation()) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        default -> a.negate();
      };
    } else if (node.is(Operation.SIN) || node.is(Operation.COS)) {
      BigInteger t = halfTangents.computeIfAbsent(node.first(), unused -> draw());
      return divide(
          node.is(Operation.SIN) ? t.shiftLeft(1) : ONE.subtract(t.pow(2)), ONE.add(t.pow(2)));
    } else if (node.is(Operation.ROOT) && is(node.last(), 2)) {
      // The cosines of 30 and 45 degrees are written with these two roots.
      if (is(node.first(), 2) || is(node.first(), 3)) {
        return node.first().value().numerator().modPow(PRIME.add(ONE).shiftRight(2), PRIME);
      }
    }
    return draw();
  }

  private static boolean is(Node node, int value) {
    return node.isConstant()
        && node.value().isInteger()
        && node.value().numerator().equals(BigInteger.valueOf(value));
  }

  private BigInteger divide(BigInteger a, BigInteger b) {
    return b.mod(PRIME).signum() == 0 ? draw() : a.multiply(b.modInverse(PRIME));
  }

  private BigInteger draw() {
    return new BigInteger(PRIME.bitLength(), random);
  }
}
