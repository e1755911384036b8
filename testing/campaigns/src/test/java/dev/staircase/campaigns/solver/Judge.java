package dev.staircase.campaigns.solver;

import dev.staircase.GroebnerBasis;
import dev.staircase.RealPoint;
import dev.staircase.campaigns.Answer;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Compares the answer to one instance with its exact real roots. */
final class Judge {
  enum Fault {
    /** The answer is {@code SOLVED}, and lacks a real root or stands for infinitely many. */
    MISSING,
    /** A point is no root, or a root comes twice. */
    FALSE,
    /** A simple root that the parameters fix well is not there, whatever the status. */
    LOST
  }

  /** A root is well fixed if moving the parameters by this fraction moves it by {@link #FIXED}. */
  private static final double NUDGE = 1e-12;

  private static final double FIXED = 1e-7;
  private static final double FOUND = 1e-6;

  /** A root that its parameters fix badly is still this close. */
  private static final double NEAR = 1e-2;

  private final Family family;
  private final double[] parameters;
  private final GroebnerBasis exact;

  Judge(Family family, double[] parameters) {
    this.family = family;
    this.parameters = parameters;
    exact = family.exactly(parameters);
  }

  /** Whether the instance has as many distinct roots as a generic one. */
  boolean isRegular() {
    return exact.hasFinitelyManySolutions()
        && exact.complexSolutions().points().size() == family.solver().maxSolutions();
  }

  Set<Fault> faultsOf(Answer answer) {
    Set<Fault> faults = EnumSet.noneOf(Fault.class);
    boolean solved = answer.status() == SolverStatus.SOLVED;
    if (!answer.roots().stream().allMatch(this::satisfiesEquations)) {
      faults.add(Fault.FALSE);
    }
    if (!exact.hasFinitelyManySolutions()) {
      return solved ? EnumSet.of(Fault.MISSING) : faults;
    }
    List<RealPoint> points = exact.realSolutions().points();
    List<double[]> roots = points.stream().map(RealPoint::toDoubles).toList();
    int matched = countMatches(answer.roots(), roots);
    if (solved && matched < answer.roots().size()) {
      faults.add(Fault.FALSE);
    }
    if (solved && matched < roots.size()) {
      faults.add(Fault.MISSING);
    }
    for (int r = 0; r < roots.size(); r++) {
      double[] root = roots.get(r);
      long found = answer.roots().stream().filter(it -> Answer.distance(it, root) < FOUND).count();
      boolean alone =
          roots.stream().filter(it -> Answer.distance(boxed(it), root) < NEAR).count() == 1;
      if (found > 1 && alone) {
        faults.add(Fault.FALSE);
      } else if (found == 0 && points.get(r).multiplicity() == 1 && isWellFixed(root)) {
        faults.add(Fault.LOST);
      }
    }
    return faults;
  }

  private boolean satisfiesEquations(List<Double> root) {
    double[] point = root.stream().mapToDouble(x -> x).toArray();
    return family.solver().residual(parameters, point) <= RealSolver.TOLERANCE;
  }

  /** Pairs roots off, the closest first. */
  private static int countMatches(List<List<Double>> found, List<double[]> exactRoots) {
    record Pair(int found, int exact, double distance) {}
    List<Pair> pairs = new ArrayList<>();
    for (int f = 0; f < found.size(); f++) {
      for (int e = 0; e < exactRoots.size(); e++) {
        if (Answer.roughDistance(found.get(f), exactRoots.get(e)) < NEAR) {
          pairs.add(new Pair(f, e, Answer.distance(found.get(f), exactRoots.get(e))));
        }
      }
    }
    int matches = 0;
    for (; !pairs.isEmpty(); matches++) {
      Pair best = Collections.min(pairs, Comparator.comparingDouble(Pair::distance));
      pairs.removeIf(pair -> pair.found == best.found || pair.exact == best.exact);
    }
    return matches;
  }

  private static List<Double> boxed(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }

  private boolean isWellFixed(double[] root) {
    Random random = new Random(1);
    for (int trial = 0; trial < 3; trial++) {
      GroebnerBasis moved =
          family.exactly(
              Arrays.stream(parameters)
                  .map(p -> p * (1 + NUDGE * random.nextGaussian()))
                  .toArray());
      if (!moved.hasFinitelyManySolutions()
          || moved.realSolutions().points().stream()
                  .map(point -> boxed(point.toDoubles()))
                  .filter(point -> Answer.distance(point, root) < FIXED)
                  .count()
              != 1) {
        return false;
      }
    }
    return true;
  }
}
