package dev.staircase.compiler;

import dev.staircase.compiler.fit.Fit;
import dev.staircase.compiler.formats.ChainChoice;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.compiler.plan.AnalysisLimits;
import dev.staircase.compiler.plan.ExactPlan;
import dev.staircase.compiler.plan.FitPlan;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.system.Subject;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.tape.Program;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.call.Lengths;
import dev.staircase.solver.fit.FitSolver;
import dev.staircase.solver.local.RoundedRotations;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system or a model that is read at run time. Its {@link #solver} follows the plan that a build
 * would generate, and gives the same roots and statuses, but no Java is compiled for it.
 *
 * <pre>{@code
 * Model model = Model.parse("variables: x\nparameters: a\nequations: x^2 = a");
 * RealSolver solver = model.solver();
 * }</pre>
 *
 * <p>Threads may share a model. A fault in the text, a system that can have no solver, and one past
 * a limit of size are a {@link DeclarationException} that names the place.
 */
public final class Model {
  /**
   * A declared unknown or parameter.
   *
   * @param shape empty for a number, the length of a vector, or the rows and columns of a matrix. A
   *     length that each call gives is 0 here, and counts as 0 in the offsets
   * @param offset where its values start in a flat array, in which a matrix stands row by row
   */
  public record Symbol(
      String name, List<Integer> shape, boolean isRotation, boolean isPose, int offset) {
    public Symbol {
      shape = List.copyOf(shape);
    }

    /** How many values it has in a flat array. */
    public int size() {
      return shape.stream().reduce(1, (a, b) -> a * b);
    }
  }

  private record Analysis(Supplier<RealSolver> solvers, String summary) {}

  private final @Nullable SystemText text;
  private final SystemDefinition system;
  private final FlatModel flat;
  private volatile @Nullable Analysis analysis;
  private volatile @Nullable Program objective;
  private volatile @Nullable FitSolver fitSolver;

  private Model(SystemText text) {
    this(text, text.check());
  }

  private Model(@Nullable SystemText text, SystemDefinition system) {
    if (!system.field().isRational()) {
      throw system.place().error("a solver in double needs the field QQ, not " + system.field());
    } else if (!system.asksForSolutions()
        && system.modelToLower().map(it -> it.conditions().isEmpty()).orElse(true)) {
      throw system
          .place()
          .error("there is nothing to solve; add 'equations:', 'minimize:' or 'maximize:'");
    }
    this.text = text;
    this.system = system;
    flat = AnalysisLimits.within(system.generation().timeout(), system, system::toModel);
  }

  /** Reads the text of a system file. Messages call it {@code text}. */
  public static Model parse(String text) {
    return new Model(SystemFile.load("text", text, chain(null, List.of())));
  }

  /**
   * Reads a system file, in any format that a build reads.
   *
   * @throws InvalidArgumentException if the file cannot be read, with the {@link IOException} as
   *     its cause
   */
  public static Model read(Path path) {
    return read(path, null, List.of());
  }

  /**
   * Reads a URDF file. The unknowns are the movable joints from the root to the tip. The parameters
   * are the tip's pose {@code target}, and then the known joints, also from the root to the tip.
   *
   * @param tip a link, or null for the end of the longest chain
   * @param known the joints whose positions each call gives
   */
  @SuppressWarnings("exports") // No program needs JSpecify to call this.
  public static Model read(Path path, @Nullable String tip, List<String> known) {
    try {
      return new Model(SystemFile.load(path, false, chain(tip, known)));
    } catch (IOException e) {
      String reason =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : "the file cannot be read: " + e.getMessage();
      InvalidArgumentException failure = new InvalidArgumentException(path + ": " + reason);
      failure.initCause(e);
      throw failure;
    }
  }

  private static ChainChoice chain(@Nullable String tip, List<String> known) {
    return new ChainChoice(tip, known, ChainChoice.IN_JAVA);
  }

  /** For Staircase's own command, which reads systems with options. Not for other programs. */
  @SuppressWarnings("exports")
  public static Model of(SystemDefinition system) {
    return new Model(null, system);
  }

  /** For Staircase's own algebra. Not for other programs. */
  @SuppressWarnings("exports")
  public Subject subject() {
    return new Subject(text, system, Map.of());
  }

  /** In declared order, which is that of a root's values. */
  public List<Symbol> unknowns() {
    return symbols(flat.unknowns(), 0);
  }

  /** In declared order, which is that of the values that a solver takes. */
  public List<Symbol> parameters() {
    Fit fit = system.fit();
    return fit == null
        ? symbols(flat.parameters(), 0)
        : symbols(fit.parameters(), fit.leadingLengths().size());
  }

  private static List<Symbol> symbols(List<Quantity> quantities, int start) {
    List<Symbol> symbols = new ArrayList<>();
    int offset = start;
    for (Quantity it : quantities) {
      List<Integer> shape =
          List.of(it.shape().rows(), it.shape().columns()).subList(0, it.shape().rank());
      symbols.add(new Symbol(it.name(), shape, it.isRotation(), it.isPose(), offset));
      offset += it.shape().size();
    }
    return List.copyOf(symbols);
  }

  /** A name for each value of a root, such as {@code x}, {@code p[2]} or {@code R[0,1]}. */
  public List<String> unknownNames() {
    return system.variables();
  }

  /** Likewise for each value that a solver takes, but for rows whose number the call gives. */
  public List<String> parameterNames() {
    Fit fit = system.fit();
    return fit == null
        ? system.parameters()
        : Stream.concat(fit.leadingLengths().stream(), fit.fixedNames().stream()).toList();
  }

  /** As {@link #solver(Duration)}, within the text's {@code timeoutSeconds}: 180 by default. */
  public RealSolver solver() {
    return solver(system.generation().timeout());
  }

  /**
   * The solver. The first call analyses the equations, which takes as long as it does in a build;
   * later ones reuse its plan. A model without parameters is solved exactly here, and its solver
   * takes an empty array. Where each call gives a length, the solver is a {@link FitSolver}.
   *
   * @throws TimeLimitException if the analysis takes longer than the timeout
   * @throws ComputationInterruptedException if the thread is interrupted, which it then stays
   */
  public RealSolver solver(Duration timeout) {
    return analysis(timeout).solvers.get();
  }

  /** The line that a build would log: the size of the solver, and how well it did on samples. */
  public String summary() {
    return analysis(system.generation().timeout()).summary;
  }

  /** There is no lock, so that no thread waits past its own timeout for another's work. */
  private Analysis analysis(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new InvalidArgumentException("a timeout must be positive, not " + timeout);
    }
    Analysis known = analysis;
    if (known == null) {
      known = AnalysisLimits.ofSolver(timeout, system, this::analyze);
      analysis = known;
    }
    return known;
  }

  private Analysis analyze() {
    if (system.parameters().isEmpty() && !system.generation().refineOnly()) {
      ExactPlan plan =
          ExactPlan.of(flat, true, system.generation().maxTemplateSize()).orElseThrow();
      RealSolver solver = new ExactSolver(plan);
      return new Analysis(() -> solver, plan.summary());
    }
    Fit fit = system.fit();
    if (fit != null) {
      FitPlan plan = FitPlan.of(system, fit);
      return new Analysis(plan::newSolver, plan.summary());
    }
    Plan plan = Plan.of(system);
    return new Analysis(plan::newSolver, plan.summary());
  }

  private FitSolver sharedFit() {
    FitSolver known = fitSolver;
    if (known == null) {
      known = (FitSolver) solver();
      fitSolver = known;
    }
    return known;
  }

  /** The value of {@code minimize} or {@code maximize} at a point; 0 for a model with neither. */
  public double objective(double[] parameters, double[] point) {
    if (system.fit() != null) {
      return sharedFit().objective(parameters, point);
    }
    new Lengths(system.parameters().size(), system.variables().size(), 0)
        .checkPoint(parameters, point);
    Node formula = flat.objective();
    Program program = objective;
    if (program == null && formula != null) {
      program =
          Program.of(
              flat.graph(),
              Quantity.flat(flat.parameters()),
              Quantity.flat(flat.unknowns()),
              List.of(formula));
      objective = program;
    }
    double[] inputs =
        DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(point)).toArray();
    new RoundedRotations(Rotations.places(flat.parameters())).mend(inputs, 0);
    return program == null ? 0 : program.at(inputs)[0];
  }
}
