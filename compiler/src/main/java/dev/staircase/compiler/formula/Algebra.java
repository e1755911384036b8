package dev.staircase.compiler.formula;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Tells the terms of formulas, their identities and their solutions, from two generic instances
 * modulo primes. A test on both errs about once in 10^18 times.
 */
public class Algebra {
  /** Far from the round numbers that people write. */
  private static final long PRIME_BOUND = 2_011_733_000;

  private static final int SMALL_CONSTANT = 1 << 10;

  public final Graph graph;
  public final ModularInstance residues;
  public final ModularInstance second;

  private final Memo<ParametricPolynomial> expansions = new Memo<>();
  private final Map<Integer, Node> unknowns = new HashMap<>();

  /** For inputs that are independent. */
  public Algebra(Graph graph) {
    this(graph, UnaryOperator.identity());
  }

  /** The function writes an input, or a function's value, in values that are independent. */
  protected Algebra(Graph graph, UnaryOperator<Node> untie) {
    this.graph = graph;
    residues = ModularInstance.below(PRIME_BOUND, graph, untie);
    second = ModularInstance.below(residues.modulus.prime(), graph, untie);
  }

  /** Whether a sum is zero for all values. It makes no node. */
  public boolean cancel(List<Node> summands) {
    long first = 0;
    long other = 0;
    for (Node summand : summands) {
      first += residues.of(summand);
      other += second.of(summand);
    }
    return first % residues.modulus.prime() == 0 && other % second.modulus.prime() == 0;
  }

  /** Whether a formula is zero for all values. */
  public boolean vanishes(Node formula) {
    return formula.isConstant() ? formula.isZero() : fingerprint(formula) == 0;
  }

  public long fingerprint(Node formula) {
    return (long) residues.of(formula) << 32 | second.of(formula);
  }

  /** The formula among those known that always equals this one, but for its sign; else adds it. */
  public Node representative(Node formula, Map<Long, Node> known) {
    Node opposite = known.get(fingerprint(graph.negate(formula)));
    return opposite != null
        ? graph.negate(opposite)
        : known.computeIfAbsent(fingerprint(formula), unused -> formula);
  }

  /** The small integer that a formula always equals, or else the formula. */
  public Node simplest(Node formula) {
    long prime = residues.modulus.prime();
    long centred = (residues.of(formula) + prime / 2) % prime - prime / 2;
    return !formula.isConstant()
            && Math.abs(centred) < SMALL_CONSTANT
            && second.of(formula) == second.of(Rational.of(centred))
        ? graph.of(centred)
        : formula;
  }

  /** Takes a polynomial in the unknowns. */
  public ParametricPolynomial expand(Node formula) {
    return expansions.compute(formula, Node::varies, node -> named(terms(node), node));
  }

  /** The coefficients of a definition d are called d_xy and so on. */
  private ParametricPolynomial named(ParametricPolynomial polynomial, Node node) {
    if (node.varies() && node.isStep() && !graph.nameOf(node).isEmpty()) {
      polynomial.forEach(
          (monomial, coefficient) ->
              graph.namedAfter(
                  coefficient,
                  node,
                  name -> name + "_" + monomial.spelling(v -> unknown(v).name())));
    }
    return polynomial;
  }

  private ParametricPolynomial terms(Node node) {
    if (!node.varies()) {
      return ParametricPolynomial.of(this, Monomial.ONE, node);
    } else if (node.isInput()) {
      unknowns.put(node.unknown(), node);
      return ParametricPolynomial.of(this, Monomial.variable(node.unknown()), graph.of(1));
    }
    ParametricPolynomial a = expansions.get(node.first());
    ParametricPolynomial b = expansions.get(node.last());
    return switch (node.operation()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(graph.of(-1)));
      case NEGATE -> a.times(graph.of(-1));
      case MULTIPLY -> a.times(b);
      default -> throw new IllegalArgumentException("no polynomial has " + node.operation());
    };
  }

  Node unknown(int number) {
    return Objects.requireNonNull(unknowns.get(number));
  }

  /** The basis of a generic instance. */
  public GroebnerBasis basis(List<Node> variables, List<Node> equations) {
    return basis(residues, variables, equations);
  }

  public GroebnerBasis basis(ModularInstance instance, List<Node> variables, List<Node> equations) {
    PolynomialRing ring =
        PolynomialRing.of(
            variables.stream().map(Node::name).toList(), "grevlex", instance.field.toString());
    return ring.groebnerBasis(
        equations.stream()
            .map(f -> polynomial(ring, variables, f, it -> Rational.of(instance.of(it))))
            .toList());
  }

  public static boolean haveOneStaircase(GroebnerBasis a, GroebnerBasis b) {
    return Arrays.deepEquals(leads(a), leads(b));
  }

  private static int[][] leads(GroebnerBasis basis) {
    return basis.polynomials().stream().map(f -> f.exponents(0)).toArray(int[][]::new);
  }

  public Polynomial polynomial(
      PolynomialRing ring, List<Node> variables, Node formula, Function<Node, Rational> value) {
    PolynomialBuilder builder = ring.builder();
    expand(formula)
        .forEach(
            (monomial, coefficient) ->
                builder.add(
                    value.apply(coefficient),
                    variables.stream().mapToInt(v -> monomial.exponent(v.unknown())).toArray()));
    return builder.build();
  }

  /** The number of complex solutions, or -1 if they are infinitely many. */
  public static int count(GroebnerBasis basis) {
    return basis.isUnitIdeal() ? 0 : basis.hasFinitelyManySolutions() ? basis.degree() : -1;
  }
}
