package dev.staircase.processor.solver.formula;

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
    Graph graph = system.graph();
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < system.values().size(); i++) {
      values.add(graph.named(system.values().get(i), "equation" + i));
    }
    List<List<Value>> jacobian =
        system.unknowns().stream().map(x -> Calculus.derivatives(graph, values, x)).toList();
    List<Value> residuals = new ArrayList<>(values);
    residuals.addAll(Calculus.magnitudes(graph, values));
    List<Value> linearization = new ArrayList<>(residuals);
    for (int i = 0; i < values.size(); i++) {
      for (List<Value> column : jacobian) {
        linearization.add(column.get(i));
      }
    }
    return new NewtonFormulas(
        program(system, residuals),
        program(system, linearization),
        program(system, improved(system, values, jacobian)));
  }

  /** Newton's step on some of the equations, given by their indices. */
  public static Program stepOn(Equations system, List<Integer> equations) {
    List<Value> values = equations.stream().map(system.values()::get).toList();
    List<List<Value>> jacobian =
        system.unknowns().stream()
            .map(x -> Calculus.derivatives(system.graph(), values, x))
            .toList();
    return program(system, improved(system, values, jacobian));
  }

  private static List<Value> improved(
      Equations system, List<Value> values, List<List<Value>> jacobian) {
    Graph graph = system.graph();
    List<List<Value>> columns = new ArrayList<>();
    for (List<Value> column : jacobian) {
      columns.add(column.stream().map(graph::atom).toList());
    }
    Random random = new Random(1);
    List<Value> dither = lastDigits(system, columns, DITHER_BITS, random);
    List<Value> dithered =
        IntStream.range(0, values.size()).mapToObj(i -> values.get(i).plus(dither.get(i))).toList();
    List<Value> step = step(graph, columns, dithered);
    List<Value> results = new ArrayList<>();
    for (int j = 0; j < step.size(); j++) {
      results.add(system.unknowns().get(j).minus(step.get(j)));
    }
    results.addAll(step(graph, columns, lastDigits(system, columns, BLUR_BITS, random)));
    return results;
  }

  /** How far each value moves with a fraction of the last digit of each unknown. */
  private static List<Value> lastDigits(
      Equations system, List<List<Value>> jacobian, int bits, Random random) {
    List<Value> moves = new ArrayList<>();
    for (int i = 0; i < jacobian.get(0).size(); i++) {
      List<Value> parts = new ArrayList<>();
      for (int j = 0; j < jacobian.size(); j++) {
        Rational fraction = Rational.of(2L * random.nextInt(-64, 64) + 1, 1L << bits);
        parts.add(
            system
                .graph()
                .multiply(jacobian.get(j).get(i), system.unknowns().get(j))
                .times(fraction));
      }
      moves.add(Value.sum(parts));
    }
    return moves;
  }

  /** Takes the columns of the Jacobian. The graph shares what two steps have in common. */
  private static List<Value> step(Graph graph, List<List<Value>> jacobian, List<Value> values) {
    int unknowns = jacobian.size();
    List<List<Value>> columns = new ArrayList<>(jacobian);
    columns.add(values);
    List<List<Value>> rows =
        IntStream.range(0, columns.get(0).size())
            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
            .toList();
    if (rows.size() == unknowns && unknowns <= MOST_BY_CRAMER) {
      return cramer(graph, rows);
    }
    List<Value> weights = new ArrayList<>();
    for (List<Value> row : rows) {
      List<Value> gradient = row.subList(0, unknowns);
      Value size =
          unknowns <= MOST_BY_CRAMER
              ? graph.dot(gradient, gradient)
              : Value.sum(gradient.stream().map(graph::absolute).toList());
      weights.add(
          size.isZero() ? size : graph.named(graph.reciprocal(size), "weight" + weights.size()));
    }
    List<List<Value>> weighted = columns.stream().map(it -> weighted(graph, it, weights)).toList();
    if (unknowns > MOST_BY_CRAMER) {
      return LeastSquares.solve(graph, weighted.subList(0, unknowns), weighted.get(unknowns));
    }
    List<List<Value>> normal = new ArrayList<>();
    for (int i = 0; i < unknowns; i++) {
      List<Value> row = new ArrayList<>();
      for (int j = 0; j <= unknowns; j++) {
        row.add(
            j < i ? normal.get(j).get(i) : graph.atom(graph.dot(weighted.get(i), columns.get(j))));
      }
      normal.add(row);
    }
    return cramer(graph, normal);
  }

  private static List<Value> cramer(Graph graph, List<List<Value>> rows) {
    List<Value> kernel = Minors.nullVector(graph, rows);
    Value inverse = graph.reciprocal(kernel.get(rows.size())).negate();
    return kernel.subList(0, rows.size()).stream().map(it -> graph.multiply(it, inverse)).toList();
  }

  private static List<Value> weighted(Graph graph, List<Value> column, List<Value> weights) {
    List<Value> weighted = new ArrayList<>();
    for (int i = 0; i < column.size(); i++) {
      weighted.add(graph.multiply(column.get(i), weights.get(i)));
    }
    return weighted;
  }

  private static Program program(Equations system, List<Value> results) {
    return new Program(system.graph(), system.parameters(), system.unknowns(), results);
  }
}
