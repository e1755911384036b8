package dev.staircase.algebra;

import static dev.staircase.algebra.elimination.AuxiliaryRing.concat;
import static dev.staircase.algebra.elimination.AuxiliaryRing.convert;
import static java.util.stream.Collectors.joining;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.decomposition.MinimalPrimes;
import dev.staircase.algebra.decomposition.PrimaryDecomposition;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.elimination.Homogenization;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An ideal of a polynomial ring over a field. Immutable, and safe to share between threads.
 *
 * <p>Every call runs under the ideal's {@linkplain #withOptions options}, which its results
 * inherit. The work is done in grevlex, whatever the ring's order, and bases are remembered.
 */
public final class Ideal {
  private final PolynomialRing ring;
  private final List<Polynomial> generators;
  private final GroebnerOptions options;
  private final boolean generatorsProven;
  private volatile @Nullable GroebnerBasis grevlexBasis;
  private volatile @Nullable GroebnerBasis orderedBasis;

  private Ideal(
      PolynomialRing ring, List<Polynomial> generators, GroebnerOptions options, boolean proven) {
    this.ring = ring;
    this.generators = generators;
    this.options = options;
    generatorsProven = proven;
  }

  public static Ideal of(PolynomialRing ring, List<Polynomial> generators) {
    return new Ideal(
        ring, Polynomials.requireIn(ring, generators), GroebnerOptions.defaults(), true);
  }

  /** The ideal of these expressions or equations. */
  public static Ideal parse(PolynomialRing ring, String... generators) {
    return of(ring, ring.parseAll(List.of(generators)));
  }

  /** The same ideal under other options. A timeout then covers each call as a whole. */
  public Ideal withOptions(GroebnerOptions options) {
    return new Ideal(ring, generators, options, generatorsProven);
  }

  public PolynomialRing ring() {
    return ring;
  }

  GroebnerOptions options() {
    return options;
  }

  public List<Polynomial> generators() {
    return generators;
  }

  /** The reduced basis in the ring's order. */
  public GroebnerBasis groebnerBasis() {
    GroebnerBasis basis = orderedBasis;
    if (basis == null) {
      basis = compute(this::basisInOwnOrder);
      orderedBasis = basis;
    }
    return basis;
  }

  private GroebnerBasis basisInOwnOrder(IdealArithmetic algebra) {
    Computation computation = algebra.computation();
    GroebnerBasis basis =
        algebra.ring().equals(ring) ? basis(algebra) : computation.basis(ring, generators);
    return computation.labelled(basis);
  }

  /**
   * Whether this ideal and its basis are certain, and with them membership and equality. They are
   * only very likely if they rest on any basis that is {@linkplain GroebnerBasis#isProven not
   * proven}.
   */
  public boolean isProven() {
    return generatorsProven && compute(this::basis).isProven();
  }

  public boolean isZero() {
    return generators.stream().allMatch(Polynomial::isZero);
  }

  /** Whether this is the whole ring, so that the equations have no solution. */
  public boolean isUnit() {
    return compute(this::basis).isUnitIdeal();
  }

  /** The dimension of the variety; -1 if it is empty. */
  public int dimension() {
    return compute(algebra -> basis(algebra).dimension());
  }

  public boolean contains(Polynomial f) {
    return contains(of(ring, List.of(f)));
  }

  public boolean contains(Ideal other) {
    requireSameRing(other);
    return compute(
        algebra ->
            IdealArithmetic.containsAll(basis(algebra), convert(algebra.ring(), other.generators)));
  }

  /** Whether some power of f is a member: f vanishes wherever the ideal does. Always proven. */
  public boolean radicalContains(Polynomial f) {
    return certified().radicalProbablyContains(f);
  }

  /** Likewise, from a basis that need not be proven. On large systems over QQ this is faster. */
  public boolean radicalProbablyContains(Polynomial f) {
    Polynomials.requireIn(ring, List.of(f));
    return compute(algebra -> algebra.radicalContains(generators, f));
  }

