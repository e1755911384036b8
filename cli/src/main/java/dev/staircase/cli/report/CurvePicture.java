package dev.staircase.cli.report;

import dev.staircase.Polynomial;
import dev.staircase.RealPoint;
import dev.staircase.control.Watchdog;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jsoup.nodes.Element;

/** The curves of equations in two variables, traced by marching squares, and where they meet. */
final class CurvePicture {
  /** As many as the style sheet has colours. */
  static final int MOST_CURVES = 6;

  private static final int CELLS = 160;

  private static final double DEFAULT_WIDTH = 8;

  private final List<Polynomial> curves;
  private final List<String> variables;
  private final List<double[]> points;
  private final double width;
  private final double left;
  private final double bottom;

  CurvePicture(Example example) {
    curves = example.instance().equations().stream().limit(MOST_CURVES).toList();
    variables = example.basis().ring().variables();
    points =
        example.points().stream()
            .map(RealPoint::toDoubles)
            .filter(point -> Arrays.stream(point).allMatch(it -> Math.abs(it) < 1e100))
            .toList();
    DoubleSummaryStatistics x = points.stream().mapToDouble(it -> it[0]).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(it -> it[1]).summaryStatistics();
    double spread = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double distance = Math.hypot(x.getAverage(), y.getAverage());
    width = spread > 0 ? 2 * spread : distance > 0 ? 4 * distance : DEFAULT_WIDTH;
    left = middle(x) - width / 2;
    bottom = middle(y) - width / 2;
  }

  private static double middle(DoubleSummaryStatistics values) {
    return values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
  }

  Element draw() {
    Svg svg = Axes.picture("curves");
    Axes axes = new Axes(left, bottom, width, width);
    axes.draw(svg, variables);
    for (int i = 0; i < curves.size(); i++) {
      svg.path("curve colour" + i, trace(sample(curves.get(i))));
    }
    for (double[] point : points) {
      svg.dot("point", axes.across(point[0]), axes.down(point[1]), 5);
    }
    return svg.element();
  }

  /** The values at the corners of the cells, by column and then by row from the top. */
  private double[][] sample(Polynomial curve) {
    Polynomial f = curve.monic();
    double[][] values = new double[CELLS + 1][CELLS + 1];
    double[] powersOfY = new double[CELLS + 1];
    for (int term = 0; term < f.termCount(); term++) {
      Watchdog.poll();
      int[] exponents = f.exponents(term);
      double coefficient = f.coefficient(term).doubleValue();
      Arrays.setAll(
          powersOfY, row -> Math.pow(bottom + width * (CELLS - row) / CELLS, exponents[1]));
      for (int column = 0; column <= CELLS; column++) {
        double factor = coefficient * Math.pow(left + width * column / CELLS, exponents[0]);
        for (int row = 0; row <= CELLS; row++) {
          values[column][row] += factor * powersOfY[row];
        }
      }
    }
    return values;
  }

  /** In each cell, joins in pairs the points at which the sign changes along its edges. */
  private static StringBuilder trace(double[][] values) {
    int[] columnOf = {0, 1, 1, 0, 0};
    int[] rowOf = {0, 0, 1, 1, 0};
    StringBuilder path = new StringBuilder();
    for (int column = 0; column < CELLS; column++) {
      for (int row = 0; row < CELLS; row++) {
        int crossings = 0;
        for (int edge = 0; edge < 4; edge++) {
          double from = values[column + columnOf[edge]][row + rowOf[edge]];
          double to = values[column + columnOf[edge + 1]][row + rowOf[edge + 1]];
          if ((from < 0) != (to < 0) && Double.isFinite(from - to)) {
            double t = from / (from - to);
            double x = column + columnOf[edge] + t * (columnOf[edge + 1] - columnOf[edge]);
            double y = row + rowOf[edge] + t * (rowOf[edge + 1] - rowOf[edge]);
            path.append(crossings++ % 2 == 0 ? 'M' : 'L')
                .append(Svg.numbers(x * Axes.SIZE / CELLS, y * Axes.SIZE / CELLS));
          }
        }
      }
    }
    return path;
  }
}
