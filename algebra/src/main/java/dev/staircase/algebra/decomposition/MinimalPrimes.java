package dev.staircase.algebra.decomposition;

import static dev.staircase.algebra.elimination.AuxiliaryRing.concat;
import static dev.staircase.algebra.elimination.IdealArithmetic.containsAll;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.decomposition.Localization.Removal;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.Factoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Splits a variety wherever an equation factors, and otherwise as Gianni, Trager and Zacharias do:
 * the components that survive over k(u) first, then those that the contraction lost.
 */
public final class MinimalPrimes {
  /** Longer equations seldom factor, and the search does not depend on finding that they do. */
  private static final int MAX_TERMS_FACTORED = 40;

  private static final Comparator<GroebnerBasis> LARGEST_FIRST =
      Comparator.comparingInt((GroebnerBasis prime) -> -prime.dimension())
          .thenComparingInt(GroebnerBasis::degree)
          .thenComparing(GroebnerBasis::toString);

  private final IdealArithmetic algebra;
  private final MaximalIdeals maximalIdeals;
  private final List<Polynomial> generators;
  private final int leastDimension;
  private final Map<Polynomial, List<Polynomial>> factorisations = new HashMap<>();
  private final List<GroebnerBasis> found = new ArrayList<>();

  private MinimalPrimes(IdealArithmetic algebra, GroebnerBasis ideal, List<Polynomial> generators) {
    this.algebra = algebra;
    maximalIdeals = new MaximalIdeals(algebra);
    this.generators =
        AuxiliaryRing.convert(
            algebra.ring(), generators.stream().filter(f -> !f.isZero()).toList());
    leastDimension = leastDimension(ideal, generators);
  }

  /** By decreasing dimension. The generators are any that are known for the ideal. */
  public static List<GroebnerBasis> of(
      IdealArithmetic algebra, GroebnerBasis ideal, List<Polynomial> generators) {
    Optional<List<GroebnerBasis>> graphs =
        ideal.dimension() > 0
            ? asGraphs(algebra, ideal, AuxiliaryRing.convert(algebra.ring(), generators))
            : Optional.empty();
    if (graphs.isPresent()) {
      return graphs.get();
    }
    MinimalPrimes search = new MinimalPrimes(algebra, ideal, generators);
    search.explore(ideal, List.of());
    List<GroebnerBasis> minimal = new ArrayList<>();
    for (GroebnerBasis prime : search.found.stream().distinct().sorted(LARGEST_FIRST).toList()) {
      if (minimal.stream()
          .noneMatch(
              p -> p.dimension() > prime.dimension() && containsAll(prime, p.polynomials()))) {
        minimal.add(prime);
      }
    }
    return minimal;
  }

  /**
   * Where generators define variables by the others, the components are graphs over those of the
   * rest. A graded basis hides such definitions.
   */
  private static Optional<List<GroebnerBasis>> asGraphs(
      IdealArithmetic algebra, GroebnerBasis ideal, List<Polynomial> generators) {
    List<Polynomial> rest = new ArrayList<>(generators);
    List<Polynomial> definitions = new ArrayList<>();
    for (String x : algebra.ring().variables()) {
      Optional<Polynomial> found =
          rest.stream()
              .filter(f -> f.degree() > 1 && f.degree(x) == 1 && f.derivative(x).isConstant())
              .findFirst();
      if (found.isPresent()
          && rest.stream()
              .allMatch(
                  f -> f.equals(found.get()) || f.degree(x) <= 0 || found.get().termCount() == 2)) {
        Polynomial f = found.get();
        Polynomial value =
            algebra.ring().variable(x).subtract(f.multiply(f.derivative(x).reciprocal()));
        rest.remove(f);
        rest.replaceAll(it -> it.substitute(x, value));
        definitions.add(f);
      }
    }
    if (definitions.isEmpty()) {
      return Optional.empty();
    }
    GroebnerBasis base = algebra.basis(rest);
    return Optional.of(
        of(algebra, base, rest).stream()
            .map(prime -> prime.equals(base) ? ideal : algebra.sum(prime, definitions))
            .sorted(LARGEST_FIRST)
            .toList());
  }

  public static GroebnerBasis radical(
      IdealArithmetic algebra, GroebnerBasis ideal, List<Polynomial> generators) {
    return algebra.intersectAll(of(algebra, ideal, generators));
  }

