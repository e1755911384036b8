package dev.staircase.compiler.stages;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hands each equation and each condition of a model to the first block that knows all its unknowns.
 */
public final class Blocks {
  private final FlatModel model;
  private final Graph s;
  private final List<List<Node>> unknowns;
  private final Map<Node, Integer> stages = new HashMap<>();
  private final Memo<Integer> latest = new Memo<>();

  private Blocks(FlatModel model, List<List<Node>> unknowns) {
    this.model = model;
    this.unknowns = unknowns;
    s = model.graph();
    for (int stage = 0; stage < unknowns.size(); stage++) {
      for (Node unknown : unknowns.get(stage)) {
        stages.put(unknown, stage);
      }
    }
  }

  /**
   * The blocks in order; none if the model is one. If parameters can be invalid, a first block
   * without unknowns checks them.
   */
  public static List<Block> of(FlatModel model) {
    List<List<Node>> unknowns =
        model.objective() != null ? List.of() : new BlockTriangularForm(model).blocks();
    if (unknowns.size() < 2) {
      return List.of();
    }
    List<Block> blocks = new Blocks(model, unknowns).split();
    // A later equation may lengthen an angle's period, or a later condition bound it.
    Set<String> angles =
        blocks.stream()
            .flatMap(it -> PolynomialForm.anglesOf(it.model()).stream())
            .collect(Collectors.toSet());
    return angles.equals(Set.copyOf(PolynomialForm.anglesOf(model))) ? blocks : List.of();
  }

  private int stageOf(Node formula) {
    return latest.compute(
        formula,
        Node::varies,
        node ->
            !node.varies()
                ? 0
                : node.isInput()
                    ? Objects.requireNonNull(stages.get(node))
                    : Math.max(latest.get(node.first()), latest.get(node.last())));
  }

  private List<Block> split() {
    Map<Integer, List<Node>> equations =
        model.equations().stream()
            .filter(it -> !it.isZero())
            .collect(Collectors.groupingBy(this::stageOf));
    Map<Integer, List<Condition>> conditions =
        Stream.concat(model.conditions().stream(), implied())
            .collect(Collectors.groupingBy(it -> stageOf(it.value())));
    Extraction extraction = new Extraction(model);
    List<Block> blocks = new ArrayList<>();
    // These hold wherever the functions have a value.
    List<Node> functions =
        model.partialFunctions().stream()
            .filter(it -> Graph.reach(List.of(it)).stream().anyMatch(Node::isInput))
            .map(it -> s.multiply(s.of(0), it))
            .toList();
    if (!functions.isEmpty() || !model.relations().isEmpty()) {
      blocks.add(extraction.block(List.of(), functions, List.of(), true));
    }
    for (int stage = 0; stage < unknowns.size(); stage++) {
      blocks.add(
          extraction.block(
              unknowns.get(stage),
              equations.getOrDefault(stage, List.of()),
              conditions.getOrDefault(stage, List.of()),
              false));
    }
    return blocks;
  }

  /** A root of what an earlier block has found must have a value there. */
  private Stream<Condition> implied() {
    return model.formulas().stream()
        .flatMap(
            f ->
                Graph.reach(List.of(f), Node::varies).stream()
                    .filter(it -> it.varies() && it.is(Operation.ROOT) && stageOf(it) < stageOf(f)))
        .map(Node::first)
        .distinct()
        .filter(it -> !s.abs(it).equals(it))
        .map(it -> new Condition(it, FlatModel.Sign.NOT_NEGATIVE))
        .toList()
        .stream();
  }
}
