package dev.staircase.solver.model;

import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.precise.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clusters of roots that are one simple solution of the model, as at the kink of {@code
 * x*abs(x) + x}. Newton's method on the model then comes straight back from all sides, and the
 * Jacobian keeps its orientation. The tip of a cone can seem so too, with two solutions beside it
 * or none, so the exact solutions in each cluster are counted.
 */
final class Clusters {
  /** Of a point's size. It holds the cluster that rounding makes of a double root. */
  private static final double WIDEST = 1e-5;

  /** Likewise. Below it, and at the origin below the next, the steps are mere noise. */
  private static final double NARROWEST = 1e-10;

  private static final double NARROWEST_AT_ORIGIN = 1e-30;

  /** A few steps come back to this part of the way. */
  private static final double RETURN = 1e-3;

  /** The first way is at least so many blurs, so that its return stands out from rounding. */
  private static final double BEYOND_BLUR = 30;

  private static final int STEPS = 3;
  private static final int SIDES = 4;

  /** Exact solutions that agree in this many digits are one. */
  private static final MathContext SAME = new MathContext(25);

  private static final class Cluster {
    final double[] centre;
    final Set<List<BigDecimal>> solutions = new HashSet<>();

    Cluster(double[] centre) {
      this.centre = centre;
    }
  }

  private final CandidateSolution candidate;
  private final int declared;
  private final List<Cluster> clusters = new ArrayList<>();

  Clusters(CandidateSolution candidate) {
    this.candidate = candidate;
    declared = candidate.declared;
  }

  void clear() {
    clusters.clear();
  }

  /**
   * Moves the candidate to the simple solution that its cluster is. Returns how closely that is
   * known, or 0 if it is none.
   *
   * @param blur how far the roots of the cluster may be from the candidate
   * @param exact the candidate's own point, if the model holds there to all digits
   */
  double isolate(double blur, Decimal @Nullable [] exact) {
    double[] start = candidate.point.clone();
    if (!candidate.polish(true) || (candidate.hasStrayed() && !candidate.isNear(start, blur))) {
      return 0;
    }
    double reach = candidate.reach();
    double least = Math.max(blur, reach == 0 ? NARROWEST_AT_ORIGIN : NARROWEST * reach);
    double way = Math.max(WIDEST * (reach == 0 ? 1 : reach), BEYOND_BLUR * blur);
    while (!attracts(way)) {
      way *= RETURN;
      if (way < least) {
        return 0;
      }
    }
    note(candidate.point, way, exact);
    return RETURN * way;
  }

  private boolean attracts(double way) {
    double[] point = candidate.point;
    double[] centre = point.clone();
    double[] first = null;
    boolean attracts = true;
    for (int side = 0; side < SIDES && attracts; side++) {
      for (int j = 0; j < point.length; j++) {
        point[j] = centre[j] + (1 - 2 * (side % 2)) * way * ParameterErrors.direction(side / 2, j);
      }
      candidate.evaluate();
      // So large an error drowns the values of the equations, which change sign with the side.
      double[] response = candidate.error(0x1p40, 0).clone();
      first = first == null ? response : first;
      double alignment = 0;
      for (int j = 0; j < point.length; j++) {
        alignment += first[j] * response[j];
      }
      for (int step = 0;
          step < STEPS && candidate.evaluate() > CandidateSolution.POLISHED;
          step++) {
        candidate.step();
      }
      attracts = alignment > 0 && candidate.isNear(centre, RETURN * way);
    }
    candidate.moveTo(centre);
    return attracts;
  }

  private void note(double[] centre, double radius, Decimal @Nullable [] exact) {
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
