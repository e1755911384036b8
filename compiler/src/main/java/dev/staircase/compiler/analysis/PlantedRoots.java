package dev.staircase.compiler.analysis;

import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Makes instances with a known real root, knowing nothing of the application: random parameters and
 * a random point are moved together until the equations hold.
 */
final class PlantedRoots {
  private static final int ATTEMPTS_PER_INSTANCE = 3;

  private final List<Node> inputs = new ArrayList<>();
  private final int unknowns;
  private final Projection projection;

  PlantedRoots(Equations system) {
    inputs.addAll(system.parameters());
    inputs.addAll(system.unknowns());
    unknowns = system.unknowns().size();
    projection =
        new Projection(
            system.graph(),
            inputs,
            system.values(),
            new ErrorBounds(system.graph(), system.graph()::abs));
  }

  /**
   * Parameters followed by a root; fewer than asked for if real roots are rare.
   *
   * @param spread the standard deviation, in bits, of the size of each starting value
   */
  List<double[]> plant(int count, double spread, Random random) {
    List<double[]> planted = new ArrayList<>();
    for (int i = 0; i < ATTEMPTS_PER_INSTANCE * count && planted.size() < count; i++) {
      double[] values = new double[inputs.size()];
      Arrays.setAll(
          values, j -> random.nextGaussian() * StrictMath.pow(2, spread * random.nextGaussian()));
      // The steps may end where a factor of several equations vanishes, on a curve of roots.
      if (projection.project(values, j -> 1, unknowns, 1e-15)
          && projection.fixes(values, unknowns)) {
        planted.add(values);
      }
    }
    return planted;
  }
}
