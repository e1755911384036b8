package dev.staircase.samples.urdfarm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the joint angles of the arm in {@code bench-arm.urdf}. */
public final class Controller {
  private final BenchArmSolver solver = new BenchArmSolver();

  /** Of all postures that put the tool at the target, the one nearest to the present angles. */
  Optional<double[]> reach(double[][] target, double[] present) {
    return solver.solve(target).stream()
        .map(it -> angles(it, present))
        .min(Comparator.comparingDouble(it -> travel(present, it)));
  }

  /** The two joints without limits take the shorter way round. */
  private static double[] angles(BenchArmSolver.Solution posture, double[] present) {
    return new double[] {
      posture.waist(),
      posture.shoulder(),
      posture.elbow(),
      present[3] + Math.IEEEremainder(posture.twist() - present[3], 2 * Math.PI),
      posture.bend(),
      present[5] + Math.IEEEremainder(posture.spin() - present[5], 2 * Math.PI)
    };
  }

  /** How far the joint that moves most has to go. */
  static double travel(double[] from, double[] to) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> Math.abs(to[i] - from[i]))
        .max()
        .orElse(0);
  }

  /** The pose of a tool that points straight down. */
  static double[][] down(double x, double y, double z) {
    return new double[][] {{1, 0, 0, x}, {0, -1, 0, y}, {0, 0, -1, z}, {0, 0, 0, 1}};
  }

  /** Prints the angles, in degrees, that draw a line above the bench. */
  public static void main(String[] arguments) {
    Controller controller = new Controller();
    double[] angles = new double[6];
    for (int step = -4; step <= 4; step++) {
      angles = controller.reach(down(0.4, 0.05 * step, 0.2), angles).orElseThrow();
      Arrays.stream(angles)
          .forEach(it -> System.out.printf(Locale.ROOT, "%8.1f", Math.toDegrees(it)));
      System.out.println();
    }
  }
}
