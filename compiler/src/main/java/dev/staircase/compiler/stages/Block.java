package dev.staircase.compiler.stages;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some unknowns of a model with their equations, as a model of its own.
 *
 * @param sources for each of its flat parameters, the place among the parameters and then the
 *     unknowns of the whole
 * @param targets likewise for its unknowns
 * @param drifting how many of its parameters, at their end, are unknowns of earlier blocks
 */
public record Block(FlatModel model, List<Integer> sources, List<Integer> targets, int drifting) {
  /** A model as its only block. */
  public static Block whole(FlatModel model) {
    int parameters = Quantity.flat(model.parameters()).size();
    int all = parameters + Quantity.flat(model.unknowns()).size();
    return new Block(
        model,
        IntStream.range(0, parameters).boxed().toList(),
        IntStream.range(parameters, all).boxed().toList(),
        0);
  }

  /** One sentence. */
  public String purpose() {
    return targets.isEmpty()
        ? "Checks the parameters."
        : "Finds "
            + Quantity.names(model.unknowns())
            + (sources.isEmpty() ? "" : " from " + Quantity.names(model.parameters()))
            + ".";
  }

  /** Equal for blocks that differ in their names alone, and so can share a solver. */
  public String form() {
    List<Node> formulas = new ArrayList<>(model.formulas());
    model.relations().forEach(it -> formulas.add(it.value()));
    Program program =
        Program.of(
            model.graph(),
            Quantity.flat(model.parameters()),
            Quantity.flat(model.unknowns()),
            formulas);
    return List.of(
            sources.size(),
            targets.size(),
            drifting,
            model.equations().size(),
            model.conditions().stream().map(FlatModel.Condition::sign).toList(),
            program.constants(),
            Arrays.toString(program.tape().code),
            Arrays.toString(program.tape().outputs))
        .toString();
  }
}
