package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The logarithms among some constants, or the angles, as a vector space over QQ. By Schanuel's
 * conjecture, every identity among exponentials comes from a linear relation there (Richardson, How
 * to recognize zero, 1997).
 */
final class Exponents {
  /** The search for a relation takes about the fifth power of their number. */
  private static final int MOST_INDEPENDENT = 16;

  private static final int BITS_FOR_A_TERM = 24;
  private static final int LEAST_BITS = 256;

  /** Whether these are angles, whose exponential is exp(i z). */
  final boolean areAngles;

  private final Graph s;
  private final Set<Node> terms = new LinkedHashSet<>();
  private final Map<Node, SortedMap<Node, Rational>> forms = new HashMap<>();
  private final Map<Node, Map<Node, Rational>> relations = new HashMap<>();
  private long order = 2;

  Exponents(Graph s, boolean areAngles) {
    this.s = s;
    this.areAngles = areAngles;
    if (areAngles) {
      terms.add(s.pi());
    }
  }

  /** Whether the node is a logarithm or an arc, whose exponential is known and which is not. */
  boolean isInverse(Node node) {
    return areAngles
        ? node.is(Operation.ASIN) || node.is(Operation.ACOS) || node.is(Operation.ATAN2)
        : node.is(Operation.LOG);
  }

  /** Takes an argument or an inverse, after all that it is made of. */
  void add(Node exponent) {
    SortedMap<Node, Rational> form = LinearForm.of(s, exponent);
    Rational halfTurns = form.getOrDefault(s.pi(), Rational.ZERO);
    if (areAngles && !admit(halfTurns)) {
      form.remove(s.pi());
      form.put(s.multiply(s.of(halfTurns), s.pi()), Rational.ONE);
    }
    forms.put(exponent, form);
    terms.addAll(form.keySet());
  }

  /** Makes room for the root of unity exp(i pi r), unless its order is too large. */
  private boolean admit(Rational r) {
    // With 120, the square roots of 2, 3 and 5 are sums of roots of unity.
    BigInteger known = BigInteger.valueOf(order == 2 ? 120 : order);
    BigInteger own = r.divide(Rational.of(2)).denominator();
    BigInteger both = known.multiply(own).divide(known.gcd(own));
    boolean fits = both.compareTo(BigInteger.valueOf(CyclicGroup.LARGEST_ORDER)) <= 0;
    order = (fits ? both : known).longValue();
    return fits;
  }

  /** That of a root of unity of which all that are needed are powers. */
  long order() {
    return order;
  }

  /** The factor of each term in an exponent that was added. */
  Map<Node, Rational> form(Node exponent) {
    return Objects.requireNonNull(forms.get(exponent));
  }

  /** What a term seems to be in earlier ones. The signatures have yet to prove it. */
  Optional<Map<Node, Rational>> relation(Node term) {
    return Optional.ofNullable(relations.get(term));
  }

  /** Looks for relations among the terms, in their values. */
  void findRelations(Enclosures enclosures) {
    List<Node> independent = new ArrayList<>();
    for (Node term : terms) {
      int bits = Math.max(LEAST_BITS, BITS_FOR_A_TERM * (independent.size() + 1));
      Optional<Map<Node, Rational>> relation =
          enclosures
              .decide(2 * bits, values -> relation(term, independent, values, bits))
              .filter(it -> admit(term, it));
      relation.ifPresent(it -> relations.put(term, it));
      if (relation.isEmpty() && independent.size() < MOST_INDEPENDENT) {
        independent.add(term);
      }
    }
  }

  /** Makes room for the roots of unity that a relation would bring in. */
  private boolean admit(Node term, Map<Node, Rational> relation) {
    Rational halfTurns = relation.getOrDefault(s.pi(), Rational.ZERO);
    return !areAngles
        || isInverse(term)
        || forms.values().stream()
            .allMatch(form -> admit(halfTurns.multiply(form.getOrDefault(term, Rational.ZERO))));
  }

  private static Optional<Map<Node, Rational>> relation(
      Node term, List<Node> independent, Evaluation values, int bits) {
    List<Ball> numbers =
        Stream.concat(independent.stream(), Stream.of(term))
            .map(it -> values.accurate(values.of(it).orElseThrow(), bits + LEAST_BITS / 2))
            .toList();
    long largest = numbers.stream().mapToLong(Ball::magnitude).max().orElseThrow();
    if (numbers.get(independent.size()).isZero()) {
      return Optional.of(Map.of());
    }
    List<BigInteger> factors =
        IntegerRelation.among(
            numbers.stream().map(it -> it.scaled(bits - largest).rounded()).toList());
    Ball sum = Ball.ZERO;
    for (int j = 0; j < numbers.size(); j++) {
      sum = sum.add(numbers.get(j).multiply(Ball.of(Rational.of(factors.get(j)), values.bits)));
    }
    BigInteger own = factors.get(independent.size());
    if (own.signum() == 0 || !sum.mayBeZero()) {
      return Optional.empty();
    }
    Map<Node, Rational> relation = new LinkedHashMap<>();
    independent.forEach(
        it -> relation.put(it, Rational.of(factors.get(relation.size()).negate(), own)));
    relation.values().removeIf(Rational::isZero);
    return Optional.of(relation);
  }
}
