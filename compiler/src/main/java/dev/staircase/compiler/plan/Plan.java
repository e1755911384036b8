package dev.staircase.compiler.plan;

import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.lowering.LoweredSystem;
import dev.staircase.compiler.lowering.LoweringSearch;
import dev.staircase.compiler.lowering.ModelRoutines;
import dev.staircase.compiler.lowering.Wiring;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.model.ModelCase;
import dev.staircase.solver.model.ModelSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The solver of a system with parameters over QQ: stages, each of which hands its solutions on as
 * parameters of the later ones. A generated class and a solver made at run time both follow it.
 *
 * @param isPlain whether the system was declared as plain polynomials, with complex solutions too
 */
public record Plan(FlatModel model, boolean isPlain, List<Stage> stages) {
  /** Of the cases of one stage, in a line of the log. */
  private static final int MOST_SUMMARIES = 4;

  /** A block of equations, and the cases of its lowering, whose solutions together are its own. */
  public record Stage(FlatModel block, List<Case> cases) {}

  /**
   * One polynomial system.
   *
   * @param lowering null if the block is that system as it stands
   * @param summary one line for the build's log
   */
  public record Case(SolverAnalysis polynomials, @Nullable Lowered lowering, String summary) {}

  /** The way from a block to a polynomial system and back, as formulas and as tables. */
  public record Lowered(
      LoweredSystem system, ModelRoutines routines, List<TableWriter.Part> tables) {}

  /** Throws a {@code StaircaseException} with a remedy if the system can have no solver. */
  public static Plan of(SystemDefinition system) {
    FlatModel model = system.toModel();
    int maxTemplateSize = system.generation().maxTemplateSize();
    boolean isPlain = system.model() == null;
    if (!isPlain && !LoweringSearch.leavesAlone(model)) {
      return inStages(model, List.of(model), maxTemplateSize);
    }
    Equations equations =
        Equations.of(
            model.graph(),
            Quantity.flat(model.parameters()),
            Quantity.flat(model.unknowns()),
            model.equations());
    SolverAnalysis analysis = SolverAnalysis.of(equations, maxTemplateSize);
    return new Plan(
        model,
        isPlain,
        List.of(new Stage(model, List.of(new Case(analysis, null, analysis.summary())))));
  }

  /**
   * A stage for each block. The first has the parameters of the model, and a later one may have any
   * of them and of the earlier unknowns, by their names.
   */
  public static Plan inStages(FlatModel model, List<FlatModel> blocks, int maxTemplateSize) {
    List<Wiring> wirings =
        IntStream.range(0, blocks.size())
            .mapToObj(i -> Wiring.of(i, blocks.get(i), model))
            .toList();
    assert Wiring.areInOrder(wirings, model) : "a stage needs only what earlier ones have found";
    List<Stage> stages = new ArrayList<>();
    for (FlatModel block : blocks) {
      stages.add(
          new Stage(block, CaseAnalysis.best(block, wirings.get(stages.size()), maxTemplateSize)));
    }
    return new Plan(model, false, List.copyOf(stages));
  }

  /** Those of all stages, in order. */
  public List<Case> cases() {
    return stages.stream().flatMap(it -> it.cases.stream()).toList();
  }

  /** If not, there is one case, whose roots are the solutions. */
  public boolean isLowered() {
    return cases().get(0).lowering != null;
  }

  /** A solver that runs from the tables, to the bits of the generated class. */
  public RealSolver newSolver() {
    return isLowered()
        ? new ModelSolver(
            cases().stream()
                .map(it -> interpreted(it.polynomials, Objects.requireNonNull(it.lowering).tables))
                .toArray(ModelCase[]::new))
        : cases().get(0).polynomials.newSolver();
  }

  static ModelCase interpreted(SolverAnalysis polynomials, List<TableWriter.Part> tables) {
    return new ModelCase(polynomials.newSolver(), TableWriter.join(tables));
  }

  /** One line for the build's log. */
  public String summary() {
    StringJoiner line = new StringJoiner("; then to ", isLowered() ? "lowered to " : "", "");
    for (Stage stage : stages) {
      List<String> cases = stage.cases.stream().map(Case::summary).toList();
      line.add(
          cases.size() <= MOST_SUMMARIES
              ? String.join("; and to ", cases)
              : cases.get(0) + "; and to " + (cases.size() - 1) + " more systems");
    }
    return line.toString();
  }
}
