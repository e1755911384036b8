package dev.staircase.processor;

import com.palantir.javapoet.TypeSpec;
import dev.staircase.control.Watchdog;
import dev.staircase.error.DeclarationException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.quotient.QuotientGenerator;
import dev.staircase.processor.ring.RingGenerator;
import dev.staircase.processor.solver.SolverGenerator;
import dev.staircase.processor.solver.model.ExactSolverGenerator;
import dev.staircase.processor.solver.model.ModelSolverGenerator;
import dev.staircase.processor.source.SourceFile;
import dev.staircase.processor.system.Snippet;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.trace.TraceGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The one generator, behind both the annotation processor and the Maven plugin. */
public final class Generator {
  private static final String RING_ONLY = "or set ringOnly to true to generate the ring alone";

  private Generator() {}

  /** The sources for a declaration. Every failure is a {@link DeclarationException}. */
  public static List<SourceFile> generate(Declaration declaration) {
    return withinBudget(declaration.system(), () -> types(declaration)).stream()
        .map(type -> SourceFile.of(declaration.packageName(), type))
        .toList();
  }

  private static List<TypeSpec> types(Declaration declaration) {
    SystemDefinition system = declaration.system();
    List<TypeSpec> types = new ArrayList<>();
    types.add(RingGenerator.generate(declaration));
    if (!system.asksForSolutions() || system.generation().ringOnly()) {
      return types;
    }
    Model model = system.field().isRational() ? system.model() : null;
    if (system.parameters().isEmpty()) {
      if (!system.equations().isEmpty()) {
        types.add(QuotientGenerator.generate(declaration));
      }
      if (model != null) {
        ExactSolverGenerator.generate(declaration, model).ifPresent(types::add);
      }
    } else if (model != null) {
      types.add(ModelSolverGenerator.generate(declaration, model));
    } else if (system.field().isRational()) {
      types.add(SolverGenerator.generate(declaration));
    } else {
      types.add(TraceGenerator.generate(declaration));
    }
    return types;
  }

  /** Runs an analysis under the system's timeout, and gives each failure a place and a remedy. */
  public static <T> T withinBudget(SystemDefinition system, Supplier<T> analysis) {
    try {
      return Watchdog.current()
          .tightened(system.generation().timeout(), Long.MAX_VALUE)
          .guard(analysis);
    } catch (DeclarationException e) {
      throw e;
    } catch (StaircaseException e) {
      throw Snippet.causedBy(e, system.place().error(withRemedy(e, system)));
    }
  }

  private static String withRemedy(StaircaseException failure, SystemDefinition system) {
    if (failure instanceof TimeLimitException) {
      long seconds = system.generation().timeout().toSeconds();
      return "the analysis took more than " + seconds + " s; raise timeoutSeconds, " + RING_ONLY;
    }
    return failure.getMessage()
        + (failure instanceof MemoryLimitException ? " of the build, " + RING_ONLY : "");
  }
}
