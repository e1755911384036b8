package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** The dimension of a set is that of the largest stratum whose open part has a point of it. */
final class RealDimension {
  private static final int FIBRES = 12;

  /** Larger fibres cost more than a guess is worth. */
  private static final int MOST_IN_A_FIBRE = 300;

  private final Stratification strata;
  private final IdealArithmetic algebra;
  private final Map<Stratum, Boolean> real = new HashMap<>();

  RealDimension(Stratification strata) {
    this.strata = strata;
    algebra = strata.algebra;
  }

  /** A smooth point of a largest component, and that one's dimension. */
  record Witness(AlgebraicPoint point, int dimension) {}

  /** From a few arbitrary fibres. */
  Optional<Witness> guess() {
    List<Polynomial> equations = strata.equations().stream().filter(f -> !f.isZero()).toList();
    GroebnerBasis whole = strata.basis();
    if (whole.dimension() <= 0) {
      return Optional.empty();
    }
    // A simple point of a fibre is then a smooth one, and nothing need be decomposed.
    boolean isCompleteIntersection =
        whole.dimension() + equations.size() == algebra.ring().variables().size();
    return (isCompleteIntersection
            ? inFibre(whole, strata.conditions.stream().map(Condition::value).toList())
            : Optional.<Witness>empty())
        .or(
            () ->
                strata.components().stream()
                    .filter(
                        it ->
                            it.dimension > 0
                                && it.dimension == strata.components().get(0).dimension)
                    .flatMap(it -> inFibre(it.prime, strata.walls(it)).stream())
                    .findFirst());
  }

  /** Takes a point of each piece of the set. */
  int of(Collection<AlgebraicPoint> samples) {
    if (samples.isEmpty() || strata.basis().hasFinitelyManySolutions()) {
      return samples.isEmpty() ? -1 : 0;
    }
    List<Stratum> all = strata.all();
    for (int i = all.size() - 1; i >= 0 && all.get(i).dimension > 0; i--) {
      Stratum stratum = all.get(i);
      if (inFibre(stratum.prime, strata.walls(stratum)).isPresent() || hasOpenPoint(stratum)) {
        return stratum.dimension;
      }
    }
    return 0;
  }

  private Optional<Witness> inFibre(GroebnerBasis variety, List<Polynomial> walls) {
    PolynomialRing ring = algebra.ring();
    Random random = new Random(1);
    for (int trial = 0; trial < FIBRES && variety.degree() <= MOST_IN_A_FIBRE; trial++) {
      List<Polynomial> equations = new ArrayList<>(variety.polynomials());
      for (String x : variety.independentVariables()) {
        equations.add(
            ring.variable(x)
                .subtract(
                    ring.constant(Rational.of(random.nextInt(-40, 41), 64L >> (trial % 4 * 2)))));
      }
      GroebnerBasis fibre = algebra.basis(equations);
      for (AlgebraicPoint point :
          fibre.hasFinitelyManySolutions()
              ? Locus.points(fibre, ring, algebra.computation())
              : List.<AlgebraicPoint>of()) {
        if (point.multiplicity() == 1 && isInside(point, walls)) {
          return Optional.of(new Witness(point, variety.dimension()));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isInside(AlgebraicPoint point, List<Polynomial> walls) {
    return strata.admits(point) && walls.stream().allMatch(it -> point.signOf(it) != 0);
  }

  /** Barriers keep the critical points off the walls, and off the singular points that are real. */
  private boolean hasOpenPoint(Stratum stratum) {
    List<Polynomial> barriers =
        AuxiliaryRing.concat(
                strata.walls(stratum),
                stratum.cutting(strata.singular(stratum).stream().filter(this::isReal).toList()))
            .stream()
            .distinct()
            .toList();
    return CriticalPoints.generically(attempt -> Samples.on(strata, stratum, barriers, attempt))
        .stream()
        .anyMatch(strata::admits);
  }

  /**
   * Whether it may have a real point. The nearest could be on a stratum that the conditions ruled
   * out.
   */
  private boolean isReal(Stratum stratum) {
    Boolean known = real.get(stratum);
    if (known == null) {
      known =
          (!strata.conditions.isEmpty() && stratum.dimension > 0)
              || !CriticalPoints.generically(
                      attempt -> Samples.on(strata, stratum, List.of(), attempt))
                  .isEmpty()
              || strata.singular(stratum).stream().anyMatch(this::isReal);
      real.put(stratum, known);
    }
    return known;
  }
}
