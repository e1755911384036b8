package dev.staircase.compiler.tape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private static final List<Operation> OPERATIONS =
      List.of(
          Operation.ADD,
          Operation.SUBTRACT,
          Operation.MULTIPLY,
          Operation.ADD,
          Operation.SUBTRACT,
          Operation.NEGATE,
          Operation.ABS,
          Operation.INVERT,
          Operation.SIN);

  private final Graph graph = Graph.overReals();
  private final List<Node> inputs =
      List.of(graph.parameter("a"), graph.parameter("b"), graph.unknown("x"), graph.unknown("y"));

  /** Constants are powers of two, so that moving them about changes no bit. */
  private List<Node> randomFormulas(Random random) {
    List<Node> nodes = new ArrayList<>(inputs);
    nodes.addAll(List.of(graph.of(1), graph.of(-2), graph.of(Rational.of(1, 4))));
    while (nodes.size() < 60) {
      Node a = nodes.get(nodes.size() - 1 - random.nextInt(Math.min(4, nodes.size())));
      Node b = nodes.get(random.nextInt(nodes.size()));
      Node node = graph.apply(OPERATIONS.get(random.nextInt(OPERATIONS.size())), a, b);
      if (!node.isConstant()) {
        nodes.add(node);
      }
    }
    return random.ints(6, 0, nodes.size()).mapToObj(nodes::get).toList();
  }

  private double[] stepByStep(List<Node> formulas, double[] point) {
    Map<Node, Double> values = new HashMap<>();
    for (Node node : Graph.reach(formulas)) {
      values.put(
          node,
          node.isStep()
              ? node.operation().apply(values.get(node.first()), values.get(node.last()), true)
              : node.isConstant() ? node.value().doubleValue() : point[inputs.indexOf(node)]);
    }
    return formulas.stream().mapToDouble(it -> values.get(it) + 0.0).toArray();
  }

  @Test
  void fusedSumsAndSharedSlotsGiveTheValuesOfTheGraph() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<Node> formulas = randomFormulas(random);
      double[] point = random.doubles(inputs.size(), -2, 2).toArray();
      assertThat(
              Arrays.stream(Program.of(graph, inputs, formulas).at(point))
                  .map(it -> it + 0.0)
                  .toArray())
          .containsExactly(stepByStep(formulas, point));
    }
  }

  @Test
  void theFirstRoutineNeedNotRunAgainWhenOnlyUnknownsChange() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      List<Node> formulas = randomFormulas(random);
      Assembler assembler =
          new Assembler(
              graph, inputs, List.of(List.of(), formulas.subList(0, 3), formulas.subList(3, 6)));
      double[] point = random.doubles(inputs.size(), -2, 2).toArray();
      double[] slots =
          new double[IntStream.range(0, 3).map(i -> assembler.routine(i).tape().room()).sum()];
      slots[Program.ONE] = 1;
      System.arraycopy(point, 0, slots, 1, 2);
      assembler.routine(0).tape().execute(slots);
      for (int again = 0; again < 2; again++) {
        point[2] = random.nextGaussian();
        System.arraycopy(point, 2, slots, 3, 2);
        assembler.routine(1).tape().execute(slots);
        assembler.routine(2).tape().execute(slots);
        assertThat(formulas.stream().mapToDouble(it -> slots[assembler.slot(it)] + 0.0).toArray())
            .containsExactly(stepByStep(formulas, point));
      }
    }
  }

  @Test
  void aFormulaWithoutAValueGetsNone() {
    Node lost = graph.multiply(graph.of(0), graph.invert(inputs.get(0)));
    assertThat(Program.of(graph, inputs, List.of(graph.add(lost, inputs.get(1)))).at(0, 1, 1, 1)[0])
        .isNaN();
  }

  @Test
  void aLongSumIsCutIntoInstructionsThatFitAMethod() {
    List<Node> many = IntStream.range(0, 3000).mapToObj(i -> graph.parameter("p" + i)).toList();
    Program sum = Program.of(graph, many, List.of(graph.sum(many)));
    assertThat(sum.at(IntStream.range(0, 3000).asDoubleStream().toArray()))
        .containsExactly(2999 * 1500);
    Tape tape = sum.tape();
    assertThat(IntStream.iterate(0, at -> at < tape.code.length, tape::next))
        .allMatch(at -> tape.code[at + 1] < 300);
  }
}
