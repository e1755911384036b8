package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import java.util.List;
import java.util.Map;

/** Times four models as written beside their forms prepared by hand. */
public final class ModelComparison {
  private final Table table =
      new Table(List.of("Model", "Solutions", "By hand", "By hand, us", "As written, us", "Ratio"));

  private ModelComparison() {}

  public static void main(String[] arguments) {
    ModelComparison it = new ModelComparison();
    ModelBenchmark pass = new ModelBenchmark();
    it.compare("cameraPose", pass.cameraPose(), pass.cameraPoseByHand());
    it.compare("essentialMatrix", pass.essentialMatrix(), pass.essentialMatrixByHand());
    it.compare("gps", pass.gps(), pass.gpsByHand());
    it.compare("spatialArm", pass.spatialArm(), pass.spatialArmByHand());
  }

  private void compare(String method, int solutions, int solutionsByHand) {
    double[] times = Jmh.inTurns(() -> micros(method + "ByHand"), () -> micros(method));
    table.add(method, solutions, solutionsByHand, times[0], times[1], times[1] / times[0]);
  }

  private static double micros(String method) {
    double seconds = Jmh.seconds(ModelBenchmark.class, method, Map.of(), List.of("-Xmx512m"));
    return 1e6 * seconds / PoseInputs.SAMPLES;
  }
}
