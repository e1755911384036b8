package dev.staircase.cli.points;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Real points in decimal, no two alike.
 *
 * @param digits the significant digits of every coordinate
 */
public record Decimals(List<List<BigDecimal>> points, int digits) {
  /**
   * Rounds to the digits asked for, or to more where it takes more to tell the points apart.
   *
   * @param points must be distinct
   */
  public static <P> Decimals of(
      List<P> points, BiFunction<P, Integer, List<BigDecimal>> round, int digits) {
    int tooFew = digits - 1;
    Decimals enough = at(points, round, digits);
    while (enough.hasTwins()) {
      tooFew = enough.digits;
      enough = at(points, round, 2 * tooFew);
    }
    while (enough.digits - tooFew > 1) {
      Decimals between = at(points, round, (tooFew + enough.digits) / 2);
      if (between.hasTwins()) {
        tooFew = between.digits;
      } else {
        enough = between;
      }
    }
    return enough;
  }

  private static <P> Decimals at(
      List<P> points, BiFunction<P, Integer, List<BigDecimal>> round, int digits) {
    return new Decimals(points.stream().map(it -> round.apply(it, digits)).toList(), digits);
  }

  private boolean hasTwins() {
    return points.stream()
            .map(point -> point.stream().map(BigDecimal::stripTrailingZeros).toList())
            .distinct()
            .count()
        < points.size();
  }

  public List<List<String>> printed() {
    return points.stream().map(point -> point.stream().map(Decimals::print).toList()).toList();
  }

  /** Without trailing zeros, and with an exponent only where plain digits would mislead. */
  static String print(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return value.scale() >= 0 && shortest.scale() < 0
        ? shortest.toPlainString()
        : shortest.toString();
  }
}