  public Ideal add(Ideal other) {
    requireSameRing(other);
    return new Ideal(
        ring,
        concat(generators, other.generators),
        options,
        generatorsProven && other.generatorsProven);
  }

  public Ideal multiply(Ideal other) {
    requireSameRing(other);
    List<Polynomial> products =
        options.run(
            () ->
                generators.stream()
                    .flatMap(f -> other.generators.stream().map(f::multiply))
                    .distinct()
                    .toList());
    return new Ideal(ring, products, options, generatorsProven && other.generatorsProven);
  }

  /** The members that are free of these variables generate the result, in the same ring. */
  public Ideal eliminate(List<String> variables) {
    variables.forEach(ring::indexOf);
    List<String> dropped = ring.variables().stream().filter(variables::contains).toList();
    return derive(algebra -> algebra.eliminate(generators, dropped));
  }

  /**
   * The members that lie in a ring of some of the variables, as an ideal of that ring. Its variety
   * is the closure of the projection.
   */
  public Ideal restrictTo(PolynomialRing subring) {
    subring.variables().forEach(ring::indexOf);
    requireSameField(subring);
    List<String> dropped = AuxiliaryRing.without(ring.variables(), subring.variables());
    return derive(subring, algebra -> algebra.eliminate(generators, dropped));
  }

  public Ideal intersect(Ideal other) {
    requireSameRing(other);
    return derive(other, algebra -> algebra.intersect(generators, other.generators));
  }

  /** The polynomials f for which f times the other ideal lies in this one. */
  public Ideal quotient(Ideal other) {
    requireSameRing(other);
    return derive(
        other,
        algebra -> algebra.quotient(basis(algebra), convert(algebra.ring(), other.generators)));
  }

  public Ideal quotient(Polynomial f) {
    return quotient(of(ring, List.of(f)));
  }

  /** The quotient by all powers of the other ideal: drops the components within its variety. */
  public Ideal saturate(Ideal other) {
    requireSameRing(other);
    return derive(other, algebra -> algebra.saturate(generators, other.generators));
  }

  public Ideal saturate(Polynomial f) {
    return saturate(of(ring, List.of(f)));
  }

  /** The ideal of the projective closure, in this ring with one more variable, the smallest. */
  public Ideal homogenize(String variable) {
    if (ring.variables().contains(variable)) {
      throw new InvalidArgumentException(
          "'" + variable + "' is a variable of " + ring + " already; homogenising needs a new one");
    }
    PolynomialRing extended = Homogenization.extend(ring, variable);
    return compute(
        algebra -> {
          List<Polynomial> forms = Homogenization.of(basis(algebra).polynomials(), extended);
          return new Ideal(extended, forms, options, algebra.computation().isProven());
        });
  }

  /** The polynomials of which some power is a member. */
  public Ideal radical() {
    if (ring.field().isExtension()) {
      return options.run(() -> new FlatIdeal(this).radical());
    }
    return derive(algebra -> MinimalPrimes.radical(algebra, basis(algebra), generators));
  }

  /** The test of Gianni, Trager and Zacharias, always proven. The whole ring is not prime. */
  public boolean isPrime() {
    return certified().isProbablyPrime();
  }

  /** Likewise, from bases that need not be proven. On large systems over QQ this is faster. */
  public boolean isProbablyPrime() {
    if (ring.field().isExtension()) {
      return options.run(() -> new FlatIdeal(this).isPrime());
    }
    return compute(algebra -> MinimalPrimes.isPrime(algebra, basis(algebra)));
  }

  /** The ideals of the irreducible components of the variety, by decreasing dimension. */
  public List<Ideal> minimalPrimes() {
    if (ring.field().isExtension()) {
      return options.run(() -> new FlatIdeal(this).minimalPrimes());
    }
    return compute(
        algebra ->
            MinimalPrimes.of(algebra, basis(algebra), generators).stream()
                .map(prime -> result(ring, prime, algebra))
                .toList());
  }

