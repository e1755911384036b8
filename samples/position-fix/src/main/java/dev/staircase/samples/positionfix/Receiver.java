package dev.staircase.samples.positionfix;

import dev.staircase.PolynomialSystem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A position fix in closed form, with no first guess. Lengths are metres from the Earth's centre.
 */
public final class Receiver {
  private static final double EARTH_RADIUS = 6_371_000;

  @PolynomialSystem(
      variables = {"x", "y", "z", "bias"},
      parameters = {
        "x1", "y1", "z1", "r1", "x2", "y2", "z2", "r2",
        "x3", "y3", "z3", "r3", "x4", "y4", "z4", "r4"
      },
      equations = {
        "(x - x1)^2 + (y - y1)^2 + (z - z1)^2 = (r1 - bias)^2",
        "(x - x2)^2 + (y - y2)^2 + (z - z2)^2 = (r2 - bias)^2",
        "(x - x3)^2 + (y - y3)^2 + (z - z3)^2 = (r3 - bias)^2",
        "(x - x4)^2 + (y - y4)^2 + (z - z4)^2 = (r4 - bias)^2"
      })
  interface Pseudoranges {}

  /** Where a satellite was, and how far away the receiver's clock makes it seem. */
  public record Signal(double x, double y, double z, double pseudorange) {}

  /** A position, and the error of the receiver's clock times the speed of light. */
  public record Fix(double x, double y, double z, double bias) {
    double misfit(Signal signal) {
      return Math.abs(length(x - signal.x, y - signal.y, z - signal.z) + bias - signal.pseudorange);
    }
  }

  private final PseudorangesSolver solver = new PseudorangesSolver();

  /**
   * Solves for the first four signals. Of two solutions, further signals choose the one that fits
   * them, and without any the one nearer to the Earth's surface is taken.
   */
  public Optional<Fix> locate(List<Signal> signals) {
    if (signals.size() < 4) {
      return Optional.empty();
    }
    double[] parameters = new double[solver.parameterCount()];
    for (int i = 0; i < 4; i++) {
      Signal signal = signals.get(i);
      parameters[4 * i] = signal.x;
      parameters[4 * i + 1] = signal.y;
      parameters[4 * i + 2] = signal.z;
      parameters[4 * i + 3] = signal.pseudorange;
    }
    return solver.solve(parameters).stream()
        .map(root -> new Fix(root.x(), root.y(), root.z(), root.bias()))
        // Squaring let in solutions at which a signal arrives before it is sent.
        .filter(fix -> signals.stream().limit(4).allMatch(signal -> signal.pseudorange >= fix.bias))
        .min(Comparator.comparingDouble(fix -> doubt(fix, signals)));
  }

  private static double doubt(Fix fix, List<Signal> signals) {
    return signals.size() > 4
        ? signals.stream().mapToDouble(fix::misfit).sum()
        : Math.abs(length(fix.x, fix.y, fix.z) - EARTH_RADIUS);
  }

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
