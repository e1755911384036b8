package dev.staircase.samples.sketch;

import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Points in a plane, and constraints between them. Every number is a parameter of the model, so a
 * change of a dimension needs no new solver, and only a change of the constraints does.
 */
public final class Sketch {
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Za-z0-9]*");
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** Where the free points are in one solution. */
  public record Layout(Map<String, List<Double>> points) {}

  /** The layouts, and whether they are surely all. */
  public record Result(List<Layout> layouts, boolean isComplete) {}

  private final Set<String> freePoints = new LinkedHashSet<>();

  /** The fixed points and the lengths, by their declarations in the model. */
  private final Map<String, double[]> dimensions = new LinkedHashMap<>();

  private final Set<String> equations = new LinkedHashSet<>();
  private @Nullable Model model;

  public void addPoint(String name) {
    if (dimensions.containsKey(vector(name))) {
      throw new IllegalArgumentException(name + " is fixed already");
    }
    changedIf(freePoints.add(name));
  }

  /** Adds a fixed point, or moves it. */
  public void fix(String name, double x, double y) {
    if (freePoints.contains(name)) {
      throw new IllegalArgumentException(name + " is a free point already");
    }
    changedIf(dimensions.put(vector(name), new double[] {x, y}) == null);
  }

  /** Adds the distance between two points, or changes it. */
  public void setDistance(String a, String b, double length) {
    if (a.compareTo(b) > 0) {
      setDistance(b, a, length);
      return;
    } else if (!(length > 0)) {
      throw new IllegalArgumentException("a distance is positive");
    }
    String name = "distance_" + a + "_" + b;
    constrain("dot(%1$s - %2$s, %1$s - %2$s) = " + name + "^2", a, b);
    dimensions.put(name, new double[] {length});
  }

  public void makeHorizontal(String a, String b) {
    constrain("%s[1] = %s[1]", a, b);
  }

  public void makeVertical(String a, String b) {
    constrain("%s[0] = %s[0]", a, b);
  }

  /** The angle is at the middle one of the points. */
  public void makeRightAngle(String a, String b, String c) {
    constrain("dot(%1$s - %2$s, %3$s - %2$s) = 0", a, b, c);
  }

  private void constrain(String equation, String... points) {
    for (String point : points) {
      if (!freePoints.contains(point) && !dimensions.containsKey(vector(point))) {
        throw new IllegalArgumentException("there is no point " + point);
      }
    }
    changedIf(equations.add(equation.formatted((Object[]) points)));
  }

  /** A name becomes part of the model's text, so it may be nothing but a name. */
  private static String vector(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the name of a point is a capital, and then letters or digits");
    }
    return "vector(2) " + name;
  }

  private void changedIf(boolean changed) {
    model = changed ? null : model;
  }

  /** The sketch as a system file. */
  public String text() {
    return "variables: "
        + String.join(", ", freePoints.stream().map(Sketch::vector).toList())
        + "\nparameters: "
        + String.join(", ", dimensions.keySet())
        + "\nequations:\n"
        + String.join(",\n", equations);
  }

  /** Throws a {@code StaircaseException} that says why, if the constraints are too few or many. */
  public Result solve() {
    Model current = model == null ? Model.parse(text()) : model;
    model = current;
    RealSolver solver = current.solver(PATIENCE);
    double[] values = dimensions.values().stream().flatMapToDouble(Arrays::stream).toArray();
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    int count = solver.solveInto(values, roots);
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, List<Double>> points = new LinkedHashMap<>();
      for (Model.Symbol point : current.unknowns()) {
        int at = i * solver.variableCount() + point.offset();
        points.put(point.name(), List.of(roots[at], roots[at + 1]));
      }
      layouts.add(new Layout(points));
    }
    return new Result(layouts, solver.status() == SolverStatus.SOLVED);
  }
}
