package dev.staircase.cli.report;

import dev.staircase.algebra.real.RealNumber;
import dev.staircase.algebra.real.Regions;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import org.jsoup.nodes.Element;

/**
 * The cells of one or two parameters, each shaded by its number of real solutions and labelled with
 * it.
 */
final class RegionsPicture {
  private static final int COLUMNS = 200;
  private static final int COLOURS = 6;

  private final Regions regions;
  private final Axes axes;

  /** The numbers that occur, but for 0, which has no colour. */
  private final List<OptionalInt> numbers;

  RegionsPicture(Regions regions) {
    this.regions = regions;
    double[] across = range(0);
    double[] up = isPlane() ? range(1) : new double[] {-1, 2};
    axes = new Axes(across[0], up[0], across[1], up[1]);
    numbers =
        regions.cells().stream()
            .map(Regions.Cell::solutions)
            .filter(it -> it.orElse(1) > 0)
            .distinct()
            .sorted(Comparator.comparingInt(it -> it.orElse(Integer.MAX_VALUE)))
            .toList();
  }

  private boolean isPlane() {
    return regions.parameters().size() == 2;
  }

  /** A start and a length that hold the points of the cells. */
  private double[] range(int parameter) {
    DoubleSummaryStatistics values =
        regions.cells().stream()
            .mapToDouble(it -> it.point().get(parameter).doubleValue())
            .filter(it -> Math.abs(it) < 1e100)
            .summaryStatistics();
    double spread = values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 4;
    double middle = values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    return new double[] {middle - 0.6 * spread, 1.2 * spread};
  }

  Element draw() {
    Svg svg = Axes.picture("regions");
    List<StringBuilder> areas = numbers.stream().map(it -> new StringBuilder()).toList();
    for (int column = 0; column < COLUMNS; column++) {
      shade(column, areas);
    }
    for (int i = 0; i < areas.size(); i++) {
      svg.path("region sharp colour" + i % COLOURS, areas.get(i));
    }
    axes.draw(svg, regions.parameters());
    for (Regions.Cell cell : regions.cells()) {
      svg.label(
          "count",
          axes.across(cell.point().get(0).doubleValue()),
          axes.down(isPlane() ? cell.point().get(1).doubleValue() : 0),
          cell.solutions().isPresent() ? Integer.toString(cell.solutions().getAsInt()) : "∞");
    }
    return svg.element();
  }

  private void shade(int column, List<StringBuilder> areas) {
    Rational x =
        Rational.of(
            new BigDecimal(
                axes.left() + axes.width() * (column + 0.5) / COLUMNS, MathContext.DECIMAL64));
    int strip = -1 - Collections.binarySearch(regions.cuts(), RealNumber.of(x));
    if (strip < 0) {
      return;
    }
    List<RealNumber> edges = isPlane() ? regions.crossings(x) : List.of();
    double left = Axes.SIZE * column / COLUMNS;
    double right = Axes.SIZE * (column + 1) / COLUMNS;
    double below = Axes.SIZE;
    for (int row = 0; row <= edges.size(); row++) {
      double above =
          row == edges.size()
              ? 0
              : Math.max(0, Math.min(Axes.SIZE, axes.down(edges.get(row).doubleValue())));
      int colour = numbers.indexOf(regions.strips().get(strip).get(row).solutions());
      if (colour >= 0 && above < below) {
        areas
            .get(colour)
            .append('M')
            .append(Svg.numbers(left, below, right, below, right, above, left, above))
            .append('z');
      }
      below = above;
    }
  }
}
