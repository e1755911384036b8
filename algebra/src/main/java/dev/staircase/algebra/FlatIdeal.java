package dev.staircase.algebra;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.field.Rational;
import dev.staircase.scalar.AlgebraicField;
import java.util.ArrayList;
import java.util.List;

/**
 * An ideal over an extension, read over the prime field with the letters as variables. With the
 * generator's polynomial added, the two quotient rings are the same. Over rational functions ours
 * is a localisation, which loses the components that tie the letters and keeps the others.
 */
final class FlatIdeal {
  private final Ideal ideal;
  private final Ideal flat;

  FlatIdeal(Ideal ideal) {
    this.ideal = ideal;
    PolynomialRing ring = flatRing(ideal.ring());
    List<Polynomial> generators = new ArrayList<>();
    ideal.generators().forEach(f -> generators.add(ring.convert(f.clearDenominators())));
    if (ideal.ring().field() instanceof AlgebraicField field) {
      generators.add(modulus(field, ring));
    }
    flat = ideal.moved(ring, generators);
  }

  static PolynomialRing flatRing(PolynomialRing ring) {
    return AuxiliaryRing.grevlex(
        AuxiliaryRing.concat(ring.variables(), ring.field().letters()), ring.field().primeField());
  }

  private static Polynomial modulus(AlgebraicField field, PolynomialRing ring) {
    Polynomial letter = ring.variable(field.letters().get(0));
    Polynomial modulus = ring.zero();
    for (int i = field.degree(); i >= 0; i--) {
      modulus = modulus.multiply(letter).add(ring.constant(Rational.of(field.modulus()[i])));
    }
    return modulus;
  }

  private Ideal back(Ideal part) {
    Ideal moved = part.moved(ideal.ring(), AuxiliaryRing.convert(ideal.ring(), part.generators()));
    return moved.derive(moved::basis);
  }

  Ideal radical() {
    return back(flat.radical());
  }

  boolean isPrime() {
    if (ideal.ring().field() instanceof AlgebraicField) {
      return flat.isProbablyPrime();
    }
    List<Ideal> primes = minimalPrimes();
    return primes.size() == 1 && ideal.contains(primes.get(0));
  }

  List<Ideal> minimalPrimes() {
    return flat.minimalPrimes().stream().map(this::back).filter(prime -> !prime.isUnit()).toList();
  }

  List<PrimaryComponent> primaryDecomposition() {
    return flat.primaryDecomposition().stream()
        .map(
            part ->
                new PrimaryComponent(back(part.primary()), back(part.prime()), part.isEmbedded()))
        .filter(part -> !part.prime().isUnit())
        .toList();
  }
}
