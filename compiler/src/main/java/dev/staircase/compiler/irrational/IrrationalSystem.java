package dev.staircase.compiler.irrational;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Polynomial equations whose coefficients are any real constants. What an answer takes for not zero
 * is proven so by a ball, and what it takes for zero has the residue zero, and a ball that allows
 * it. Where the two disagree, more bits or other signatures are tried, and at last the system is
 * refused. For one thread.
 */
public final class IrrationalSystem {
  private static final int FIRST_BITS = 640;
  private static final int SPARE_BITS = 128;

  /** A doubt that survives so many doublings of the precision is taken for an identity. */
  private static final int DOUBLINGS = 3;

  /** How many signatures are tried, where roots have branches. */
  private static final int BRANCHES = 64;

  /** Some signatures, and what was learnt by running on them. */
  private static final class Attempt {
    final Signatures signatures;
    final List<BitSet> trace = new ArrayList<>();
    int doubtfulStep = -1;

    /** How often the precision has doubled without getting past that step. */
    int doublings;

    Attempt(Signatures signatures) {
      this.signatures = signatures;
    }
  }

  /**
   * What the equations come to.
   *
   * @param leads the least generators of the leading ideal, in grevlex
   * @param solutions the complex ones, each once; empty if they are not finitely many
   */
  private record Result(List<Monomial> leads, List<Isolation.Solution> solutions) {}

  private final int variables;
  private final List<Map<Monomial, Node>> equations = new ArrayList<>();
  private final Constants constants;
  private final List<Attempt> attempts = new ArrayList<>();
  private boolean triedOthers;
  private int bits = FIRST_BITS;
  private Result result;

  /**
   * Solves polynomials in the unknowns, whose coefficients have values and no inputs.
   *
   * @throws LimitExceededException if the answer hangs on an identity that cannot be decided
   */
  public IrrationalSystem(
      Algebra algebra, List<Node> unknowns, List<Node> polynomials, Enclosures enclosures) {
    variables = unknowns.size();
    for (Node polynomial : polynomials) {
      Map<Monomial, Node> terms = new LinkedHashMap<>();
      algebra
          .expand(polynomial)
          .forEach(
              (monomial, coefficient) ->
                  terms.put(
                      Monomial.of(
                          unknowns.stream()
                              .mapToInt(x -> monomial.exponent(x.unknown()))
                              .toArray()),
                      coefficient));
      equations.add(terms);
    }
    constants =
        new Constants(
            algebra.graph,
            equations.stream().flatMap(f -> f.values().stream()).toList(),
            enclosures);
    attempts.add(new Attempt(constants.signatures()));
    result = settled();
  }

  /** The leading monomials of the reduced basis in grevlex, in a ring of the unknowns. */
  public Set<Polynomial> leads(PolynomialRing ring) {
    return result.leads.stream()
        .map(lead -> ring.term(Rational.ONE, lead.exponents(variables)))
        .collect(Collectors.toSet());
  }

  /** Of the complex solutions: -1 for none. */
  public int dimension() {
    if (!result.solutions.isEmpty() || result.leads.contains(Monomial.ONE)) {
      return result.solutions.isEmpty() ? -1 : 0;
    }
    PolynomialRing ring =
        PolynomialRing.of(
            IntStream.range(0, variables).mapToObj(v -> "x" + v).toList(), "grevlex", "QQ");
    return ring.groebnerBasis(List.copyOf(leads(ring))).dimension();
  }

  /** Each gives its coordinates with so many bits right. One that is zero is exactly so. */
  public List<IntFunction<List<Ball>>> realSolutions() {
    return IntStream.range(0, result.solutions.size())
        .filter(i -> result.solutions.get(i).isReal())
        .<IntFunction<List<Ball>>>mapToObj(
            i -> wanted -> refined(i, wanted).stream().map(Box::re).toList())
        .toList();
  }

  /** Likewise, where the bits are those of a coordinate's larger part. */
  public List<IntFunction<List<Box>>> complexSolutions() {
    return IntStream.range(0, result.solutions.size())
        .<IntFunction<List<Box>>>mapToObj(i -> wanted -> refined(i, wanted))
        .toList();
  }

