package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The programs that check and improve a root, in the layouts that the runtime's plan describes. */
public record NewtonFormulas(Program residuals, Program linearization, Program step) {
  /** Cramer's rule needs no pivot, but its cost doubles with each unknown. */
  public static final int MOST_BY_CRAMER = 6;

  /** Around a blurred root the values may all round to 0, so a step adds a little noise. */
  private static final int DITHER_BITS = 62;

  /**
   * That step is still short by chance now and then, so a second sample, of noise alone, follows.
   */
  private static final int BLUR_BITS = 60;

  public static NewtonFormulas of(Equations system) {
    List<Node> values = system.values();
    List<List<Node>> jacobian = system.jacobianColumns(system.unknowns());
    List<Node> residuals = system.residuals();
    List<Node> linearization = new ArrayList<>(residuals);
    for (int i = 0; i < values.size(); i++) {
      for (List<Node> column : jacobian) {
        linearization.add(column.get(i));
      }
    }
    return new NewtonFormulas(
        system.program(residuals),
        system.program(linearization),
        system.program(improved(system, values, jacobian)));
  }

  /** Newton's step on some of the equations, given by their indices. */
  public static Program stepOn(
      Equations system, List<List<Node>> jacobian, List<Integer> equations) {
    List<Node> values = equations.stream().map(system.values()::get).toList();
    List<List<Node>> part =
        jacobian.stream().map(column -> equations.stream().map(column::get).toList()).toList();
    return system.program(improved(system, values, part));
  }

  private static List<Node> improved(
      Equations system, List<Node> values, List<List<Node>> columns) {
    Graph graph = system.graph();
    Random random = new Random(1);
    List<Node> dither = lastDigits(system, columns, DITHER_BITS, random);
    List<Node> dithered =
        IntStream.range(0, values.size())
            .mapToObj(i -> graph.add(values.get(i), dither.get(i)))
            .toList();
    List<Node> step = step(graph, columns, dithered);
    List<Node> results = new ArrayList<>();
    for (int j = 0; j < step.size(); j++) {
      results.add(graph.subtract(system.unknowns().get(j), step.get(j)));
    }
    results.addAll(step(graph, columns, lastDigits(system, columns, BLUR_BITS, random)));
    return results;
  }

  /** How far each value moves with a fraction of the last digit of each unknown. */
  private static List<Node> lastDigits(
      Equations system, List<List<Node>> jacobian, int bits, Random random) {
    Graph graph = system.graph();
    List<Node> moves = new ArrayList<>();
    for (int i = 0; i < jacobian.get(0).size(); i++) {
      List<Node> parts = new ArrayList<>();
      for (int j = 0; j < jacobian.size(); j++) {
        Rational fraction = Rational.of(2L * random.nextInt(-64, 64) + 1, 1L << bits);
        Node move = graph.multiply(jacobian.get(j).get(i), system.unknowns().get(j));
        parts.add(graph.multiply(graph.of(fraction), move));
      }
      moves.add(graph.sum(parts));
    }
    return moves;
  }

  /** Takes the columns of the Jacobian. The graph shares what two steps have in common. */
  private static List<Node> step(Graph graph, List<List<Node>> jacobian, List<Node> values) {
    int unknowns = jacobian.size();
    List<List<Node>> columns = new ArrayList<>(jacobian);
    columns.add(values);
    List<List<Node>> rows =
        IntStream.range(0, columns.get(0).size())
            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
            .toList();
    if (rows.size() == unknowns && unknowns <= MOST_BY_CRAMER) {
      return cramer(graph, rows);
    }
    List<Node> weights = new ArrayList<>();
    for (List<Node> row : rows) {
      List<Node> gradient = row.subList(0, unknowns);
      Node size =
          unknowns <= MOST_BY_CRAMER
              ? graph.dot(gradient, gradient)
              : graph.sum(gradient.stream().map(graph::abs).toList());
      weights.add(
          size.isZero() ? size : graph.named(graph.invert(size), "weight" + weights.size()));
    }
    List<List<Node>> weighted = columns.stream().map(it -> weighted(graph, it, weights)).toList();
    if (unknowns > MOST_BY_CRAMER) {
      return LeastSquares.solve(graph, weighted.subList(0, unknowns), weighted.get(unknowns));
    }
    List<List<Node>> normal = new ArrayList<>();
    for (int i = 0; i < unknowns; i++) {
      List<Node> row = new ArrayList<>();
      for (int j = 0; j <= unknowns; j++) {
        row.add(j < i ? normal.get(j).get(i) : graph.dot(weighted.get(i), columns.get(j)));
      }
      normal.add(row);
    }
    return cramer(graph, normal);
  }

  private static List<Node> cramer(Graph graph, List<List<Node>> rows) {
    List<Node> kernel = Minors.nullVector(graph, rows);
    Node inverse = graph.negate(graph.invert(kernel.get(rows.size())));
    return kernel.subList(0, rows.size()).stream().map(it -> graph.multiply(it, inverse)).toList();
  }

  private static List<Node> weighted(Graph graph, List<Node> column, List<Node> weights) {
    List<Node> weighted = new ArrayList<>();
    for (int i = 0; i < column.size(); i++) {
      weighted.add(graph.multiply(column.get(i), weights.get(i)));
    }
    return weighted;
  }
}
