package dev.staircase.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** A window of the plane, and its grid. */
record Axes(double left, double bottom, double width, double height) {
  /** Of the window in the picture. */
  static final double SIZE = 400;

  private static final double MARGIN = 36;

  static Svg picture(String description) {
    return new Svg(-MARGIN, -MARGIN, SIZE + 2 * MARGIN, SIZE + 2 * MARGIN, description);
  }

  /** With one name, there is no vertical axis. */
  void draw(Svg svg, List<String> names) {
    svg.box("frame", 0, 0, SIZE, SIZE);
    for (double x : ticks(left, width)) {
      svg.line(x == 0 ? "axis" : "grid", across(x), 0, across(x), SIZE);
      svg.label("tick", across(x), SIZE + MARGIN / 2, tick(x, width));
    }
    svg.label("name", SIZE + MARGIN / 2, SIZE + MARGIN / 2, names.get(0));
    if (names.size() > 1) {
      for (double y : ticks(bottom, height)) {
        svg.line(y == 0 ? "axis" : "grid", 0, down(y), SIZE, down(y));
        svg.label("tick", -MARGIN / 2, down(y), tick(y, height));
      }
      svg.label("name", -MARGIN / 2, -MARGIN / 2, names.get(1));
    }
  }

  private static double power(double length) {
    return Math.pow(10, Math.floor(Math.log10(length / 3)));
  }

  private static double[] ticks(double from, double length) {
    double power = power(length);
    double step = power * (length / power > 16 ? 5 : length / power > 7 ? 2 : 1);
    return IntStream.rangeClosed(0, (int) (length / step))
        .mapToDouble(i -> (Math.ceil(from / step) + i) * step)
        .filter(it -> it - from <= length)
        .toArray();
  }

  /** To the place in which neighbouring ticks differ. */
  private static String tick(double value, double length) {
    int places = (int) -Math.round(Math.log10(power(length)));
    BigDecimal rounded =
        new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 5 ? rounded.toPlainString() : rounded.toString();
  }

  double across(double x) {
    return (x - left) / width * SIZE;
  }

  double down(double y) {
    return SIZE - (y - bottom) / height * SIZE;
  }
}
