package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Residues of constants that obey the identities among them (Gonnet, Determining equivalence of
 * expressions in random polynomial time, 1984). Roots of unity stand for themselves, and what is
 * transcendental gets an arbitrary residue. Of a root the wrong branch may be taken, which another
 * prime mends.
 */
final class Signatures {
  private record Root(long radicand, BigInteger index) {}

  final Modulus modulus;

  private final Constants constants;
  private final CyclicGroup group;
  private final Graph s;
  private final Memo<Long> residues = new Memo<>();
  private final Map<List<?>, Long> arbitrary = new HashMap<>();
  private final Map<Root, Long> roots = new HashMap<>();
  private int missingRoots;
  private boolean choseBranch;

  Signatures(Constants constants, CyclicGroup group) {
    this.constants = constants;
    this.group = group;
    modulus = group.modulus;
    s = constants.s;
  }

  /** How many roots do not exist modulo this prime, and so obey no identity. */
  int missingRoots() {
    return missingRoots;
  }

  /** Whether a root was taken, so that another prime may know other identities. */
  boolean choseBranch() {
    return choseBranch;
  }

  long of(Node constant) {
    return residues.compute(constant, node -> true, this::residue);
  }

  private long residue(Node node) {
    if (node.isConstant()) {
      return group.of(node.value());
    }
    long a = residues.get(node.first());
    long b = residues.get(node.last());
    return switch (node.operation()) {
      case ADD -> modulus.add(a, b);
      case SUBTRACT -> modulus.subtract(a, b);
      case MULTIPLY -> modulus.multiply(a, b);
      case NEGATE -> modulus.negate(a);
      case INVERT -> group.inverse(a);
      case ABS -> constants.signum(node.first()) < 0 ? modulus.negate(a) : a;
      case ROOT -> root(node);
      case SIN, COS -> circular(node.operation(), exponential(constants.angles, node.first()));
      case EXP -> exponential(constants.logarithms, node.first());
      case POWER ->
          constants.signum(node.first()) > 0
              ? exponential(constants.logarithms, constants.logarithmOfPower(node))
              : constants.signum(node) == 0 ? 0 : group.arbitrary();
      case LOG -> inverse(constants.logarithms, node);
      case ASIN, ACOS, ATAN2 -> inverse(constants.angles, node);
      default -> throw new IllegalArgumentException("no model has " + node.operation());
    };
  }

  private long circular(Operation function, long turn) {
    long half = group.of(Rational.of(1, 2));
    return function == Operation.COS
        ? modulus.multiply(half, modulus.add(turn, group.inverse(turn)))
        : modulus.multiply(half, timesI(modulus.subtract(group.inverse(turn), turn)));
  }

  private long timesI(long x) {
    return modulus.multiply(x, group.halfTurns(Rational.of(1, 2)).orElseThrow());
  }

  /**
   * Beside sines and cosines, the roots of 2, 3 and 5 must agree with them, and do by Gauss's sums.
   */
  private long root(Node node) {
    BigInteger index = node.last().value().numerator();
    if (!node.first().isConstant()
        || !index.equals(BigInteger.TWO)
        || constants.angles.order() == 2) {
      return root(of(node.first()), index);
    }
    Rational radicand = node.first().value();
    BigInteger rest = radicand.numerator().multiply(radicand.denominator());
    long product = group.of(Rational.of(BigInteger.ONE, radicand.denominator()));
    for (int prime : new int[] {2, 3, 5}) {
      long cosine = circular(Operation.COS, halfTurns(Rational.of(1, prime == 5 ? 5 : 2 * prime)));
      long twice = modulus.add(cosine, cosine);
      long root = prime == 5 ? modulus.subtract(modulus.add(twice, twice), 1) : twice;
      for (BigInteger p = BigInteger.valueOf(prime);
          rest.mod(p).signum() == 0;
          rest = rest.divide(p)) {
        product = modulus.multiply(product, root);
      }
    }
    Node other = s.sqrt(s.of(Rational.of(rest)));
    return modulus.multiply(
        product, other.isConstant() ? of(other) : root(of(other.first()), index));
  }

  private long root(long radicand, BigInteger index) {
    return index.equals(BigInteger.ONE)
        ? radicand
        : roots.computeIfAbsent(
            new Root(radicand, index),
            unused -> {
              OptionalLong root = group.root(radicand, index);
              choseBranch |= !arbitrary.containsValue(radicand);
              missingRoots += root.isEmpty() ? 1 : 0;
              return root.orElseGet(group::divisible);
            });
  }

  private long arbitrary(Object... key) {
    return arbitrary.computeIfAbsent(List.of(key), unused -> group.divisible());
  }

  private long halfTurns(Rational r) {
    return group.halfTurns(r).orElseGet(() -> arbitrary(r));
  }

  private long exponential(Exponents space, Node exponent) {
    return exponential(space, space.form(exponent), Rational.ONE);
  }

  private long exponential(Exponents space, Map<Node, Rational> form, Rational factor) {
    long product = 1;
    for (Map.Entry<Node, Rational> term : form.entrySet()) {
      product =
          modulus.multiply(
              product, exponential(space, term.getKey(), term.getValue().multiply(factor)));
    }
    return product;
  }

  private long exponential(Exponents space, Node term, Rational factor) {
    if (space.areAngles && term.equals(s.pi())) {
      return halfTurns(factor);
    }
    Optional<Map<Node, Rational>> relation =
        space.relation(term).filter(it -> !space.isInverse(term) && sum(it) == of(term));
    if (relation.isPresent()) {
      return exponential(space, relation.get(), factor);
    }
    long base = space.isInverse(term) ? argument(term) : arbitrary(space, term);
    return group.power(root(base, factor.denominator()), factor.numerator());
  }

  private long sum(Map<Node, Rational> form) {
    return form.entrySet().stream()
        .mapToLong(term -> modulus.multiply(group.of(term.getValue()), of(term.getKey())))
        .reduce(0, modulus::add);
  }

  /** The exponential of a logarithm or an arc. */
  private long argument(Node inverse) {
    Node a = inverse.first();
    Node b = inverse.last();
    if (inverse.is(Operation.LOG)) {
      return of(a);
    } else if (inverse.is(Operation.ATAN2)) {
      long length = of(s.sqrt(s.add(s.power(a, 2), s.power(b, 2))));
      return modulus.multiply(modulus.add(of(b), timesI(of(a))), group.inverse(length));
    }
    long leg = of(s.sqrt(s.subtract(s.of(1), s.power(a, 2))));
    return inverse.is(Operation.ASIN)
        ? modulus.add(leg, timesI(of(a)))
        : modulus.add(of(a), timesI(leg));
  }

  /** A linear relation among logarithms is proven by the multiplicative one of their arguments. */
  private long inverse(Exponents space, Node node) {
    return space
        .relation(node)
        .filter(it -> holds(space, node, it))
        .map(this::sum)
        .orElseGet(group::arbitrary);
  }

  private boolean holds(Exponents space, Node inverse, Map<Node, Rational> relation) {
    BigInteger multiple =
        relation.values().stream()
            .map(Rational::denominator)
            .reduce(BigInteger.TWO, BigInteger::multiply);
    return group.power(argument(inverse), multiple)
        == exponential(space, relation, Rational.of(multiple));
  }
}
