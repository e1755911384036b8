package dev.staircase.cli.table;

import dev.staircase.field.Rational;
import java.util.List;
import java.util.stream.IntStream;

/** The sums of a table's instances: of all so far, and of those since the last total. */
final class Totals {
  private List<Rational> all = List.of();
  private List<Rational> recent = List.of();

  void add(List<Rational> values) {
    all = sum(all, values);
    recent = sum(recent, values);
  }

  /** Whether a row is one of the two sums. If so, the recent one starts afresh. */
  boolean endWith(List<Rational> values) {
    boolean isSum = values.equals(all) || values.equals(recent);
    recent = isSum ? List.of() : recent;
    return isSum;
  }

  private static List<Rational> sum(List<Rational> sums, List<Rational> values) {
    return sums.isEmpty()
        ? values
        : IntStream.range(0, sums.size()).mapToObj(i -> sums.get(i).add(values.get(i))).toList();
  }
}
