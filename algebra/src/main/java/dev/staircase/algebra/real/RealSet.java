package dev.staircase.algebra.real;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.error.UndefinedOperationException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The real points at which some polynomials over QQ are zero, and some conditions hold. All answers
 * are exact, whatever the complex solutions do.
 *
 * <p>Each call runs under the set's {@linkplain #withOptions options}. A set keeps what it has
 * found for later calls, and so is for one thread.
 */
public final class RealSet {
  private final PolynomialRing ring;
  private final List<Polynomial> equations;
  private final List<Condition> conditions;
  private final GroebnerOptions options;
  private final IdealArithmetic algebra;
  private @Nullable Stratification strata;
  private @Nullable NavigableSet<AlgebraicPoint> samples;
  private @Nullable Isolation isolation;
  private @Nullable Integer dimension;

  private RealSet(
      PolynomialRing ring,
      List<Polynomial> equations,
      List<Condition> conditions,
      GroebnerOptions options,
      Computation computation) {
    if (!ring.field().isRational()) {
      throw new UndefinedOperationException("real points need the field QQ, not " + ring.field());
    }
    this.ring = ring;
    this.equations = AuxiliaryRing.convert(ring, equations);
    this.conditions = conditions.stream().map(it -> it.map(ring::convert)).toList();
    this.options = options;
    algebra = new IdealArithmetic(AuxiliaryRing.grevlex(ring), computation);
  }

  public static RealSet of(
      PolynomialRing ring, List<Polynomial> equations, List<Condition> conditions) {
    GroebnerOptions options = GroebnerOptions.defaults();
    return new RealSet(ring, equations, conditions, options, new Computation(options));
  }

  /** Reads equations, and {@linkplain Condition#parse conditions}, in any order. */
  public static RealSet parse(PolynomialRing ring, String... items) {
    Map<Boolean, List<String>> byKind =
        Stream.of(items)
            .collect(
                Collectors.partitioningBy(
                    it -> it.contains("<") || it.contains(">") || it.contains("!=")));
    return of(
        ring,
        ring.parseAll(byKind.getOrDefault(false, List.of())),
        byKind.getOrDefault(true, List.of()).stream()
            .map(it -> Condition.parse(ring, it))
            .toList());
  }

  /** The same set under other options. A timeout then covers each call as a whole. */
  public RealSet withOptions(GroebnerOptions others) {
    return new RealSet(ring, equations, conditions, others, new Computation(others));
  }

  /** Another set, whose answers count as this one's for {@link #isProven}. */
  RealSet derive(PolynomialRing space, List<Polynomial> zeros, List<Condition> others) {
    return new RealSet(space, zeros, others, options, algebra.computation());
  }

  public PolynomialRing ring() {
    return ring;
  }

  public List<Polynomial> equations() {
    return equations;
  }

  public List<Condition> conditions() {
    return conditions;
  }

  /**
   * Whether the answers so far are certain. They are only very likely if they rest on a basis that
   * is {@linkplain GroebnerBasis#isProven not proven}.
   */
  public boolean isProven() {
    return algebra.computation().isProven();
  }

  public boolean isEmpty() {
    return anyPoint().isEmpty();
  }

  /** Some point, which is often found far sooner than one of each piece. */
  public Optional<AlgebraicPoint> anyPoint() {
    return options.run(
        () -> guess().map(RealDimension.Witness::point).or(() -> samples().stream().findFirst()));
  }

  /** -1 if the set is empty, 0 if it is finite, 1 if its largest pieces are curves, and so on. */
  public int dimension() {
    if (dimension == null) {
      dimension =
          options.run(
              () ->
                  guess()
                      .map(RealDimension.Witness::dimension)
                      .orElseGet(() -> new RealDimension(strata()).of(samples())));
    }
    return dimension;
  }

  private Optional<RealDimension.Witness> guess() {
    return samples == null ? new RealDimension(strata()).guess() : Optional.empty();
  }

  /**
   * All points, in lexicographic order.
   *
   * @throws UndefinedOperationException if they are infinitely many
   */
  public List<AlgebraicPoint> points() {
    return options.run(
        () -> {
          if (dimension() > 0) {
            throw new UndefinedOperationException(
                "the set has infinitely many points (real dimension "
                    + dimension()
                    + "); ask for isolatedPoints() or samplePoints()");
          }
          return samplePoints();
        });
  }

  /** At least one point of each connected piece, in lexicographic order. */
  public List<AlgebraicPoint> samplePoints() {
    return options.run(() -> List.copyOf(samples()));
  }

  /** The points that are connected pieces by themselves, in lexicographic order. */
  public List<AlgebraicPoint> isolatedPoints() {
    return options.run(
        () ->
            strata().basis().hasFinitelyManySolutions()
                ? samplePoints()
                : strata().all().stream()
                    .filter(it -> it.dimension == 0)
                    .flatMap(it -> Samples.on(strata(), it, List.of(), 0).stream())
                    .filter(it -> strata().admits(it) && isIsolated(it))
                    .sorted()
                    .toList());
  }

  /** Takes a point of the set. */
  boolean isIsolated(AlgebraicPoint point) {
    if (strata().basis().hasFinitelyManySolutions()) {
      return true;
    }
    if (isolation == null) {
      isolation = new Isolation(strata());
    }
    Isolation test = isolation;
    return strata().all().stream()
        .filter(it -> it.dimension == 0 && it.holds(point))
        .findFirst()
        .filter(it -> test.isIsolated(point, it))
        .isPresent();
  }

  /**
   * How often a point of the set counts as a solution of the equations. Empty if complex solutions
   * near it are infinitely many.
   */
  public OptionalInt multiplicity(AlgebraicPoint point) {
    return options.run(() -> Multiplicity.of(point, strata()));
  }

  /** The least value that a polynomial takes. */
  public Optimum minimize(Polynomial objective) {
    return options.run(() -> new Optimum(this, ring.convert(objective), false));
  }

  /** The greatest. */
  public Optimum maximize(Polynomial objective) {
    return options.run(() -> new Optimum(this, ring.convert(objective), true));
  }

  /** How the number of points depends on one or two of the variables. */
  public Regions regions(List<String> parameters) {
    return options.run(() -> new Regions(this, parameters));
  }

  GroebnerOptions options() {
    return options;
  }

  Stratification strata() {
    if (strata == null) {
      strata = new Stratification(algebra, equations, conditions);
    }
    return strata;
  }

  private NavigableSet<AlgebraicPoint> samples() {
    if (samples == null) {
      samples = Samples.of(strata());
    }
    return samples;
  }
}
