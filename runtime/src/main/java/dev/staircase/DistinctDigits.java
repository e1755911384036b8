package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.roots.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Prints the real points of one system so that no two read alike. */
final class DistinctDigits {
  private static final int UNKNOWN = -1;
  private static final int AS_DOUBLES = 0;
  private static final int PAST_DOUBLES = 32;

  private final List<Point> points;

  /** Found at the first printing. Threads that race for it find the same. */
  private volatile int digits = UNKNOWN;

  DistinctDigits(List<Point> points) {
    this.points = points;
  }

  String print(RealPoint point) {
    if (digits == UNKNOWN) {
      int enough = AS_DOUBLES;
      while (hasTwins(enough)) {
        enough = Math.max(PAST_DOUBLES, 2 * enough);
      }
      digits = enough;
    }
    return print(point, digits);
  }

  private static String print(RealPoint point, int digits) {
    return digits == AS_DOUBLES
        ? Arrays.toString(point.toDoubles())
        : point.toBigDecimals(digits).stream()
            .map(DistinctDigits::shortest)
            .collect(toList())
            .toString();
  }

  private static BigDecimal shortest(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return value.scale() >= 0 && stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private boolean hasTwins(int digits) {
    return points.stream().map(it -> print(new RealPoint(it, this), digits)).distinct().count()
        < points.size();
  }
}
