package dev.staircase.compiler.lowering;

import dev.staircase.compiler.elimination.RowSpace;
import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of formulas that are independent at a generic point. Residues take each irrational constant
 * for a free value, so where there are no parameters, enclosures look for an identity among them.
 */
final class Gradients {
  private final Algebra algebra;
  private final RowSpace generic;
  private final List<List<Node>> rows = new ArrayList<>();

  Gradients(Algebra algebra, int width) {
    this.algebra = algebra;
    generic = new RowSpace(algebra.residues.modulus, width);
  }

  /** Keeps a row, unless it depends on those before. */
  boolean add(List<Node> row) {
    List<List<Node>> all = Stream.concat(rows.stream(), Stream.of(row)).toList();
    return !dependByIdentity(all)
        && generic.add(row.stream().mapToInt(algebra.residues::of).toArray())
        && rows.add(row);
  }

  private static boolean dependByIdentity(List<List<Node>> rows) {
    List<Node> nodes = Graph.reach(rows.stream().flatMap(List::stream).toList());
    List<Node> inputs = nodes.stream().filter(Node::isInput).toList();
    List<Node> functions = nodes.stream().filter(it -> it.isStep() && !it.isRational()).toList();
    // One point speaks for all only where the formulas are analytic.
    return inputs.stream().allMatch(Node::varies)
        && functions.stream().anyMatch(it -> !it.varies())
        && functions.stream().noneMatch(it -> it.varies() && AuxiliaryVariables.isRoot(it))
        && new Enclosures(0).decide(1, constants -> depend(rows, arbitrary(inputs, constants)));
  }

  private static Evaluation arbitrary(List<Node> inputs, Evaluation constants) {
    Random random = new Random(1);
    Map<Node, Ball> point = new HashMap<>();
    inputs.forEach(
        it -> point.put(it, constants.of(Rational.of(random.nextInt(1 << 30), 1 << 30))));
    return constants.at(point);
  }

  /** By Gauss's elimination. False if an entry has no value. */
  private static boolean depend(List<List<Node>> rows, Evaluation point) {
    Map<Integer, Ball[]> pivots = new LinkedHashMap<>();
    for (List<Node> formulas : rows) {
      Ball[] row = formulas.stream().flatMap(it -> point.of(it).stream()).toArray(Ball[]::new);
      if (row.length < formulas.size()) {
        return false;
      }
      pivots.forEach(
          (column, pivot) -> {
            Ball factor = row[column].multiply(pivot[column].invert());
            Arrays.setAll(
                row, j -> j == column ? Ball.ZERO : row[j].subtract(factor.multiply(pivot[j])));
          });
      OptionalInt column =
          IntStream.range(0, row.length).filter(j -> !point.settled(row[j]).isZero()).findFirst();
      if (column.isEmpty()) {
        return true;
      }
      pivots.put(column.getAsInt(), row);
    }
    return false;
  }
}
