package dev.staircase.solver.model;

import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.precise.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
    final double radius;

    Cluster(double[] centre, double radius) {
      this.centre = centre;
      this.radius = radius;
    }
  }

  private final CandidateSolution candidate;
  private final int declared;
  private final List<Cluster> clusters = new ArrayList<>();

  private final Set<List<BigDecimal>> solutions = new HashSet<>();

  Clusters(CandidateSolution candidate) {
    this.candidate = candidate;
    declared = candidate.declared;
  }

  void clear() {
    clusters.clear();
    solutions.clear();
  }

  /**
   * Moves the candidate to the simple solution that its cluster is. Returns how closely that is
   * known, or 0 if it is none.
   *
   * @param blur how far the roots of the cluster may be from the candidate
   */
  double isolate(double blur) {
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
    clusters.add(new Cluster(candidate.point.clone(), way));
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

  /** Takes a point at which the model holds to all digits. */
  void noteSolution(Decimal[] point) {
    List<BigDecimal> digits = new ArrayList<>();
    for (int j = 0; j < declared; j++) {
      digits.add(point[j].re().round(SAME).stripTrailingZeros());
    }
    solutions.add(digits);
  }

  private int countSolutions(Cluster cluster) {
    int count = 0;
    for (List<BigDecimal> solution : solutions) {
      boolean near = true;
      for (int j = 0; j < declared; j++) {
        double way = Math.abs(solution.get(j).doubleValue() - cluster.centre[j]);
        near &= Math.min(way, Math.abs(way - candidate.turns.wraps[j])) <= cluster.radius;
      }
      count += near ? 1 : 0;
    }
    return count;
  }

  /** Whether none has two solutions, nor any none if all exact ones must have been seen. */
  boolean areSingle(boolean areAllSeen) {
    boolean single = true;
    for (Cluster cluster : clusters) {
      int count = countSolutions(cluster);
      single &= count == 1 || (count == 0 && !areAllSeen);
    }
    return single;
  }
}
