package dev.staircase.algebra.elimination;

import static dev.staircase.algebra.elimination.AuxiliaryRing.concat;
import static dev.staircase.algebra.elimination.AuxiliaryRing.convert;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.factor.Factoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Section 2.3 of Adams and Loustaunau, on ideals of one grevlex ring, for one operation. */
public final class IdealArithmetic {
  private static final int TINY_INPUT = 32;
  private static final int MAX_BEZOUT_BOUND = 5000;

  private final PolynomialRing ring;
  private final Computation computation;

  public IdealArithmetic(PolynomialRing grevlex, Computation computation) {
    this.ring = grevlex;
    this.computation = computation;
  }

  public PolynomialRing ring() {
    return ring;
  }

  public Computation computation() {
    return computation;
  }

  public GroebnerBasis basis(List<Polynomial> generators) {
    return computation.directBasis(ring, generators);
  }

  public GroebnerBasis unit() {
    return computation.known(ring, List.of(ring.one()));
  }

  public GroebnerBasis sum(GroebnerBasis ideal, List<Polynomial> more) {
    return more.isEmpty() ? ideal : basis(concat(ideal.polynomials(), more));
  }

  public static boolean containsAll(GroebnerBasis ideal, List<Polynomial> polynomials) {
    return polynomials.stream().allMatch(ideal::contains);
  }

  /** The members free of some variables, which may be this ring's or further ones. */
  public GroebnerBasis eliminate(List<Polynomial> generators, List<String> dropped) {
    PolynomialRing blocks = eliminating(dropped);
    List<String> kept = AuxiliaryRing.without(blocks.variables(), dropped);
    if (kept.isEmpty() || !seemsSmallAndFinite(generators, blocks.variables().size())) {
      return freeOfFirst(dropped.size(), computation.basis(blocks, generators));
    }
    GroebnerBasis graded = computation.basis(AuxiliaryRing.grevlex(blocks), generators);
    if (!graded.hasFinitelyManySolutions()) {
      return freeOfFirst(dropped.size(), computation.inRing(graded, blocks));
    }
    List<Polynomial> coordinates = kept.stream().map(graded.ring()::variable).toList();
    PolynomialRing subring = AuxiliaryRing.grevlex(kept, ring.field());
    return computation.known(
        ring, computation.relations(graded, subring, coordinates).polynomials());
  }

  /**
   * Then linear algebra finds the relations among the kept variables, and nothing else. A handful
   * of terms of low degree is done sooner by the engine's own short trial.
   */
  private static boolean seemsSmallAndFinite(List<Polynomial> generators, int variableCount) {
    return generators.size() >= variableCount
        && generators.stream().mapToLong(f -> f.termCount() * f.degree()).sum() > TINY_INPUT
        && generators.stream()
                .map(f -> (double) Math.max(1, f.degree()))
                .sorted(Comparator.reverseOrder())
                .limit(variableCount)
                .reduce(1.0, (a, b) -> a * b)
            <= MAX_BEZOUT_BOUND;
  }

  /** The part in this ring of a basis in two blocks, of which the first has this many variables. */
  public GroebnerBasis freeOfFirst(int count, GroebnerBasis basis) {
    return computation.known(
        ring,
        basis.polynomials().stream().filter(f -> AuxiliaryRing.isFreeOfFirst(count, f)).toList());
  }

  private PolynomialRing eliminating(List<String> dropped) {
    return AuxiliaryRing.blocks(
        dropped, AuxiliaryRing.without(ring.variables(), dropped), ring.field());
  }

  private PolynomialRing withFreshVariables(int count) {
    return eliminating(AuxiliaryRing.freshNames(ring.variables(), ring.field(), count));
  }

  /** Eliminates t from t I + (1 - t) J. */
  public GroebnerBasis intersect(List<Polynomial> first, List<Polynomial> second) {
    PolynomialRing extended = withFreshVariables(1);
    Polynomial t = extended.variable(0);
    List<Polynomial> generators = new ArrayList<>();
    first.forEach(f -> generators.add(extended.convert(f).multiply(t)));
    second.forEach(g -> generators.add(extended.convert(g).multiply(extended.one().subtract(t))));
    return freeOfFirst(1, computation.directBasis(extended, generators));
  }

  public GroebnerBasis intersect(GroebnerBasis first, GroebnerBasis second) {
    if (containsAll(first, second.polynomials())) {
      return second;
    }
    return containsAll(second, first.polynomials())
        ? first
        : intersect(first.polynomials(), second.polynomials());
  }

  public GroebnerBasis intersectAll(List<GroebnerBasis> ideals) {
    return ideals.stream().reduce(this::intersect).orElseGet(this::unit);
  }

  /** I : J is the intersection of I : g for the generators g, of which few usually matter. */
  public GroebnerBasis quotient(GroebnerBasis ideal, List<Polynomial> divisors) {
    GroebnerBasis quotient = unit();
    for (Polynomial g : divisors) {
      if (!quotient.polynomials().stream().allMatch(f -> ideal.contains(f.multiply(g)))) {
        quotient = intersect(quotient, quotient(ideal, g));
      }
    }
    return quotient;
  }

  private GroebnerBasis quotient(GroebnerBasis ideal, Polynomial g) {
    return basis(
        intersect(ideal.polynomials(), List.of(g)).polynomials().stream()
            .map(multiple -> Factoring.divideExactly(multiple, g))
            .toList());
  }

  /** The saturation by the ideal (g1, ..., gk): eliminates the t from I + (1 - t1 g1 - ...). */
  public GroebnerBasis saturate(List<Polynomial> generators, List<Polynomial> divisors) {
    PolynomialRing extended = withFreshVariables(divisors.size());
    return freeOfFirst(
        divisors.size(),
        computation.directBasis(extended, inverting(extended, generators, divisors)));
  }

  public GroebnerBasis saturate(GroebnerBasis ideal, Polynomial f) {
    return ideal.isUnitIdeal() ? ideal : saturate(ideal.polynomials(), List.of(f));
  }

  /** The saturation by a product, one factor at a time. */
  public GroebnerBasis saturateByEach(GroebnerBasis ideal, List<Polynomial> factors) {
    GroebnerBasis saturated = ideal;
    for (Polynomial f : factors) {
      saturated = saturate(saturated, f);
    }
    return saturated;
  }

  /** The trick of Rabinowitsch, which needs no elimination order. */
  public boolean radicalContains(List<Polynomial> generators, Polynomial f) {
    PolynomialRing extended = AuxiliaryRing.grevlex(withFreshVariables(1));
    return computation.basis(extended, inverting(extended, generators, List.of(f))).isUnitIdeal();
  }

  private static List<Polynomial> inverting(
      PolynomialRing extended, List<Polynomial> generators, List<Polynomial> divisors) {
    Polynomial inverse = extended.one();
    for (int i = 0; i < divisors.size(); i++) {
      inverse = inverse.subtract(extended.convert(divisors.get(i)).multiply(extended.variable(i)));
    }
    return concat(convert(extended, generators), List.of(inverse));
  }
}
