package dev.staircase.compiler.elimination;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.formula.ModularInstance;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** The quotient ring of one instance, as a vector space on which the unknowns act. */
final class ModularQuotient {
  private static final int MAX_SOLUTIONS = 500;

  private final ModularInstance instance;
  private final GroebnerBasis basis;
  private final List<Monomial> standard;

  /** For each unknown, the coordinates of its product with each standard monomial. */
  private final List<List<int[]>> actions = new ArrayList<>();

  private final int[] one;

  /** Refuses a system whose solutions are not finitely many. */
  ModularQuotient(ModularInstance instance, Equations system) {
    this.instance = instance;
    List<String> unknowns = system.unknowns().stream().map(Node::name).toList();
    PolynomialRing ring = PolynomialRing.of(unknowns, "grevlex", instance.field.toString());
    basis = ring.groebnerBasis(system.expanded().stream().map(f -> specialize(ring, f)).toList());
    List<Monomial> leads =
        basis.polynomials().stream().map(f -> Monomial.of(f.exponents(0))).toList();
    requireFinite();
    standard = standardMonomials(leads, unknowns.size(), MAX_SOLUTIONS);
    if (standard.size() > MAX_SOLUTIONS) {
      throw new LimitExceededException(
          "the system has more than "
              + MAX_SOLUTIONS
              + " solutions, too many for a solver in double. Split it into smaller systems");
    }
    for (int v = 0; v < unknowns.size(); v++) {
      Monomial variable = Monomial.variable(v);
      actions.add(standard.stream().map(m -> normalForm(m.times(variable))).toList());
    }
    one = normalForm(Monomial.ONE);
  }

  private Polynomial specialize(PolynomialRing ring, SortedMap<Monomial, Node> equation) {
    PolynomialBuilder builder = ring.builder();
    int unknowns = ring.variables().size();
    equation.forEach((m, c) -> builder.add(Rational.of(instance.of(c)), m.exponents(unknowns)));
    return builder.build();
  }

  private void requireFinite() {
    if (basis.isUnitIdeal() || !basis.hasFinitelyManySolutions()) {
      throw new InvalidArgumentException(GenericInstance.fault(basis, true));
    }
  }

  /** All of them, or else some more than {@code most}. */
  static List<Monomial> standardMonomials(List<Monomial> leads, int unknowns, int most) {
    List<Monomial> standard = new ArrayList<>(List.of(Monomial.ONE));
    for (int i = 0; i < standard.size() && standard.size() <= most; i++) {
      for (int v = Math.max(0, standard.get(i).lastVariable()); v < unknowns; v++) {
        Monomial next = standard.get(i).times(Monomial.variable(v));
        if (leads.stream().noneMatch(lead -> lead.divides(next))) {
          standard.add(next);
        }
      }
    }
    return standard;
  }

  private int[] normalForm(Monomial monomial) {
    PolynomialRing ring = basis.ring();
    Polynomial rest =
        basis.normalForm(ring.term(Rational.ONE, monomial.exponents(ring.variables().size())));
    int[] vector = new int[dimension()];
    for (int t = 0; t < rest.termCount(); t++) {
      vector[standard.indexOf(Monomial.of(rest.exponents(t)))] = instance.of(rest.coefficient(t));
    }
    return vector;
  }

  int dimension() {
    return standard.size();
  }

  boolean hasSameStaircase(ModularQuotient other) {
    return standard.equals(other.standard);
  }

  private List<int[]> combination(int[] weights) {
    return IntStream.range(0, dimension())
        .mapToObj(b -> combine(weights, actions.stream().map(action -> action.get(b)).toList()))
        .toList();
  }

  private int[] combine(int[] weights, List<int[]> vectors) {
    int[] sum = new int[dimension()];
    for (int i = 0; i < weights.length; i++) {
      long factor = instance.modulus.negate(weights[i]);
      RowSpace.subtractMultiple(sum, factor, vectors.get(i), 0, instance.modulus.prime());
    }
    return sum;
  }

  /** Whether a combination of the unknowns has another value at each solution, all being simple. */
  boolean isSeparatedBy(List<Rational> weights) {
    return separates(combination(weights.stream().mapToInt(instance::of).toArray()));
  }

  boolean hasSimpleSolutions() {
    return separates(
        combination(
            new Random(1).ints(actions.size(), 1, (int) instance.modulus.prime()).toArray()));
  }

  /**
   * An element separates if its powers span the ring, and the derivative of its minimal polynomial,
   * taken at the element, is invertible.
   */
  private boolean separates(List<int[]> action) {
    List<int[]> powers = orbit(one, action);
    RowSpace span = new RowSpace(instance.modulus, dimension());
    if (!powers.stream().allMatch(span::add)) {
      return false;
    }
    int[] minimal =
        Objects.requireNonNull(span.cancel(combine(powers.get(dimension() - 1), action)));
    int[] derivative = new int[dimension()];
    for (int i = 1; i <= dimension(); i++) {
      derivative[i - 1] = (int) instance.modulus.multiply(i, i < dimension() ? minimal[i] : 1);
    }
    RowSpace multiples = new RowSpace(instance.modulus, dimension());
    return orbit(combine(derivative, powers), action).stream().allMatch(multiples::add);
  }

  private List<int[]> orbit(int[] start, List<int[]> action) {
    List<int[]> orbit = new ArrayList<>();
    orbit.add(start);
    while (orbit.size() < dimension()) {
      orbit.add(combine(orbit.get(orbit.size() - 1), action));
    }
    return orbit;
  }
}
