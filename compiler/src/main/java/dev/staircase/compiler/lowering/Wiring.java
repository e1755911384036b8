package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where a stage stands in a plan.
 *
 * @param sources for each flat parameter of the stage, its place among the parameters and then the
 *     unknowns of the model
 * @param targets for each flat unknown of the stage, its place among those of the model
 */
public record Wiring(int stage, List<Integer> sources, List<Integer> targets) {
  /** Finds the block's inputs in the whole model by their names. */
  public static Wiring of(int stage, FlatModel block, FlatModel whole) {
    List<Node> unknowns = Quantity.flat(whole.unknowns());
    List<Node> all = new ArrayList<>(Quantity.flat(whole.parameters()));
    all.addAll(unknowns);
    return new Wiring(stage, places(block.parameters(), all), places(block.unknowns(), unknowns));
  }

  private static List<Integer> places(List<Quantity> quantities, List<Node> among) {
    Map<String, Integer> places = new HashMap<>();
    among.forEach(input -> places.put(input.name(), places.size()));
    return Quantity.flat(quantities).stream()
        .map(it -> Objects.requireNonNull(places.get(it.name())))
        .toList();
  }

  /**
   * Whether the first stage takes all parameters, which it checks; each stage reads only what is
   * known by then; and each unknown is found once.
   */
  public static boolean areInOrder(List<Wiring> stages, FlatModel whole) {
    int parameters = Quantity.flat(whole.parameters()).size();
    List<Integer> known = new ArrayList<>(IntStream.range(0, parameters).boxed().toList());
    boolean inOrder = stages.get(0).sources.equals(known);
    for (Wiring stage : stages) {
      inOrder &= known.containsAll(stage.sources);
      for (int target : stage.targets) {
        inOrder &= !known.contains(parameters + target) && known.add(parameters + target);
      }
    }
    return inOrder && known.size() == parameters + Quantity.flat(whole.unknowns()).size();
  }
}
