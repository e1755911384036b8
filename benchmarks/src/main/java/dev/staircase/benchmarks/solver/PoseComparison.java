package dev.staircase.benchmarks.solver;

import static java.util.stream.Collectors.joining;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.testing.Program;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Times solvers beside PoseLib's, on the same scenes. The argument is the path of a program around
 * PoseLib. It reads a task's name, the numbers of rows and of columns, and the rows of {@link
 * PoseInputs}; it prints its best microseconds a row, and the count of all results of one pass.
 */
public final class PoseComparison {

  private final String poseLib;
  private final PoseBenchmark ours = new PoseBenchmark();
  private final Table table =
      new Table(
          List.of(
              "Task",
              "Results",
              "PoseLib's",
              "PoseLib, us",
              "Singly",
              "Ratio",
              "Batched",
              "Ratio"));

  private PoseComparison(String poseLib) {
    this.poseLib = poseLib;
  }

  public static void main(String[] arguments) {
    PoseComparison it = new PoseComparison(arguments[0]);
    it.compare(
        "three-quadrics", "threeQuadrics", PoseInputs.quadrics(), PoseBenchmark::threeQuadrics);
    it.compare("p3p", "p3p", PoseInputs.threePoints(), PoseBenchmark::p3p);
    it.compare("five-point", "fivePoint", PoseInputs.fivePairs(), PoseBenchmark::fivePoint);
    it.compare("shared-focal", "sharedFocal", PoseInputs.sixPairs(), PoseBenchmark::sharedFocal);
    it.compare(
        "generalised-pose", "generalisedPose", PoseInputs.rigs(), PoseBenchmark::generalisedPose);
    System.out.printf("BoofCV, five-point: %.3g us%n", micros("boofCv") / PoseInputs.SAMPLES);
  }

  private void compare(
      String task, String method, double[][] rows, ToIntFunction<PoseBenchmark> pass) {
    boolean batches = rows.length != PoseInputs.RIGS;
    double[] first = runPoseLib(task, rows);
    double[] times =
        Jmh.inTurns(
            () -> micros(method) / rows.length,
            () -> batches ? micros(method + "Batched") / rows.length : Double.POSITIVE_INFINITY,
            () -> runPoseLib(task, rows)[0]);
    double single = times[0];
    double batched = batches ? times[1] : single;
    double theirs = Math.min(first[0], times[2]);
    table.add(
        task,
        pass.applyAsInt(ours),
        first[1],
        theirs,
        single,
        single / theirs,
        batched,
        batched / theirs);
  }

  private double[] runPoseLib(String task, double[][] rows) {
    String numbers =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .mapToObj(Double::toString)
            .collect(joining(" "));
    String input = task + " " + rows.length + " " + rows[0].length + "\n" + numbers + "\n";
    return Instance.numbers(
        Program.run(List.of(poseLib), input, Duration.ofMinutes(5)).orElseThrow());
  }

  private static double micros(String method) {
    return 1e6 * Jmh.seconds(PoseBenchmark.class, method, Map.of(), List.of("-Xmx512m"));
  }
}
