package dev.staircase.cli.report;

import static java.util.stream.Collectors.joining;

import dev.staircase.GroebnerBasis;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** The monomials that no leading monomial divides, as squares or cubes in a corner. */
final class StaircasePicture {
  private static final int AXES = 3;
  private static final int LONGEST_AXIS = 24;
  private static final double SIZE = 400;
  private static final double MARGIN = 36;
  private static final double COS_30 = Math.sqrt(3) / 2;

  private final List<String> variables;
  private final List<Integer> axes;

  /** The leading monomials in the variables shown, with an exponent for each of three axes. */
  private final List<int[]> corners;

  private final int extent;

  StaircasePicture(GroebnerBasis basis) {
    variables = basis.ring().variables();
    List<int[]> leads = basis.polynomials().stream().map(f -> f.exponents(0)).toList();
    axes =
        IntStream.range(0, variables.size())
            .boxed()
            .sorted(Comparator.comparingInt(variable -> -purePower(leads, variable)))
            .limit(AXES)
            .sorted()
            .toList();
    corners = leads.stream().filter(lead -> isIn(lead, axes)).map(this::onAxes).toList();
    int reach = corners.stream().flatMapToInt(IntStream::of).max().orElse(2);
    extent = Math.max(2, Math.min(reach, LONGEST_AXIS - 1)) + 1;
  }

  /** How far the standard monomials reach along one axis. */
  private static int purePower(List<int[]> leads, int variable) {
    return leads.stream()
        .filter(lead -> isIn(lead, List.of(variable)))
        .mapToInt(lead -> lead[variable])
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private static boolean isIn(int[] monomial, List<Integer> chosen) {
    return IntStream.range(0, monomial.length)
        .allMatch(i -> monomial[i] == 0 || chosen.contains(i));
  }

  private int[] onAxes(int[] monomial) {
    return IntStream.range(0, AXES).map(i -> i < axes.size() ? monomial[axes.get(i)] : 0).toArray();
  }

  private boolean isStandard(int a, int b, int c) {
    return corners.stream().noneMatch(lead -> lead[0] <= a && lead[1] <= b && lead[2] <= c);
  }

  String caption() {
    String slice =
        variables.size() <= AXES
            ? ""
            : axes.stream().map(variables::get).collect(joining(", ", " in ", " alone"));
    boolean cut =
        IntStream.range(0, axes.size())
            .anyMatch(
                i -> isStandard(i == 0 ? extent : 0, i == 1 ? extent : 0, i == 2 ? extent : 0));
    return (axes.size() < AXES ? "A square" : "A cube")
        + " for each standard monomial"
        + slice
        + (axes.size() < AXES ? ", and a dot for each leading monomial." : ".")
        + (cut ? " The staircase goes on past the edge." : "");
  }

  Element draw() {
    return axes.size() < AXES ? squares() : cubes();
  }

  private Element squares() {
    double step = SIZE / extent;
    int rows = axes.size() == 1 ? 1 : extent;
    Svg svg =
        new Svg(
            -MARGIN,
            -rows * step - MARGIN,
            SIZE + 2 * MARGIN,
            rows * step + 2 * MARGIN,
            "staircase");
    for (int a = 0; a < extent; a++) {
      for (int b = 0; b < rows; b++) {
        svg.box(isStandard(a, b, 0) ? "standard" : "ideal", a * step, -(b + 1) * step, step, step);
      }
      svg.label("tick", (a + 0.5) * step, MARGIN / 2, Integer.toString(a));
      if (rows > 1) {
        svg.label("tick", -MARGIN / 2, -(a + 0.5) * step, Integer.toString(a));
      }
    }
    for (int[] lead : corners) {
      if (lead[0] < extent && lead[1] < extent) {
        svg.dot("point", (lead[0] + 0.5) * step, -(lead[1] + 0.5) * step, Math.min(7, step / 4));
      }
    }
    svg.label("name", SIZE + MARGIN / 2, MARGIN / 2, variables.get(0));
    if (rows > 1) {
      svg.label("name", -MARGIN / 2, -SIZE - MARGIN / 2, variables.get(1));
    }
    return svg.element();
  }

  /** Isometric, painted from the corner outwards so that nearer cubes hide farther ones. */
  private Element cubes() {
    double half = SIZE * 0.6;
    Svg svg = new Svg(-half, -half - MARGIN, 2 * half, 1.7 * half + MARGIN, "staircase");
    for (int axis = 0; axis < AXES; axis++) {
      double[] tip =
          project(axis == 0 ? extent : 0, axis == 1 ? extent : 0, axis == 2 ? extent : 0);
      svg.line("axis", 0, 0, tip[0], tip[1]);
      svg.label("name", 1.1 * tip[0], 1.1 * tip[1], variables.get(axes.get(axis)));
    }
    for (int a = 0; a < extent; a++) {
      for (int b = 0; b < extent; b++) {
        for (int c = 0; c < extent && isStandard(a, b, c); c++) {
          cube(svg, a + 1, b + 1, c + 1);
        }
      }
    }
    return svg.element();
  }

  /** Takes the corner that is nearest to the viewer, and draws the faces that nothing covers. */
  private void cube(Svg svg, int a, int b, int c) {
    if (c == extent || !isStandard(a - 1, b - 1, c)) {
      svg.polygon("standard top", project(a, b, c, a - 1, b, c, a - 1, b - 1, c, a, b - 1, c));
    }
    if (a == extent || !isStandard(a, b - 1, c - 1)) {
      svg.polygon("standard", project(a, b, c, a, b - 1, c, a, b - 1, c - 1, a, b, c - 1));
    }
    if (b == extent || !isStandard(a - 1, b, c - 1)) {
      svg.polygon("standard shade", project(a, b, c, a - 1, b, c, a - 1, b, c - 1, a, b, c - 1));
    }
  }

  /** From three coordinates a point to two. */
  private double[] project(int... space) {
    double step = SIZE * 0.55 / extent;
    double[] plane = new double[space.length / AXES * 2];
    for (int i = 0, k = 0; i < space.length; i += AXES) {
      plane[k++] = (space[i + 1] - space[i]) * COS_30 * step;
      plane[k++] = ((space[i] + space[i + 1]) / 2.0 - space[i + 2]) * step;
    }
    return plane;
  }
}
