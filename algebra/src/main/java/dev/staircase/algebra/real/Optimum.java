package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The best value of a polynomial on a set. If it is attained, that is at a critical point on a
 * stratum, and the polynomial is constant on each connected piece of those.
 */
public final class Optimum {
  private final RealSet set;

  /** Least where the objective is best. */
  private final Polynomial cost;

  private final Polynomial objective;

  /** The best critical points, each with the set of such points that it was found in. */
  private final SortedMap<AlgebraicPoint, List<RealSet>> best = new TreeMap<>();

  Optimum(RealSet set, Polynomial objective, boolean maximizes) {
    this.set = set;
    this.objective = objective;
    cost = maximizes ? objective.negate() : objective;
    for (Stratum stratum : set.strata().all()) {
      RealSet critical = set.derive(set.ring(), criticalOn(stratum), set.conditions());
      for (AlgebraicPoint point : critical.samplePoints()) {
        int order = best.isEmpty() ? 0 : point.compare(cost, best.firstKey());
        if (order < 0) {
          best.clear();
        }
        if (order <= 0) {
          best.computeIfAbsent(point, it -> new ArrayList<>()).add(critical);
        }
      }
    }
  }

  private List<Polynomial> criticalOn(Stratum stratum) {
    List<String> variables = set.ring().variables();
    return stratum.dimension == 0
        ? stratum.equations
        : new CriticalPoints(set.strata().algebra, stratum, 0)
            .withGradient(stratum, variables, variables.stream().map(cost::derivative).toList())
            .projection();
  }

  /**
   * The best of the values at critical points, or empty if there is none. See {@link #isAttained}.
   */
  public Optional<RealNumber> value() {
    return best.keySet().stream()
        .findFirst()
        .map(it -> set.options().run(() -> it.valueOf(objective)));
  }

  /** A point of each connected piece of the critical points that have this value. */
  public List<AlgebraicPoint> points() {
    return List.copyOf(best.keySet());
  }

  /** Whether these are all the critical points with that value. */
  public boolean isFinite() {
    return set.options()
        .run(
            () ->
                best.entrySet().stream()
                    .allMatch(
                        it ->
                            it.getValue().stream()
                                .allMatch(critical -> critical.isIsolated(it.getKey()))));
  }

  /**
   * Whether the set has no better point. If it has, or if there is no {@link #value}, no point is
   * best. This takes a search of its own.
   */
  public boolean isAttained() {
    return !best.isEmpty() && set.options().run(() -> better().isEmpty());
  }

  /** An irrational value is a further variable, which an interval tells from its conjugates. */
  private RealSet better() {
    RealNumber least = best.firstKey().valueOf(cost);
    List<Polynomial> equations = new ArrayList<>(set.equations());
    List<Condition> conditions = new ArrayList<>(set.conditions());
    Optional<Rational> rational = least.toRational();
    if (rational.isPresent()) {
      conditions.add(
          new Condition(
              set.ring().constant(rational.get()).subtract(cost), Condition.Sign.POSITIVE));
      return set.derive(set.ring(), equations, conditions);
    }
    List<String> variables = set.ring().variables();
    PolynomialRing ring =
        AuxiliaryRing.grevlex(
            AuxiliaryRing.concat(variables, AuxiliaryRing.freshNames(variables, 1)), Field.QQ);
    Polynomial level = ring.variable(variables.size());
    List<RealNumber> conjugates =
        RealNumber.rootsOf(least.minimalPolynomial(), set.strata().algebra.computation());
    equations.add(least.minimalPolynomial().compose(ring, List.of(level)));
    conditions.add(new Condition(level.subtract(ring.convert(cost)), Condition.Sign.POSITIVE));
    // A point below a lesser conjugate is a better one too.
    if (least.place() + 1 < conjugates.size()) {
      conditions.add(
          new Condition(
              ring.constant(RealNumber.between(least, conjugates.get(least.place() + 1)))
                  .subtract(level),
              Condition.Sign.NOT_NEGATIVE));
    }
    return set.derive(ring, equations, conditions);
  }
}