  private List<Box> refined(int index, int wanted) {
    while (result.solutions.get(index).accuracy() < wanted) {
      int least =
          result.solutions.stream().mapToInt(Isolation.Solution::accuracy).min().orElseThrow();
      bits += wanted - least + SPARE_BITS;
      List<Isolation.Solution> finer = settled().solutions;
      result =
          new Result(
              result.leads,
              result.solutions.stream()
                  .map(old -> finer.stream().filter(old::meets).findFirst().orElseThrow())
                  .toList());
    }
    return result.solutions.get(index).coordinates();
  }

  private Result settled() {
    for (; ; bits *= 2) {
      Optional<Result> found =
          List.copyOf(attempts).stream().map(this::tried).flatMap(Optional::stream).findFirst();
      if (found.isEmpty() && !triedOthers && areStuck(1)) {
        triedOthers = true;
        found = withOtherSignatures();
      }
      if (found.isPresent()) {
        return found.get();
      } else if (attempts.isEmpty()
          || (areStuck(DOUBLINGS) && bits >= constants.enclosures.bitsOfZero())) {
        throw new LimitExceededException(
            "the answer hangs on whether an expression in %s is exactly zero. Rounding cannot tell, even at %s digits, and no known identity decides it; simplify the constants, or write them as decimals"
                .formatted(constants.names(), bits * 3 / 10));
      }
    }
  }

  private boolean areStuck(int doublings) {
    return attempts.stream().allMatch(it -> it.doublings >= doublings);
  }

  /** Balls cost far more than residues, so signatures that fare like earlier ones get none. */
  private Optional<Result> withOtherSignatures() {
    Set<Long> trails = new HashSet<>();
    attempts.forEach(it -> trails.add(trail(it)));
    constants.findRelations();
    for (int i = 0; i < BRANCHES; i++) {
      Attempt attempt = new Attempt(constants.signatures());
      if (trails.add(trail(attempt))) {
        attempts.add(attempt);
        Optional<Result> found = tried(attempt);
        if (found.isPresent()) {
          return found;
        }
      }
      if (!attempt.signatures.choseBranch()) {
        break;
      }
    }
    return Optional.empty();
  }

  private long trail(Attempt attempt) {
    TwinField field = new TwinField(attempt.signatures.modulus, 0);
    shapeForm(basis(field, attempt));
    return field.trail();
  }

  private Optional<Result> tried(Attempt attempt) {
    TwinField field = new TwinField(attempt.signatures.modulus, bits);
    try {
      TwinBasis basis = basis(field, attempt);
      List<Isolation.Solution> solutions =
          shapeForm(basis).map(it -> Isolation.of(field, it)).orElse(List.of());
      attempts.retainAll(List.of(attempt));
      return Optional.of(new Result(basis.leads(), solutions));
    } catch (Doubt doubt) {
      attempt.doublings = doubt.step == attempt.doubtfulStep ? attempt.doublings + 1 : 0;
      attempt.doubtfulStep = doubt.step;
      if (doubt.refutes) {
        attempts.remove(attempt);
      }
      return Optional.empty();
    }
  }

  private static Optional<ShapeForm> shapeForm(TwinBasis basis) {
    return Optional.of(basis).filter(it -> it.isFinite() && !it.isUnitIdeal()).map(ShapeForm::of);
  }

  private TwinBasis basis(TwinField field, Attempt attempt) {
    List<TwinPolynomial> polynomials = new ArrayList<>();
    for (Map<Monomial, Node> equation : equations) {
      Twin[] coefficients =
          equation.values().stream()
              .map(
                  it ->
                      new Twin(attempt.signatures.of(it), field.hasBalls() ? ball(it) : Ball.ZERO))
              .map(field::cleaned)
              .toArray(Twin[]::new);
      polynomials.add(TwinPolynomial.of(List.copyOf(equation.keySet()), coefficients));
    }
    return new TwinBasis(field, variables, polynomials, attempt.trace);
  }

  private Ball ball(Node coefficient) {
    return constants.enclosures.decide(bits, values -> values.of(coefficient).orElseThrow());
  }
}