  /** Section 4.4: an ideal is prime if it is its own contraction from a maximal ideal over k(u). */
  public static boolean isPrime(IdealArithmetic algebra, GroebnerBasis ideal) {
    List<Polynomial> basis = ideal.polynomials();
    if (basis.size() <= 1) {
      return basis.isEmpty() || isIrreducible(basis.get(0));
    }
    if (basis.stream().anyMatch(f -> f.termCount() <= MAX_TERMS_FACTORED && !isIrreducible(f))) {
      return false;
    }
    Localization local = Localization.of(algebra, ideal);
    return local.removals().isEmpty() && new MaximalIdeals(algebra).isMaximal(local);
  }

  private static boolean isIrreducible(Polynomial monic) {
    return Factoring.distinctFactors(List.of(monic)).equals(List.of(monic));
  }

  /** Krull's bound: each generator lowers the dimension of a component by at most one. */
  static int leastDimension(GroebnerBasis ideal, List<Polynomial> generators) {
    int count = Math.min(generators.size(), ideal.polynomials().size());
    return Math.max(0, ideal.ring().variables().size() - count);
  }

  /** Finds at least the minimal primes that contain this branch and none of the excluded. */
  private void explore(GroebnerBasis branch, List<Polynomial> excluded) {
    if (holdsNothingNew(branch) || excluded.stream().anyMatch(branch::contains)) {
      return;
    }
    List<List<Polynomial>> alternatives = alternatives(branch, excluded);
    List<Polynomial> forced =
        alternatives.stream().filter(factors -> factors.size() == 1).map(f -> f.get(0)).toList();
    if (!forced.isEmpty()) {
      explore(algebra.sum(branch, forced), excluded);
    } else if (!alternatives.isEmpty()) {
      List<Polynomial> factors = alternatives.get(0);
      for (int i = 0; i < factors.size(); i++) {
        explore(
            algebra.sum(branch, List.of(factors.get(i))), concat(excluded, factors.subList(0, i)));
      }
    } else if (branch.polynomials().size() <= 1) {
      found.add(branch);
    } else {
      GroebnerBasis saturated =
          branch.dimension() == 0 ? branch : algebra.saturateByEach(branch, excluded);
      if (saturated.equals(branch)) {
        localize(branch, excluded);
      } else {
        explore(saturated, List.of());
      }
    }
  }

  private boolean holdsNothingNew(GroebnerBasis branch) {
    int dimension = branch.dimension();
    return dimension < leastDimension
        || found.stream()
            .anyMatch(p -> p.dimension() >= dimension && containsAll(branch, p.polynomials()));
  }

  /** For each equation that factors usefully, the factors of which one must vanish. */
  private List<List<Polynomial>> alternatives(GroebnerBasis branch, List<Polynomial> excluded) {
    List<List<Polynomial>> alternatives = new ArrayList<>();
    for (Polynomial f : concat(branch.polynomials(), generators)) {
      if (f.termCount() <= MAX_TERMS_FACTORED || branch.polynomials().size() == 1) {
        List<Polynomial> factors =
            factorisations.computeIfAbsent(f, g -> Factoring.distinctFactors(List.of(g)));
        if (!factors.equals(List.of(f.monic())) && factors.stream().noneMatch(branch::contains)) {
          alternatives.add(factors.stream().filter(factor -> !excluded.contains(factor)).toList());
        }
      }
    }
    alternatives.sort(
        Comparator.comparingLong(factors -> factors.stream().mapToLong(Polynomial::degree).sum()));
    return alternatives;
  }

  private void localize(GroebnerBasis branch, List<Polynomial> excluded) {
    Localization local = Localization.of(algebra, branch);
    found.addAll(maximalIdeals.over(local));
    for (Removal removal : local.removals()) {
      // A lost component contains the denominator, and misses a generator of what was kept.
      GroebnerBasis lost = algebra.sum(removal.before(), List.of(removal.denominator()));
      for (Polynomial kept : removal.after().polynomials()) {
        if (holdsNothingNew(lost)) {
          break;
        }
        if (!lost.contains(kept)) {
          explore(algebra.saturate(lost, kept), excluded);
          lost = algebra.sum(lost, List.of(kept));
        }
      }
    }
  }
}
