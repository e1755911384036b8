package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import java.util.List;
import java.util.OptionalInt;

/** The multiplicity of a complex solution that is isolated, also where others form curves. */
final class Multiplicity {
  private Multiplicity() {}

  static OptionalInt of(AlgebraicPoint point, Stratification strata) {
    if (strata.basis().hasFinitelyManySolutions()) {
      return OptionalInt.of(
          strata.finitePoints().stream()
              .filter(point::equals)
              .findFirst()
              .orElseThrow()
              .multiplicity());
    }
    List<Stratum> own = strata.components().stream().filter(it -> it.holds(point)).toList();
    if (own.size() != 1 || own.get(0).dimension > 0) {
      return OptionalInt.empty();
    }
    // Powers of the prime's generators cut out its primary component, once the degree stops
    // growing.
    GroebnerBasis prime = own.get(0).prime;
    int degree = prime.degree();
    for (int power = 2; ; power *= 2) {
      int exponent = power;
      int next =
          strata
              .algebra
              .basis(
                  AuxiliaryRing.concat(
                      strata.equations(),
                      prime.polynomials().stream().map(f -> f.pow(exponent)).toList()))
              .degree();
      if (next == degree) {
        return OptionalInt.of(degree / prime.degree());
      }
      degree = next;
    }
  }
}
