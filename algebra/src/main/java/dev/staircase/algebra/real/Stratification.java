package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.decomposition.MinimalPrimes;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.error.LimitExceededException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The strata of a set: the components of its equations, and then those of each stratum's singular
 * points, and of its edges, where a condition that allows it is zero.
 *
 * <p>Each point of the set lies in the open part of the least stratum that holds it. Around such a
 * point, all of that stratum is in the set.
 */
final class Stratification {
  private static final int MOST_STRATA = 2000;

  final IdealArithmetic algebra;
  final List<Condition> conditions;

  /** The irreducible factors of the conditions that are strict, and of the others. */
  final List<Polynomial> strictFactors;

  final List<Polynomial> weakFactors;

  private final List<Polynomial> equations;
  private final Map<GroebnerBasis, Stratum> known = new HashMap<>();
  private final Map<Stratum, List<Stratum>> singular = new HashMap<>();
  private @Nullable GroebnerBasis basis;
  private @Nullable List<AlgebraicPoint> finitePoints;
  private @Nullable List<Stratum> components;
  private @Nullable List<Stratum> all;

  Stratification(IdealArithmetic algebra, List<Polynomial> equations, List<Condition> conditions) {
    this.algebra = algebra;
    this.equations = AuxiliaryRing.convert(algebra.ring(), equations);
    this.conditions = conditions.stream().map(it -> it.map(algebra.ring()::convert)).toList();
    strictFactors = factors(true);
    weakFactors = factors(false).stream().filter(it -> !strictFactors.contains(it)).toList();
  }

  private List<Polynomial> factors(boolean strict) {
    return Factoring.distinctFactors(
        conditions.stream()
            .filter(it -> it.isStrict() == strict && !it.value().isZero())
            .map(Condition::value)
            .toList());
  }

  List<Polynomial> equations() {
    return equations;
  }

  GroebnerBasis basis() {
    if (basis == null) {
      basis = algebra.computation().basis(algebra.ring(), equations);
    }
    return basis;
  }

  /** The points of the set, if the complex solutions are finitely many. They need no strata. */
  List<AlgebraicPoint> finitePoints() {
    if (finitePoints == null) {
      finitePoints =
          Locus.points(basis(), algebra.ring(), algebra.computation()).stream()
              .filter(this::admits)
              .toList();
    }
    return finitePoints;
  }

  /** By decreasing dimension. */
  List<Stratum> components() {
    if (components == null) {
      components = componentsOf(basis(), equations);
    }
    return components;
  }

  /** Without those on which a condition plainly fails throughout. */
  List<Stratum> componentsOf(List<Polynomial> generators) {
    return componentsOf(algebra.computation().basis(algebra.ring(), generators), generators);
  }

  private List<Stratum> componentsOf(GroebnerBasis ideal, List<Polynomial> generators) {
    List<Stratum> strata = new ArrayList<>();
    for (GroebnerBasis prime : MinimalPrimes.of(algebra, ideal, generators)) {
      if (conditions.stream().noneMatch(it -> failsOn(it, prime))) {
        strata.add(known.computeIfAbsent(prime, it -> new Stratum(it, generators, algebra)));
      }
    }
    if (known.size() > MOST_STRATA) {
      throw new LimitExceededException(
          "the set has more than " + MOST_STRATA + " components, edges and corners");
    }
    return strata;
  }

  private static boolean failsOn(Condition condition, GroebnerBasis prime) {
    Polynomial value = prime.normalForm(condition.value());
    return value.isConstant()
        && !condition.admits(value.isZero() ? 0 : value.leadingCoefficient().signum());
  }

  /** The components of where a stratum is singular. */
  List<Stratum> singular(Stratum stratum) {
    List<Stratum> found = singular.get(stratum);
    if (found == null) {
      found =
          stratum.dimension == 0
              ? List.of()
              : componentsOf(
                  AuxiliaryRing.concat(
                      stratum.equations, stratum.minors(algebra.ring().variables())));
      singular.put(stratum, found);
    }
    return found;
  }

  /** Those of the polynomials that are not constant on a stratum. */
  static List<Polynomial> varying(List<Polynomial> polynomials, Stratum stratum) {
    return polynomials.stream().filter(it -> !stratum.prime.normalForm(it).isConstant()).toList();
  }

  /** The factors of all conditions that may be zero somewhere on a stratum, but not throughout. */
  List<Polynomial> walls(Stratum stratum) {
    return varying(AuxiliaryRing.concat(strictFactors, weakFactors), stratum);
  }

  /** By increasing dimension. */
  List<Stratum> all() {
    if (all == null) {
      Set<Stratum> found = new LinkedHashSet<>();
      components().forEach(it -> collect(it, found));
      all = found.stream().sorted(Comparator.comparingInt(it -> it.dimension)).toList();
    }
    return all;
  }

  private void collect(Stratum stratum, Set<Stratum> found) {
    if (found.add(stratum) && stratum.dimension > 0) {
      singular(stratum).forEach(it -> collect(it, found));
      for (Polynomial factor : varying(weakFactors, stratum)) {
        componentsOf(AuxiliaryRing.concat(stratum.equations, List.of(factor)))
            .forEach(it -> collect(it, found));
      }
    }
  }

  boolean admits(AlgebraicPoint point) {
    return conditions.stream().allMatch(it -> it.holdsAt(point));
  }
}