  /**
   * As few primary ideals as possible that intersect to this one, the isolated ones first. The
   * whole ring has none.
   */
  public List<PrimaryComponent> primaryDecomposition() {
    if (ring.field().isExtension()) {
      return options.run(() -> new FlatIdeal(this).primaryDecomposition());
    }
    return compute(
        algebra ->
            PrimaryDecomposition.of(algebra, basis(algebra), generators).stream()
                .map(
                    part ->
                        new PrimaryComponent(
                            result(ring, part.primary(), algebra),
                            result(ring, part.prime(), algebra),
                            part.isEmbedded()))
                .toList());
  }

  /** The same ideal, on which all further bases are proven. */
  Ideal certified() {
    Ideal certified = withOptions(options.withCertification(true));
    GroebnerBasis basis = grevlexBasis;
    certified.grevlexBasis = basis != null && basis.isProven() ? basis : null;
    return certified;
  }

  /** An ideal of another ring, under these options and no more certain than this one. */
  Ideal moved(PolynomialRing target, List<Polynomial> images) {
    return new Ideal(target, images, options, generatorsProven);
  }

  /** The grevlex basis, for the given operation. */
  GroebnerBasis basis(IdealArithmetic algebra) {
    GroebnerBasis basis = grevlexBasis;
    if (basis == null) {
      basis = algebra.computation().basis(AuxiliaryRing.grevlex(ring), generators);
      grevlexBasis = basis;
    }
    return algebra.computation().noted(basis);
  }

  /** The generators, for the given operation. */
  List<Polynomial> generators(IdealArithmetic algebra) {
    algebra.computation().restsOnProof(generatorsProven);
    return generators;
  }

  <T> T compute(Function<IdealArithmetic, T> operation) {
    return compute(ring, operation);
  }

  private <T> T compute(PolynomialRing target, Function<IdealArithmetic, T> operation) {
    Computation computation = new Computation(options);
    computation.restsOnProof(generatorsProven);
    IdealArithmetic algebra = new IdealArithmetic(AuxiliaryRing.grevlex(target), computation);
    return options.run(() -> operation.apply(algebra));
  }

  Ideal derive(Function<IdealArithmetic, GroebnerBasis> operation) {
    return derive(ring, operation);
  }

  private Ideal derive(PolynomialRing target, Function<IdealArithmetic, GroebnerBasis> operation) {
    return compute(target, algebra -> result(target, operation.apply(algebra), algebra));
  }

  /** A result that is no more certain than the other ideal. */
  Ideal derive(Ideal other, Function<IdealArithmetic, GroebnerBasis> operation) {
    return derive(
        algebra -> {
          algebra.computation().restsOnProof(other.generatorsProven);
          return operation.apply(algebra);
        });
  }

  private Ideal result(PolynomialRing target, GroebnerBasis basis, IdealArithmetic algebra) {
    Computation computation = algebra.computation();
    Ideal result =
        new Ideal(target, convert(target, basis.polynomials()), options, computation.isProven());
    result.grevlexBasis = computation.labelled(basis);
    return result;
  }

  void requireSameRing(Ideal other) {
    if (!ring.equals(other.ring)) {
      throw new RingMismatchException("an ideal of " + other.ring + " cannot be used in " + ring);
    }
  }

  void requireSameField(PolynomialRing other) {
    if (!ring.field().equals(other.field())) {
      throw new RingMismatchException(ring + " and " + other + " have different fields");
    }
  }

  /** Whether these are the same ideal of the same ring, whatever their generators. */
  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Ideal that
        && ring.equals(that.ring)
        && (generators.equals(that.generators)
            || compute(this::basis).equals(compute(that::basis)));
  }

  /** Computes the basis, as {@link #equals} does. */
  @Override
  public int hashCode() {
    return compute(this::basis).hashCode();
  }

  /** The generators, as {@code <x^2, y>}. */
  @Override
  public String toString() {
    return generators.isEmpty()
        ? "<0>"
        : generators.stream().map(Polynomial::toString).collect(joining(", ", "<", ">"));
  }
}
