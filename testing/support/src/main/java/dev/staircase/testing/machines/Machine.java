package dev.staircase.testing.machines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's text, and beside it the same equations and conditions in plain Java. */
public abstract class Machine {
  private static final int STEPS = 40;
  private static final int STARTS = 100;

  private final String name;
  private final List<Coordinate> unknowns;

  Machine(String name, List<Coordinate> unknowns) {
    this.name = name;
    this.unknowns = List.copyOf(unknowns);
  }

  public final String name() {
    return name;
  }

  public final List<Coordinate> unknowns() {
    return unknowns;
  }

  /** What the generator gets. */
  public String text() {
    return resource(name);
  }

  static String resource(String name) {
    String path = "/machines/" + name + ".poly";
    try (InputStream in = Objects.requireNonNull(Machine.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A draw, which is repeated if it holds a NaN or breaks a condition. */
  abstract Planted draw(Random random, boolean working);

  /** The equations' values, scaled to terms of about 1. */
  public abstract double[] errors(double[] parameters, double[] point);

  /**
   * Seeded instances. Working ones are those that a machine meets all day and a random draw never
   * does: a tool that points down, right angles, equal lengths. Some of them are singular.
   */
  public final List<Planted> instances(int count, long seed, boolean working) {
    Random random = new Random(Objects.hash(seed, name, working));
    return Stream.generate(() -> draw(random, working))
        .filter(it -> Double.isFinite(Vectors.norm(it.solution())))
        .filter(it -> margin(it.parameters(), it.solution()) >= 0)
        .limit(count)
        .toList();
  }

  /** By how much the tightest condition holds; negative if it does not. */
  public double margin(double[] parameters, double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> unknowns.get(j).margin(point[j]))
        .min()
        .orElseThrow();
  }

  /** A column for each unknown, in its unit. By default from central differences. */
  public double[][] jacobian(double[] parameters, double[] point) {
    double h = 0x1p-17;
    double[][] columns = new double[point.length][];
    for (int j = 0; j < point.length; j++) {
      double[] step = new double[point.length];
      step[j] = 1;
      double[] ahead = errors(parameters, moved(point, h, step));
      double[] behind = errors(parameters, moved(point, -h, step));
      columns[j] = Vectors.times(0.5 / h, Vectors.minus(ahead, behind));
    }
    return columns;
  }

  /** The step is in the unknowns' units. */
  public final double[] moved(double[] point, double factor, double[] step) {
    double[] next = new double[point.length];
    Arrays.setAll(next, j -> point[j] + factor * step[j] * unknowns.get(j).unit());
    return next;
  }

  /** The largest difference of an unknown, in its unit. */
  public final double distance(double[] a, double[] b, boolean inAnyTurn) {
    double gap = 0;
    for (int j = 0; j < a.length; j++) {
      gap = Math.max(gap, unknowns.get(j).gap(a[j], b[j], inAnyTurn));
    }
    return gap;
  }

  /** The root to which Gauss-Newton steps lead, if any. It may break the conditions. */
  public final Optional<double[]> newton(double[] parameters, double[] start) {
    double[] point = start;
    boolean close = false;
    for (int round = 0; round < STEPS; round++) {
      double[] errors = errors(parameters, point);
      double error = Vectors.norm(errors);
      if (error < 2e-16 || (close && error < 1e-14)) {
        return Optional.of(point);
      }
      close = error < 1e-14;
      double[] step = new LeastSquares(jacobian(parameters, point)).solve(errors, 1e-9);
      point = moved(point, -1 / Math.max(1, Vectors.norm(step)), step);
    }
    return Optional.empty();
  }

  /**
   * Roots of the equations, with repeats, of which some may break the conditions. By default those
   * that Newton's method finds from many starts.
   */
  public List<double[]> search(double[] parameters, Random random) {
    return Stream.generate(() -> drawPoint(random))
        .limit(STARTS)
        .flatMap(start -> newton(parameters, start).stream())
        .flatMap(root -> turns(root).stream())
        .toList();
  }

  final double[] drawPoint(Random random) {
    return unknowns.stream().mapToDouble(it -> it.draw(random)).toArray();
  }

  /** The same position in each turn that counts. */
  final List<double[]> turns(double[] point) {
    List<double[]> all = List.of(new double[0]);
    for (int j = 0; j < point.length; j++) {
      double[] values = unknowns.get(j).turns(point[j]);
      all =
          all.stream()
              .flatMap(
                  head ->
                      Arrays.stream(values).mapToObj(it -> Vectors.join(head, Vectors.vector(it))))
              .toList();
    }
    return all;
  }

  @Override
  public final String toString() {
    return name;
  }
}
