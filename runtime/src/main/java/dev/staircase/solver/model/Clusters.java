package dev.staircase.solver.model;

import dev.staircase.solver.precise.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the exact solutions in each cluster of roots that seems to be one simple solution of the
 * model. The tip of a cone can seem so, with two solutions beside it, or none.
 */
final class Clusters {
  /** Exact solutions that agree in this many digits are one. */
  private static final MathContext SAME = new MathContext(25);

  private static final class Cluster {
    final double[] centre;
    final Set<List<BigDecimal>> solutions = new HashSet<>();

    Cluster(double[] centre) {
      this.centre = centre;
    }
  }

  private final int declared;
  private final List<Cluster> clusters = new ArrayList<>();

  Clusters(int declared) {
    this.declared = declared;
  }

  /** Takes the solution that a root led to, and the root's own point if the model holds there. */
  void note(double[] centre, double radius, Decimal @Nullable [] exact) {
    Cluster own = null;
    for (Cluster cluster : clusters) {
      boolean near = true;
      for (int j = 0; j < declared; j++) {
        near &= Math.abs(cluster.centre[j] - centre[j]) <= radius;
      }
      own = near ? cluster : own;
    }
    if (own == null) {
      own = new Cluster(centre.clone());
      clusters.add(own);
    }
    List<BigDecimal> digits = new ArrayList<>();
    for (int j = 0; exact != null && j < declared; j++) {
      digits.add(exact[j].re().round(SAME).stripTrailingZeros());
    }
    if (exact != null) {
      own.solutions.add(digits);
    }
  }

  /** Whether none has two solutions, nor any none if all exact ones must have been seen. */
  boolean areSingle(boolean areAllSeen) {
    boolean single = true;
    for (Cluster cluster : clusters) {
      single &= cluster.solutions.size() == 1 || (cluster.solutions.isEmpty() && !areAllSeen);
    }
    return single;
  }
}
