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
      variables = "vector(3) position, bias",
      parameters = "matrix(4,3) satellite, vector(4) pseudorange",
      equations = "norm(satellite[i] - position) + bias = pseudorange[i] for i in 0..3")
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
    double[][] satellites = new double[4][];
    double[] pseudoranges = new double[4];
    for (int i = 0; i < 4; i++) {
      Signal signal = signals.get(i);
      satellites[i] = new double[] {signal.x, signal.y, signal.z};
      pseudoranges[i] = signal.pseudorange;
    }
    return solver.solve(satellites, pseudoranges).stream()
        .map(it -> new Fix(it.position()[0], it.position()[1], it.position()[2], it.bias()))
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
