package dev.staircase.algebra.rings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** R[w_1, ..., w_m] / I as coefficients. Its linear equations are solved by bases over R. */
record ResidueClasses<E>(RingIdeal<E> modulus)
    implements PolynomialCoefficients<RingPolynomial<E>> {
  private PolynomialAlgebra<E> cover() {
    return modulus.algebra();
  }

  @Override
  public RingPolynomial<E> zero() {
    return cover().zero();
  }

  @Override
  public RingPolynomial<E> one() {
    return modulus.normalForm(cover().one());
  }

  @Override
  public RingPolynomial<E> valueOf(BigInteger integer) {
    return modulus.normalForm(cover().constant(cover().coefficients().valueOf(integer)));
  }

  @Override
  public RingPolynomial<E> add(RingPolynomial<E> a, RingPolynomial<E> b) {
    return modulus.normalForm(a.add(b));
  }

  @Override
  public RingPolynomial<E> negate(RingPolynomial<E> a) {
    return modulus.normalForm(a.negate());
  }

  @Override
  public RingPolynomial<E> multiply(RingPolynomial<E> a, RingPolynomial<E> b) {
    return modulus.normalForm(a.multiply(b));
  }

  @Override
  public Optional<List<RingPolynomial<E>>> solve(List<RingPolynomial<E>> a, RingPolynomial<E> b) {
    return new TaggedIdeal<>(a, modulus).tagOf(b).map(this::classes);
  }

  @Override
  public List<List<RingPolynomial<E>>> syzygies(List<RingPolynomial<E>> a) {
    return new TaggedIdeal<>(a, modulus)
        .tagsOfZero().stream()
            .map(this::classes)
            .filter(syzygy -> !syzygy.stream().allMatch(RingPolynomial::isZero))
            .toList();
  }

  private List<RingPolynomial<E>> classes(List<RingPolynomial<E>> polynomials) {
    return polynomials.stream().map(modulus::normalForm).toList();
  }

  @Override
  public RingPolynomial<E> representative(RingPolynomial<E> a, List<RingPolynomial<E>> ideal) {
    return modulus.normalForm(modulus.add(cover().ideal(ideal)).normalForm(a));
  }

  @Override
  public boolean isDomain() {
    return cover().coefficients() instanceof Spectrum && modulus.isPrime();
  }

  @Override
  public Map<String, RingPolynomial<E>> namedElements() {
    Map<String, RingPolynomial<E>> named = new HashMap<>();
    cover()
        .coefficients()
        .namedElements()
        .forEach((name, a) -> named.put(name, cover().constant(a)));
    cover().variables().forEach(name -> named.put(name, cover().variable(name)));
    named.replaceAll((name, element) -> modulus.normalForm(element));
    return Map.copyOf(named);
  }

  @Override
  public List<RingPolynomial<RingPolynomial<E>>> basis(
      PolynomialAlgebra<RingPolynomial<E>> algebra,
      List<RingPolynomial<RingPolynomial<E>>> generators) {
    RingIdeal<E> flat = flattened(algebra.ideal(generators));
    return nested(algebra, Completion.of(flat.algebra(), flat.generators()));
  }

  @Override
  public boolean isPrime(RingIdeal<RingPolynomial<E>> ideal) {
    return flattened(ideal).isPrime();
  }

  @Override
  public List<RingIdeal<RingPolynomial<E>>> minimalPrimes(RingIdeal<RingPolynomial<E>> ideal) {
    return flattened(ideal).minimalPrimes().stream()
        .map(prime -> ideal.algebra().ideal(nested(ideal.algebra(), prime.generators())))
        .toList();
  }

  /** The preimage over R, which holds the modulus at every position. */
  private RingIdeal<E> flattened(RingIdeal<RingPolynomial<E>> ideal) {
    PolynomialAlgebra<E> flat =
        PolynomialAlgebra.auxiliary(
            cover().coefficients(),
            Stream.concat(
                    ideal.algebra().order().blocks().stream(), cover().order().blocks().stream())
                .toList());
    boolean hasTags = ideal.algebra().monomials().hasTags();
    int position = ideal.algebra().order().positionVariable();
    Set<int[]> units = new TreeSet<>(Arrays::compare);
    List<RingPolynomial<E>> generators = new ArrayList<>();
    for (RingPolynomial<RingPolynomial<E>> f : ideal.generators()) {
      RingSum<E> sum = flat.sum();
      for (int term = 0; term < f.termCount(); term++) {
        sum.add(times(flat, f.exponents(term), f.coefficient(term)));
        if (hasTags) {
          units.add(TaggedIdeal.unitOf(f.exponents(term), position));
        }
      }
      generators.add(sum.build());
    }
    if (!hasTags) {
      units.add(new int[ideal.algebra().variables().size()]);
    }
    for (int[] unit : units) {
      modulus.groebnerBasis().forEach(relation -> generators.add(times(flat, unit, relation)));
    }
    return flat.ideal(generators);
  }

  private RingPolynomial<E> times(PolynomialAlgebra<E> flat, int[] outer, RingPolynomial<E> inner) {
    return inner.moved(flat, exponents -> PolynomialCoefficients.joined(outer, exponents));
  }

  private List<RingPolynomial<RingPolynomial<E>>> nested(
      PolynomialAlgebra<RingPolynomial<E>> algebra, List<RingPolynomial<E>> polynomials) {
    int n = algebra.variables().size();
    List<RingPolynomial<RingPolynomial<E>>> nested = new ArrayList<>();
    for (RingPolynomial<E> f : polynomials) {
      RingSum<RingPolynomial<E>> sum = algebra.sum();
      for (int term = 0; term < f.termCount(); term++) {
        int[] exponents = f.exponents(term);
        sum.add(
            cover().term(f.coefficient(term), Arrays.copyOfRange(exponents, n, exponents.length)),
            Arrays.copyOf(exponents, n));
      }
      nested.add(sum.build());
    }
    return nested.stream().filter(f -> !f.isZero()).toList();
  }

  @Override
  public String toString() {
    return cover().coefficients() + cover().variables().toString() + "/" + modulus;
  }
}
