package dev.staircase.campaigns.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The real solutions of a few small polynomials, by resultants and back-substitution. Where nothing
 * fixes a variable, it takes sample values that obey no identity: a solution with one of them lies
 * on a curve, and the list is then not complete.
 */
final class Elimination {
  @SuppressWarnings("ArrayRecordComponent")
  record Point(Real[] values, boolean onCurve) {}

  private static final double[] SAMPLES = {
    0.318309886183, -0.577215664901, 0.915965594177, -0.065988035845,
    0.072973525693, -0.947032829497, 1.618033988749, -2.718281828459,
    4.669201609102
  };

  private static final Comparator<Polynomial> SIMPLEST =
      Comparator.comparingInt(Polynomial::degree)
          .thenComparingInt(p -> p.coefficients().get(p.degree()).variable());

  private final double unit;
  private boolean complete = true;

  /** Samples are drawn near 1, and near the unit. */
  Elimination(double unit) {
    this.unit = unit;
  }

  /** Whether every call so far has listed all solutions. */
  boolean isComplete() {
    return complete;
  }

  void giveUp() {
    complete = false;
  }

  List<Point> solve(List<Term> equations, int variables, boolean onCurve) {
    if (equations.stream().anyMatch(it -> it instanceof Real && !it.isZero())) {
      return List.of();
    } else if (variables == 0) {
      return List.of(new Point(new Real[0], onCurve));
    }
    List<Polynomial> top = holding(variables - 1, equations);
    List<Term> projection = new ArrayList<>();
    equations.stream().filter(it -> it.variable() < variables - 1).forEach(projection::add);
    top.stream().skip(1).map(it -> top.get(0).resultant(it)).forEach(projection::add);
    List<Point> points = new ArrayList<>();
    for (Point below : solve(projection, variables - 1, onCurve)) {
      extend(below, top.stream().map(it -> it.at(below.values)).toList(), points);
    }
    return points;
  }

  private static List<Polynomial> holding(int variable, List<Term> equations) {
    return equations.stream()
        .filter(it -> it.variable() == variable)
        .map(Polynomial.class::cast)
        .sorted(SIMPLEST)
        .toList();
  }

  private void extend(Point below, List<Term> equations, List<Point> points) {
    if (equations.stream().anyMatch(it -> it instanceof Real && !it.isZero())) {
      return;
    }
    int variable = below.values.length;
    List<Polynomial> left = holding(variable, equations);
    complete &= !left.isEmpty();
    List<Real> values =
        left.isEmpty()
            ? samples(below.onCurve)
            : RealRoots.of(left.get(0).coefficients().stream().map(Real.class::cast).toList());
    for (Real value : values) {
      Real[] point = Arrays.copyOf(below.values, variable + 1);
      point[variable] = value;
      if (left.stream().skip(1).allMatch(it -> it.at(point).isZero())) {
        points.add(new Point(point, below.onCurve || left.isEmpty()));
      }
    }
  }

  /** There are few within a curve, since their numbers multiply. */
  private List<Real> samples(boolean onCurve) {
    List<Real> samples = new ArrayList<>();
    for (int i = 0; i < (onCurve ? 2 : SAMPLES.length); i++) {
      Real sample = Real.of(SAMPLES[i]).times(Real.of(onCurve ? 0.8414709848078965 : 1));
      samples.add(sample);
      if (unit < 0.5 || unit > 2) {
        samples.add(sample.times(Real.of(unit)));
      }
    }
    return samples;
  }
}
