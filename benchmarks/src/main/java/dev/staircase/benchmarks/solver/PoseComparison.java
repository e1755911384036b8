package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.testing.Program;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Times camera poses beside BoofCV, and beside PoseLib if {@code -Dposelib} is the path of its
 * {@code solver_benchmark}. PoseLib runs after each of our measurements, and its best time counts.
 */
public final class PoseComparison {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\s*(Rel5pt\\w*|SharedFocalRel6pt)\\s.*\\s([\\d.]+) us$");
  private static final List<String> PLAIN = List.of("-Xmx512m");
  private static final List<String> VECTORS = List.of("-Xmx512m", Jmh.VECTOR_API);

  private final Map<String, Double> poseLib = new HashMap<>();

  private PoseComparison() {}

  public static void main(String[] arguments) {
    new PoseComparison().print();
  }

  private void print() {
    double essentials = micros("essentials", PLAIN);
    double batched = micros("batchedEssentials", VECTORS);
    double batchedPlainly = micros("batchedEssentials", PLAIN);
    double poses = micros("poses", PLAIN);
    double sharedFocal = micros("sharedFocalPoses", PLAIN);
    double boofCv = micros("boofCv", PLAIN);
    Table table =
        new Table(List.of("From point pairs to", "Staircase, us", "Peer, us", "Speed ratio"));
    table.add("essential matrices, beside BoofCV", essentials, boofCv, boofCv / essentials);
    compare(table, "essential matrices", essentials, "Rel5ptEssential");
    compare(table, "essential matrices, batched", batched, "Rel5ptEssential");
    compare(table, "the same without the Vector API", batchedPlainly, "Rel5ptEssential");
    compare(table, "poses", poses, "Rel5pt");
    compare(table, "poses and a focal length", sharedFocal, "SharedFocalRel6pt");
  }

  private void compare(Table table, String task, double ours, String row) {
    Double theirs = poseLib.get(row);
    if (theirs == null) {
      System.out.printf("| %s | %.3g | no row %s from PoseLib | |%n", task, ours, row);
    } else {
      table.add(task + ", beside PoseLib", ours, theirs, theirs / ours);
    }
  }

  private double micros(String method, List<String> jvmOptions) {
    double micros = 1e6 * Jmh.seconds(PoseBenchmark.class, method, Map.of(), jvmOptions);
    String binary = System.getProperty("poselib");
    if (binary != null) {
      String output = Program.run(List.of(binary), "", Duration.ofMinutes(10)).orElseThrow();
      ROW.matcher(output)
          .results()
          .forEach(row -> poseLib.merge(row.group(1), Double.valueOf(row.group(2)), Math::min));
    }
    return micros;
  }
}
