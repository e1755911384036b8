package dev.staircase.processor.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.scalar.Memo;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.solver.formula.Monomial;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the lowering asks about formulas: their terms, their identities and their solutions. */
final class Algebra {
  /** Far from round numbers. With both, a test errs about once in 10^18 times. */
  private static final long FIRST_PRIME = 1_987_654_319;

  private static final long SECOND_PRIME = 1_876_543_211;

  private static final int SMALL_CONSTANT = 1 << 10;

  final Scalars s;
  final Relations relations;
  final ModularInstance residues;

  private final ModularInstance second;
  private final Memo<FormulaPolynomial> expansions = new Memo<>();
  private final Map<Integer, Node> unknowns = new HashMap<>();

  Algebra(Model model) {
    s = model.scalars();
    relations = new Relations(model);
    residues = new ModularInstance(relations, primeFrom(FIRST_PRIME));
    second = new ModularInstance(relations, primeFrom(SECOND_PRIME));
  }

  private static long primeFrom(long start) {
    return BigInteger.valueOf(start).nextProbablePrime().longValueExact();
  }

  /** Whether a formula is zero for all values. */
  boolean vanishes(Node formula) {
    return formula.isConstant() ? formula.isZero() : fingerprint(formula) == 0;
  }

  long fingerprint(Node formula) {
    return residues.of(formula) << 32 | second.of(formula);
  }

  /** The formula among those known that always equals this one, but for its sign; else adds it. */
  Node representative(Node formula, Map<Long, Node> known) {
    Node opposite = known.get(fingerprint(s.negate(formula)));
    return opposite != null
        ? s.negate(opposite)
        : known.computeIfAbsent(fingerprint(formula), unused -> formula);
  }

  /** The small integer that a formula always equals, or else the formula. */
  Node simplest(Node formula) {
    long prime = residues.modulus.prime();
    long centred = (residues.of(formula) + prime / 2) % prime - prime / 2;
    return !formula.isConstant()
            && Math.abs(centred) < SMALL_CONSTANT
            && second.of(formula) == second.of(Rational.of(centred))
        ? s.of(centred)
        : formula;
  }

  /** Takes a polynomial in the unknowns. */
  FormulaPolynomial expand(Node formula) {
    return expansions.compute(formula, Node::varies, this::terms);
  }

  private FormulaPolynomial terms(Node node) {
    if (!node.varies()) {
      return FormulaPolynomial.of(this, Monomial.ONE, node);
    } else if (node.isInput()) {
      unknowns.put(node.unknown(), node);
      return FormulaPolynomial.of(this, Monomial.variable(node.unknown()), s.of(1));
    }
    FormulaPolynomial a = expansions.get(node.first());
    FormulaPolynomial b = expansions.get(node.last());
    return switch (node.operation()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(s.of(-1)));
      case NEGATE -> a.times(s.of(-1));
      case MULTIPLY -> a.times(b);
      default -> throw new IllegalArgumentException("no polynomial has " + node.operation());
    };
  }

  Node unknown(int number) {
    return Objects.requireNonNull(unknowns.get(number));
  }

  /** The basis of a generic instance. */
  GroebnerBasis basis(List<Node> variables, List<Node> equations) {
    List<String> names = IntStream.range(0, variables.size()).mapToObj(i -> "x" + i).toList();
    PolynomialRing ring = PolynomialRing.of(names, "grevlex", residues.field.toString());
    return ring.groebnerBasis(equations.stream().map(f -> generic(ring, variables, f)).toList());
  }

  Polynomial generic(PolynomialRing ring, List<Node> variables, Node formula) {
    return polynomial(ring, variables, formula, it -> Rational.of(residues.of(it)));
  }

  Polynomial polynomial(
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
  static int count(GroebnerBasis basis) {
    return basis.isUnitIdeal() ? 0 : basis.hasFinitelyManySolutions() ? basis.degree() : -1;
  }
}
