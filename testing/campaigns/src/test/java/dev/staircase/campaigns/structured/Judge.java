package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.oracle.Oracle;
import dev.staircase.campaigns.oracle.Oracle.Standing;
import dev.staircase.campaigns.oracle.Real;
import dev.staircase.campaigns.structured.Truth.Known;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Holds an answer against the {@link Truth}. {@code INVALID_INPUT} says that there is no solution,
 * and so is judged as {@code SOLVED}. A root that is complex, or outside a closed edge, only by the
 * rounding of the parameters may be returned or not.
 */
final class Judge {
  enum Fault {
    /** {@code SOLVED}, and a solution is not there. */
    MISSING,
    /** {@code SOLVED}, and a solution within rounding of a pole or an open edge is not there. */
    MISSING_BY_OPEN_EDGE,
    /** {@code SOLVED}, and the solutions fill a curve. */
    CURVE,
    /** {@code SOLVED}, and a point stands for no solution, though its residual is small. */
    INVENTED,
    /** {@code SOLVED}, and a point stands for a root that is on or just past an open edge. */
    EXCLUDED,
    /** A solution comes twice under {@code SOLVED}, or a regular one under any status. */
    TWICE,
    /** Under any status, a point fails the model by more than rounding. */
    FALSE,
    /** Under any status, a regular solution is not there. */
    LOST,
    /** Under any status, a solution that is exactly a double root is not there. */
    LOST_DOUBLE,
    /** Under any status, a solution exactly on a closed edge is not there. */
    LOST_ON_EDGE,
    /** A batch gives another answer than a single call. */
    BATCH,
    /** The call ends in an exception. */
    THROWS
  }

  /** What a solver may put down to rounding. */
  private static final double ROUNDING = 1e-13;

  private final Truth truth;
  private final Instance instance;
  private final Oracle oracle;

  Judge(Truth truth) {
    this.truth = truth;
    instance = truth.instance;
    oracle = instance.subject.oracle;
  }

  Set<Fault> faultsOf(Answer answer) {
    Set<Fault> faults = EnumSet.noneOf(Fault.class);
    if (!answer.roots().stream().allMatch(this::isInRange)) {
      return EnumSet.of(Fault.FALSE);
    }
    boolean solved = answer.status() != SolverStatus.DEGENERATE;
    if (solved && truth.roots.curve()) {
      faults.add(Fault.CURVE);
    }
    List<List<Real>> points = new ArrayList<>();
    answer.roots().forEach(it -> points.add(it.stream().map(Real::of).toList()));
    List<List<Real>> returned = List.copyOf(points);
    for (Known absent : pairOff(truth.solutions(), points)) {
      // Under DEGENERATE, one point may stand for a cluster of roots.
      boolean owed =
          absent.isClear()
              && truth.roots.complete()
              && (absent.isRegular() || returned.stream().noneMatch(it -> standsFor(it, absent)));
      if (owed && absent.root().standing().onEdge()) {
        faults.add(Fault.LOST_ON_EDGE);
      } else if (absent.isRegular()) {
        faults.add(Fault.LOST);
      } else if (owed && truth.isDouble(absent)) {
        faults.add(Fault.LOST_DOUBLE);
      } else if (solved) {
        faults.add(absent.isClear() ? Fault.MISSING : Fault.MISSING_BY_OPEN_EDGE);
      }
    }
    pairOff(truth.known.stream().filter(this::isOutsideByRounding).toList(), points);
    for (int i = 0; i < points.size(); i++) {
      judgeSurplus(points.get(i), points.subList(0, i), solved, faults);
    }
    return faults;
  }

  private boolean isInRange(List<Double> point) {
    return IntStream.range(0, point.size())
        .allMatch(
            j -> {
              double half = instance.subject.halfPeriods.get(j);
              double x = point.get(j);
              // Math.PI is below π, so its negative is inside (−π, π].
              return half == 0 ? Double.isFinite(x) : Math.abs(x) <= half && x != -180;
            });
  }

