package dev.staircase.processor.solver.model;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.StaircaseException;
import dev.staircase.processor.lowering.Search;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Samples;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.model.ModelCase;
import dev.staircase.solver.model.ModelSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that the build knows of a model with parameters: the cases of its best lowering. */
public record ModelAnalysis(List<CaseAnalysis> cases) {
  private static final int SAMPLES = 100;

  /** Throws a {@code StaircaseException} with a remedy if the model can have no solver. */
  public static ModelAnalysis of(SystemDefinition system, Model model) {
    List<double[]> samples = new Samples(model).draw(SAMPLES);
    List<StaircaseException> refusals = new ArrayList<>();
    List<CaseAnalysis> cases =
        Search.best(
            model,
            samples,
            lowered -> {
              try {
                return Optional.of(new CaseAnalysis(system, lowered, samples));
              } catch (InvalidArgumentException | LimitExceededException e) {
                refusals.add(e);
                return Optional.empty();
              }
            });
    if (cases.isEmpty()) {
      throw refusals.isEmpty()
          ? new InvalidArgumentException("no lowering of this model gave a solver; simplify it")
          : refusals.get(0);
    }
    return new ModelAnalysis(cases);
  }

  /** A solver that needs no compiler. It is a few times slower than a generated one. */
  public ModelSolver newSolver() {
    return new ModelSolver(cases.stream().map(CaseAnalysis::interpreted).toArray(ModelCase[]::new));
  }

  /** One line for the build's log. */
  public String summary() {
    return "lowered to "
        + String.join("; and to ", cases.stream().map(CaseAnalysis::summary).toList());
  }
}
