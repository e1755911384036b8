package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Puts rational formulas over their least common denominator. Each stays a product of the factors
 * that were written, so no gcd is needed.
 */
final class Fractions {
  /** A coefficient times powers of polynomials; {@code divided} if a division went into it. */
  private record Product(Node coefficient, SortedMap<Node, Integer> powers, boolean divided) {
    int exponent(Node factor) {
      return powers.getOrDefault(factor, 0);
    }
  }

  private final ModelAlgebra algebra;
  private final Graph s;
  private final Predicate<Node> isCleared;
  private final Memo<Product> products = new Memo<>();
  private final Map<Long, Node> factors = new HashMap<>();
  private final Set<Node> exclusions = new LinkedHashSet<>();

  /** Whatever is not to be cleared counts as a coefficient, and may divide. */
  Fractions(ModelAlgebra algebra, Predicate<Node> isCleared) {
    this.algebra = algebra;
    this.isCleared = isCleared;
    s = algebra.graph;
  }

  /** Notes the denominators of a formula. */
  void read(Node formula) {
    product(formula);
  }

  /** Notes that a formula is never zero. */
  void exclude(Node formula) {
    exclusions.addAll(product(formula).powers.keySet());
  }

  /** The factors that are never zero. */
  List<Node> exclusions() {
    return List.copyOf(exclusions);
  }

  Node numerator(Node formula) {
    Product product = product(formula);
    SortedMap<Node, Integer> above = new TreeMap<>(product.powers);
    above.values().removeIf(exponent -> exponent < 0);
    return product.divided ? formula(product.coefficient, above) : formula;
  }

  Node denominator(Node formula) {
    SortedMap<Node, Integer> below = new TreeMap<>(product(formula).powers);
    below.values().removeIf(exponent -> exponent > 0);
    below.replaceAll((factor, exponent) -> -exponent);
    return formula(s.of(1), below);
  }

  /** A polynomial with the zeros of the formula, but for excluded points, and no factor twice. */
  Node zeroSet(Node formula) {
    Product product = product(formula);
    SortedMap<Node, Integer> simple = new TreeMap<>(product.powers);
    simple.keySet().removeAll(exclusions);
    simple.replaceAll((factor, exponent) -> 1);
    return !product.divided && simple.equals(product.powers)
        ? formula
        : formula(product.coefficient, simple);
  }

  private Node formula(Node coefficient, SortedMap<Node, Integer> powers) {
    Node product = s.of(1);
    for (Map.Entry<Node, Integer> power : powers.entrySet()) {
      product = s.multiply(product, s.power(power.getKey(), power.getValue()));
    }
    return s.multiply(coefficient, product);
  }

  private Product product(Node formula) {
    return products.compute(
        formula, node -> isCleared.test(node) && node.isRational(), this::combine);
  }

  private Product combine(Node node) {
    if (!isCleared.test(node)) {
      return new Product(node, none(), false);
    } else if (!node.isRational()) {
      return factor(node, none(), false);
    }
    Product a = products.get(node.first());
    Product b = products.get(node.last());
    boolean divided = a.divided || b.divided;
    SortedMap<Node, Integer> powers = new TreeMap<>(a.powers);
    if (node.is(Operation.NEGATE)) {
      return new Product(s.negate(a.coefficient), powers, divided);
    } else if (node.is(Operation.INVERT)) {
      exclusions.addAll(powers.keySet());
      powers.replaceAll((factor, exponent) -> -exponent);
      return new Product(s.invert(a.coefficient), powers, true);
    } else if (node.is(Operation.MULTIPLY)) {
      b.powers.forEach((factor, exponent) -> raise(powers, factor, exponent));
      return new Product(s.multiply(a.coefficient, b.coefficient), powers, divided);
    }
    return divided ? sum(node.operation(), a, b) : factor(node, none(), false);
  }

  private Product sum(Operation operation, Product a, Product b) {
    SortedMap<Node, Integer> common = new TreeMap<>(a.powers);
    common.putAll(b.powers);
    common.replaceAll((factor, unused) -> Math.min(a.exponent(factor), b.exponent(factor)));
    common.values().removeIf(exponent -> exponent == 0);
    return factor(s.apply(operation, rest(a, common), rest(b, common)), common, true);
  }

  private Node rest(Product product, SortedMap<Node, Integer> common) {
    SortedMap<Node, Integer> powers = new TreeMap<>(product.powers);
    common.forEach((factor, exponent) -> raise(powers, factor, -exponent));
    return formula(product.coefficient, powers);
  }

  private Product factor(Node polynomial, SortedMap<Node, Integer> others, boolean divided) {
    if (!isCleared.test(polynomial) || algebra.vanishes(polynomial)) {
      return new Product(algebra.simplest(polynomial), others, divided);
    }
    Node known = algebra.representative(polynomial, factors);
    boolean negated = known.is(Operation.NEGATE);
    raise(others, negated ? known.first() : known, 1);
    return new Product(s.of(negated ? -1 : 1), others, divided);
  }

  private static void raise(SortedMap<Node, Integer> powers, Node factor, int exponent) {
    int sum = powers.merge(factor, exponent, Integer::sum);
    if (sum == 0) {
      powers.remove(factor);
    } else if (Math.abs(sum) > ParametricPolynomial.MOST_DEGREE) {
      throw ParametricPolynomial.tooHigh();
    }
  }

  private static SortedMap<Node, Integer> none() {
    return new TreeMap<>(Comparator.comparingInt(Node::id));
  }
}