  /** Takes out the point of each root, the closest pairs first. Returns the roots without one. */
  private List<Known> pairOff(List<Known> roots, List<List<Real>> points) {
    record Pair(Known root, List<Real> point, double distance) {}
    List<Pair> pairs = new ArrayList<>();
    for (Known root : roots) {
      List<Real> x = root.root().point();
      points.stream()
          .filter(it -> standsFor(it, root))
          .forEach(
              it -> pairs.add(new Pair(root, it, instance.distance(x, it, instance.sizes(x)))));
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    List<Known> unpaired = new ArrayList<>(roots);
    for (Pair pair : pairs) {
      if (unpaired.contains(pair.root) && points.remove(pair.point)) {
        unpaired.remove(pair.root);
      }
    }
    return unpaired;
  }

  private boolean standsFor(List<Real> point, Known root) {
    return instance.distance(root.root().point(), point, root.tolerance()) <= 1;
  }

  /** An angle that is cut off at −π is past a closed edge too. */
  private boolean isOutsideByRounding(Known it) {
    if (it.isSolution()) {
      return false;
    }
    List<Real> x = new ArrayList<>(it.root().point());
    for (int j = 0; j < x.size(); j++) {
      double half = instance.subject.halfPeriods.get(j);
      if (half > 0 && x.get(j).toDouble() < -half * (1 - ROUNDING)) {
        x.set(j, instance.around(x.get(j), j));
      }
    }
    List<Real> around =
        Instance.blurred(Instance.blurred(x, 16, it.rounding()), ROUNDING, instance.sizes(x));
    return !breaksOpenCondition(x)
        && oracle
            .conditions(instance.parametersWithin(ROUNDING), around)
            .filter(Standing::closed)
            .isPresent();
  }

  private boolean breaksOpenCondition(List<Real> point) {
    return oracle
        .conditions(instance.parametersWithin(0), point)
        .filter(it -> !it.open())
        .isPresent();
  }

  /** A point that no solution has claimed. */
  private void judgeSurplus(
      List<Real> point, List<List<Real>> earlier, boolean solved, Set<Fault> faults) {
    List<Known> near = truth.known.stream().filter(it -> standsFor(point, it)).toList();
    boolean claimsAll = solved && truth.roots.complete();
    if (near.stream().anyMatch(it -> it.isSolution() && it.isRegular())) {
      faults.add(Fault.TWICE);
    } else if (!holdsWithinRounding(point)) {
      faults.add(Fault.FALSE);
    } else if (!claimsAll) {
      return;
    } else if (near.stream().anyMatch(Known::isSolution)
        || earlier.stream().anyMatch(it -> isClose(point, it, 1e-6))) {
      faults.add(Fault.TWICE);
    } else if (near.stream().anyMatch(it -> !it.root().standing().open())) {
      faults.add(Fault.EXCLUDED);
    } else if (truth
        .bothWays(ROUNDING, 4)
        .flatMap(it -> it.list().stream())
        .noneMatch(it -> isClose(point, it.point(), 1e-3))) {
      faults.add(Fault.INVENTED);
    }
  }

  private boolean isClose(List<Real> a, List<Real> b, double fraction) {
    return instance.distance(a, b, instance.scales(a)) <= fraction;
  }

  /** The smaller radii are for a point beside a pole, where a larger ball holds the pole. */
  private boolean holdsWithinRounding(List<Real> point) {
    return !breaksOpenCondition(point)
        && DoubleStream.of(1e-11, 1e-13, 1e-15, 0x1p-53)
            .anyMatch(
                radius ->
                    holdsWithin(point, radius, instance.scales(point))
                        || holdsWithin(point, radius, instance.sizes(point)));
  }

  /**
   * A condition that has no value for some parameters nearby is judged at those that were given.
   */
  private boolean holdsWithin(List<Real> point, double radius, double[] widths) {
    List<Real> near = Instance.blurred(point, radius, widths);
    List<Real> parameters = instance.parametersWithin(radius);
    return oracle.isRoot(parameters, near)
        && oracle
            .conditions(parameters, near)
            .or(() -> oracle.conditions(instance.parametersWithin(0), near))
            .filter(Standing::closed)
            .isPresent();
  }
}
