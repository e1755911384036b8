package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An irreducible variety. Its open part is where it is smooth, and no condition is zero that is not
 * zero throughout.
 */
final class Stratum {
  final GroebnerBasis prime;
  final int dimension;

  /** Generators of the prime, as few as were found. */
  final List<Polynomial> equations;

  /** The hints are polynomials that may serve as generators. */
  Stratum(GroebnerBasis prime, List<Polynomial> hints, IdealArithmetic algebra) {
    this.prime = prime;
    dimension = prime.dimension();
    List<Polynomial> own = hints.stream().filter(f -> !f.isZero() && prime.contains(f)).toList();
    equations =
        dimension == 0 || prime.polynomials().size() == codimension()
            ? prime.polynomials()
            : fewest(AuxiliaryRing.concat(own, prime.polynomials()), algebra);
  }

  private List<Polynomial> fewest(List<Polynomial> candidates, IdealArithmetic algebra) {
    List<Polynomial> chosen = new ArrayList<>();
    GroebnerBasis reached = algebra.basis(chosen);
    for (Polynomial f :
        candidates.stream().sorted(Comparator.comparingLong(it -> it.degree())).toList()) {
      if (!reached.contains(f)) {
        chosen.add(f);
        reached = algebra.basis(chosen);
      }
    }
    for (int i = chosen.size() - 2; i >= 0 && chosen.size() > codimension(); i--) {
      Polynomial f = chosen.remove(i);
      if (!algebra.basis(chosen).contains(f)) {
        chosen.add(i, f);
      }
    }
    return chosen;
  }

  int codimension() {
    return prime.ring().variables().size() - dimension;
  }

  /** They vanish where the variety is singular, or its fibres are if only these variables move. */
  List<Polynomial> minors(List<String> moving) {
    return Minors.of(equations, moving, codimension(), prime);
  }

  boolean holds(AlgebraicPoint point) {
    return equations.stream().allMatch(f -> point.signOf(f) == 0);
  }

  /** Polynomials that vanish on some smaller varieties, each on at least one, but none on this. */
  List<Polynomial> cutting(List<Stratum> smaller) {
    List<Polynomial> cuts = new ArrayList<>();
    for (Stratum part : smaller) {
      if (cuts.stream().noneMatch(part.prime::contains)) {
        cuts.add(
            part.prime.polynomials().stream()
                .filter(f -> !prime.contains(f))
                .findFirst()
                .orElseThrow());
      }
    }
    return cuts;
  }
}
