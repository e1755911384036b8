package dev.staircase.campaigns.machine;

import dev.staircase.compiler.Model;
import dev.staircase.compiler.formats.ChainChoice;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.processor.Compiled;
import dev.staircase.processor.declaration.SystemPath;
import dev.staircase.solver.RealSolver;
import dev.staircase.testing.machines.Machine;
import dev.staircase.testing.machines.Machines;
import dev.staircase.testing.machines.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs a {@link Trial} for each machine. Its system properties:
 *
 * <ul>
 *   <li>{@code campaign.models}: names with commas between them, {@code table} or {@code others};
 *   <li>{@code campaign.urdf}: a URDF file or a folder of them, in place of the models;
 *   <li>{@code campaign.each}: the number of generic instances, and of working ones;
 *   <li>{@code campaign.from}: the seed;
 *   <li>{@code campaign.searched}: one instance in so many is searched for further solutions;
 *   <li>{@code campaign.warmUp}: milliseconds before the calls are timed; by default none;
 *   <li>{@code campaign.shown}: how many cases of each finding are printed for a machine;
 *   <li>{@code campaign.replay}: one instance to print in full, such as {@code working:17};
 *   <li>{@code campaign.interpreted}: if true, solvers are made at run time, which spares javac.
 * </ul>
 */
final class Campaign {
  static final int EACH = Integer.getInteger("campaign.each", 100);
  private static final boolean INTERPRETED = Boolean.getBoolean("campaign.interpreted");

  private Campaign() {}

  /** The faults, with a line for each machine that has any. */
  static List<String> run(List<Machine> machines, int each) {
    System.out.println(Trial.HEADING);
    return machines.stream().flatMap(it -> run(it, () -> solver(it), each).stream()).toList();
  }

  static List<String> runChosen() throws IOException {
    String urdf = System.getProperty("campaign.urdf");
    return urdf == null
        ? run(Machines.named(System.getProperty("campaign.models", "table,others")), EACH)
        : runRobots(Path.of(urdf), EACH);
  }

  private static List<String> runRobots(Path folder, int each) throws IOException {
    System.out.println(Trial.HEADING);
    try (Stream<Path> files = Files.walk(folder, 1)) {
      return files
          .filter(it -> it.toString().endsWith(".urdf"))
          .sorted()
          .flatMap(it -> run(it, each).stream())
          .toList();
    }
  }

  private static Optional<String> run(Path file, int each) {
    Robot robot;
    try {
      robot = Robot.read(file);
    } catch (IOException | RuntimeException e) {
      return refusal(file.getFileName() + ", which the judge cannot read", e);
    }
    return run(robot.arm(), () -> solver(file, robot), each);
  }

  private static RealSolver solver(Path file, Robot robot) {
    if (INTERPRETED) {
      return Model.read(file, robot.tip(), robot.known()).solver();
    }
    ChainChoice chain = new ChainChoice(robot.tip(), robot.known(), ChainChoice.IN_SHELL);
    SystemDefinition system = SystemFile.parse(file.toString(), robot.arm().text(), chain);
    return Compiled.declarations(List.of(new SystemPath("", "Test").declare(system, note -> {})))
        .create("TestSolver", RealSolver.class);
  }

  private static RealSolver solver(Machine machine) {
    return INTERPRETED
        ? Model.parse(machine.text()).solver()
        : Compiled.file("test.poly", machine.text()).create("TestSolver", RealSolver.class);
  }

  private static Optional<String> run(Machine machine, Supplier<RealSolver> generator, int each) {
    long start = System.nanoTime();
    RealSolver solver;
    try {
      solver = generator.get();
    } catch (RuntimeException | AssertionError e) {
      return refusal(machine.name(), e);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String replay = System.getProperty("campaign.replay");
    if (replay != null) {
      Trial.replay(machine, solver, replay);
      return Optional.empty();
    }
    Trial trial = new Trial(machine, solver, each);
    System.out.println(trial.report(seconds));
    return Optional.of(trial.faults()).filter(it -> !it.isEmpty()).map(it -> machine + ": " + it);
  }

  private static Optional<String> refusal(String name, Throwable cause) {
    String reason = cause.toString().lines().findFirst().orElseThrow();
    System.out.println("| " + name + " | no solver: " + reason + " |");
    return Optional.of(name + ": " + reason);
  }

  public static void main(String[] arguments) throws IOException {
    System.out.println(runChosen().size() + " machines have faults");
  }
}
