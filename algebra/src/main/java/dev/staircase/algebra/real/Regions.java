package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * How the number of real solutions depends on one or two parameters. The zeros of the {@link
 * #boundaries} cut the line into intervals, or the plane into strips, and each strip into cells
 * from below to above. Neighbouring cells may have the same number.
 */
public final class Regions {
  private static final int MOST_CELLS = 10_000;

  /**
   * An open and connected set of values.
   *
   * @param point a value of each parameter
   * @param solutions how many there are throughout the cell; empty for infinitely many
   */
  public record Cell(List<Rational> point, OptionalInt solutions) {}

  private final RealSet set;
  private final PolynomialRing space;
  private final Computation computation;
  private final List<Polynomial> boundaries;
  private final List<RealNumber> cuts;

  /** For each interval of the first parameter, its cells. */
  private final List<List<Cell>> strips = new ArrayList<>();

  Regions(RealSet set, List<String> parameters) {
    parameters.forEach(set.ring()::indexOf);
    if (parameters.isEmpty()
        || parameters.size() > 2
        || parameters.size() == set.ring().variables().size()) {
      throw new InvalidArgumentException(
          "regions are for one or two parameters and at least one unknown, but the parameters are "
              + parameters);
    }
    this.set = set;
    space = AuxiliaryRing.grevlex(parameters, Field.QQ);
    computation = set.strata().algebra.computation();
    boundaries =
        Discriminant.of(set.strata(), space).stream()
            .filter(f -> !set.derive(space, List.of(f), List.of()).isEmpty())
            .map(AuxiliaryRing::primitive)
            .toList();
    cuts = parameters.size() == 1 ? roots(boundaries) : edgesOfStrips();
    List<List<List<Rational>>> points =
        gaps(cuts).stream()
            .map(
                first ->
                    parameters.size() == 1
                        ? List.of(List.of(first))
                        : gaps(crossings(first)).stream()
                            .map(second -> List.of(first, second))
                            .toList())
            .toList();
    if (points.stream().mapToInt(List::size).sum() > MOST_CELLS) {
      throw new LimitExceededException("there are more than " + MOST_CELLS + " cells");
    }
    points.forEach(strip -> strips.add(strip.stream().map(this::cell).toList()));
  }

  private List<RealNumber> roots(List<Polynomial> polynomials) {
    return polynomials.stream()
        .flatMap(f -> RealNumber.rootsOf(f, computation).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Where a boundary is vertical or singular, meets another, or goes to infinity. */
  private List<RealNumber> edgesOfStrips() {
    String second = space.variables().get(1);
    PolynomialRing blocks =
        AuxiliaryRing.blocks(List.of(second), space.variables().subList(0, 1), Field.QQ);
    Set<RealNumber> edges =
        new TreeSet<>(
            roots(
                boundaries.stream()
                    .map(f -> AuxiliaryRing.leadingCoefficient(1, blocks.convert(f)))
                    .toList()));
    List<Polynomial> sloping = boundaries.stream().filter(f -> f.degree(second) > 0).toList();
    for (int i = 0; i < sloping.size(); i++) {
      Polynomial f = sloping.get(i);
      for (Polynomial other :
          AuxiliaryRing.concat(sloping.subList(0, i), List.of(f.derivative(second)))) {
        Locus.points(computation.basis(space, List.of(f, other)), space, computation)
            .forEach(it -> edges.add(it.valueOf(space.variable(0))));
      }
    }
    return List.copyOf(edges);
  }

  private static List<Rational> gaps(List<RealNumber> cuts) {
    return IntStream.rangeClosed(0, cuts.size())
        .mapToObj(
            i ->
                RealNumber.between(
                    i == 0 ? null : cuts.get(i - 1), i == cuts.size() ? null : cuts.get(i)))
        .toList();
  }

  private Cell cell(List<Rational> point) {
    PolynomialRing ring =
        AuxiliaryRing.grevlex(
            AuxiliaryRing.without(set.ring().variables(), space.variables()), Field.QQ);
    List<Polynomial> images =
        set.ring().variables().stream()
            .map(
                x ->
                    space.variables().contains(x)
                        ? ring.constant(point.get(space.indexOf(x)))
                        : ring.variable(x))
            .toList();
    RealSet fibre =
        set.derive(
            ring,
            set.equations().stream().map(f -> f.compose(ring, images)).toList(),
            set.conditions().stream().map(it -> it.map(f -> f.compose(ring, images))).toList());
    return new Cell(
        point, fibre.dimension() > 0 ? OptionalInt.empty() : OptionalInt.of(fibre.points().size()));
  }

  /** As {@link RealSet#isProven}. */
  public boolean isProven() {
    return set.isProven();
  }

  public List<String> parameters() {
    return space.variables();
  }

  /**
   * Polynomials in the parameters. The number can change only where one is zero, though it need
   * not.
   */
  public List<Polynomial> boundaries() {
    return boundaries;
  }

  /** By the first parameter, and then by the second. */
  public List<Cell> cells() {
    return strips.stream().flatMap(List::stream).toList();
  }

  /** The values of the first parameter between the intervals or the strips, increasing. */
  public List<RealNumber> cuts() {
    return cuts;
  }

  /**
   * With two parameters: the values of the second between the cells, at a value of the first within
   * a strip.
   */
  public List<RealNumber> crossings(Rational first) {
    if (space.variables().size() < 2) {
      throw new UndefinedOperationException("there is only one parameter");
    }
    return set.options()
        .run(
            () ->
                roots(
                    boundaries.stream()
                        .map(f -> f.substitute(space.variables().get(0), space.constant(first)))
                        .filter(f -> !f.isZero())
                        .toList()));
  }

  /** The cells of each strip from below to above; with one parameter, a cell for each interval. */
  public List<List<Cell>> strips() {
    return List.copyOf(strips);
  }

  /** Empty for a point between cells. */
  public Optional<Cell> cellAt(List<Rational> point) {
    if (point.size() != space.variables().size()) {
      throw new InvalidArgumentException(
          "expected a value for each of " + space.variables() + ", but got " + point.size());
    }
    int strip = -1 - Collections.binarySearch(cuts, RealNumber.of(point.get(0)));
    int row =
        strip < 0 || point.size() == 1
            ? 0
            : -1 - Collections.binarySearch(crossings(point.get(0)), RealNumber.of(point.get(1)));
    return strip < 0 || row < 0 ? Optional.empty() : Optional.of(strips.get(strip).get(row));
  }
}
