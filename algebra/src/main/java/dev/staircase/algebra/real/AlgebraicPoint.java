package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A real point whose coordinates are known exactly. Points are in lexicographic order. */
public final class AlgebraicPoint implements Comparable<AlgebraicPoint> {
  /** A value that so many digits do not show to be other than zero is found exactly. */
  private static final int MOST_DIGITS = 80;

  private final PolynomialRing ring;
  private final Locus locus;
  private final RealPoint root;

  /** Among the real points of the locus, which come in order. */
  private final int place;

  private final Map<Integer, List<BigDecimal>> decimals = new ConcurrentHashMap<>();

  AlgebraicPoint(PolynomialRing ring, Locus locus, RealPoint root, int place) {
    this.place = place;
    this.ring = ring;
    this.locus = locus;
    this.root = root;
  }

  /** In declared order. */
  public List<RealNumber> coordinates() {
    return ring.variables().stream().map(x -> valueOf(ring.variable(x))).toList();
  }

  /**
   * The coordinates to this many significant digits, with less than one unit of error in the last.
   */
  public List<BigDecimal> toBigDecimals(int digits) {
    List<BigDecimal> all = withHelpers(digits);
    return ring.variables().stream().map(x -> all.get(locus.basis().ring().indexOf(x))).toList();
  }

  public double[] toDoubles() {
    return toBigDecimals(Interval.FIRST_DIGITS).stream()
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  /** -1, 0 or 1. Variables are matched by name. */
  public int signOf(Polynomial f) {
    int sign = 0;
    for (int digits = Interval.FIRST_DIGITS; sign == 0 && digits <= MOST_DIGITS; digits *= 4) {
      sign = within(f, digits).signum();
    }
    return sign != 0 ? sign : valueOf(f).signum();
  }

  /** Variables are matched by name. */
  public RealNumber valueOf(Polynomial f) {
    List<RealNumber> candidates = locus.valuesOf(locus.basis().ring().convert(f));
    for (int digits = Interval.FIRST_DIGITS; candidates.size() > 1; digits *= 2) {
      int now = digits;
      Interval value = within(f, now);
      candidates = candidates.stream().filter(it -> it.within(now).compare(value) == 0).toList();
    }
    return candidates.get(0);
  }

  Interval within(Polynomial f, int digits) {
    return Interval.of(locus.basis().ring().convert(f), withHelpers(digits), digits);
  }

  private List<BigDecimal> withHelpers(int digits) {
    return decimals.computeIfAbsent(digits, root::toBigDecimals);
  }

  /** As a solution of the system that it was found in. */
  int multiplicity() {
    return root.multiplicity();
  }

  /** Of the values of f here and there. */
  int compare(Polynomial f, AlgebraicPoint other) {
    int order = within(f, Interval.FIRST_DIGITS).compare(other.within(f, Interval.FIRST_DIGITS));
    return order != 0 || root.equals(other.root) ? order : valueOf(f).compareTo(other.valueOf(f));
  }

  @Override
  public int compareTo(AlgebraicPoint other) {
    if (locus.equals(other.locus) && ring.variables().equals(locus.basis().ring().variables())) {
      return Integer.compare(place, other.place);
    }
    int order = 0;
    for (int j = 0; order == 0 && j < ring.variables().size(); j++) {
      order = compare(ring.variable(j), other);
    }
    return order;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof AlgebraicPoint that
        && ring.variables().equals(that.ring.variables())
        && compareTo(that) == 0;
  }

  /** Equal points may be known by other means, and share no more than their signs for certain. */
  @Override
  public int hashCode() {
    return toBigDecimals(Interval.FIRST_DIGITS).stream()
        .map(BigDecimal::signum)
        .toList()
        .hashCode();
  }

  /** In doubles. */
  @Override
  public String toString() {
    return Arrays.toString(toDoubles());
  }
}
