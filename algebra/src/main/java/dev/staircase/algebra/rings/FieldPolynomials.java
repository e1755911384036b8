package dev.staircase.algebra.rings;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.modules.ModuleVector;
import dev.staircase.algebra.modules.Submodule;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** k[y_1, ..., y_m] as coefficients. All of the work is the engine's. */
sealed class FieldPolynomials implements PolynomialCoefficients<Polynomial> {
  static final GroebnerOptions PROVEN = GroebnerOptions.defaults().withCertification(true);

  private final PolynomialRing ring;

  FieldPolynomials(PolynomialRing ring) {
    this.ring = ring;
  }

  /** k[y]. */
  static final class Univariate extends FieldPolynomials implements PrincipalIdealRing<Polynomial> {
    Univariate(PolynomialRing ring) {
      super(ring);
    }

    @Override
    public Polynomial gcd(Polynomial a, Polynomial b) {
      return provenBasis(a.ring(), List.of(a, b)).polynomials().stream().findAny().orElse(zero());
    }
  }

  static GroebnerBasis provenBasis(PolynomialRing ring, List<Polynomial> generators) {
    return ring.groebnerBasis(generators, PROVEN);
  }

  @Override
  public Polynomial zero() {
    return ring.zero();
  }

  @Override
  public Polynomial one() {
    return ring.one();
  }

  @Override
  public Polynomial valueOf(BigInteger integer) {
    return ring.constant(Rational.of(integer));
  }

  @Override
  public Polynomial add(Polynomial a, Polynomial b) {
    return a.add(b);
  }

  @Override
  public Polynomial negate(Polynomial a) {
    return a.negate();
  }

  @Override
  public Polynomial multiply(Polynomial a, Polynomial b) {
    return a.multiply(b);
  }

  @Override
  public Optional<List<Polynomial>> solve(List<Polynomial> a, Polynomial b) {
    if (a.size() == 1) {
      return Optional.of(b.divide(a)).filter(d -> d.remainder().isZero()).map(d -> d.quotients());
    }
    Submodule ideal = Submodule.of(ring, a);
    return ideal.cofactors(ideal.ambient().vector(List.of(b)));
  }

  @Override
  public List<List<Polynomial>> syzygies(List<Polynomial> a) {
    return Submodule.of(ring, a).syzygies().generators().stream()
        .map(ModuleVector::entries)
        .toList();
  }

  @Override
  public Polynomial representative(Polynomial a, List<Polynomial> ideal) {
    return ideal.size() == 1 ? a.divide(ideal).remainder() : provenBasis(ring, ideal).normalForm(a);
  }

  @Override
  public boolean isDomain() {
    return true;
  }

  @Override
  public Map<String, Polynomial> namedElements() {
    return ring.variables().stream().collect(Collectors.toUnmodifiableMap(y -> y, ring::variable));
  }

  @Override
  public List<RingPolynomial<Polynomial>> basis(
      PolynomialAlgebra<Polynomial> algebra, List<RingPolynomial<Polynomial>> generators) {
    Ideal flat = flattened(algebra.ideal(generators));
    return nested(algebra, provenBasis(flat.ring(), flat.generators()).polynomials());
  }

  @Override
  public boolean isPrime(RingIdeal<Polynomial> ideal) {
    return flattened(ideal).isPrime();
  }

  @Override
  public List<RingIdeal<Polynomial>> minimalPrimes(RingIdeal<Polynomial> ideal) {
    return flattened(ideal).minimalPrimes().stream()
        .map(prime -> ideal.algebra().ideal(nested(ideal.algebra(), prime.generators())))
        .toList();
  }

  private Ideal flattened(RingIdeal<Polynomial> ideal) {
    MonomialOrder order =
        new MonomialOrder(
            Stream.concat(ideal.algebra().order().blocks().stream(), ring.order().blocks().stream())
                .toList());
    PolynomialRing flat =
        PolynomialRing.of(PolynomialAlgebra.numberedNames(order), order, ring.field());
    return Ideal.of(flat, ideal.generators().stream().map(f -> flattened(flat, f)).toList())
        .withOptions(PROVEN);
  }

  private static Polynomial flattened(PolynomialRing flat, RingPolynomial<Polynomial> f) {
    PolynomialBuilder sum = flat.builder();
    for (int outer = 0; outer < f.termCount(); outer++) {
      Polynomial coefficient = f.coefficient(outer);
      for (int inner = 0; inner < coefficient.termCount(); inner++) {
        sum.add(
            coefficient.coefficient(inner),
            PolynomialCoefficients.joined(f.exponents(outer), coefficient.exponents(inner)));
      }
    }
    return sum.build();
  }

  private List<RingPolynomial<Polynomial>> nested(
      PolynomialAlgebra<Polynomial> algebra, List<Polynomial> polynomials) {
    return polynomials.stream().map(f -> nested(algebra, f)).toList();
  }

  private RingPolynomial<Polynomial> nested(PolynomialAlgebra<Polynomial> algebra, Polynomial f) {
    int n = algebra.variables().size();
    RingSum<Polynomial> sum = algebra.sum();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = f.exponents(term);
      sum.add(
          ring.term(f.coefficient(term), Arrays.copyOfRange(exponents, n, exponents.length)),
          Arrays.copyOf(exponents, n));
    }
    return sum.build();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FieldPolynomials that && ring.equals(that.ring);
  }

  @Override
  public final int hashCode() {
    return ring.hashCode();
  }

  @Override
  public String toString() {
    return ring.field() + ring.variables().toString();
  }
}
