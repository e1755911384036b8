package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.size;

import dev.staircase.solver.eliminate.Wide;
import dev.staircase.solver.plan.TemplatePlan;

/**
 * Moves the origin into a cluster of roots. Seen from afar they share their leading digits, and an
 * action matrix loses the rest. Seen from within, they are as far apart as any.
 */
final class Translation {
  /** A coordinate has reached a cluster if its step is this short, for its size. */
  private static final double NEAR = 1e-3;

  /** Towards a cluster each step of Newton's method gains less than a bit. */
  private static final int STEPS = 24;

  /** The new origin, which is real. */
  final double[] origin;

  /** Of the instance that has its origin there. */
  final double[] parameters;

  private final int[][] rates;
  private final ComplexNewton newton;

  /** Each has the parameters, and then 1. */
  private final Wide[] sums;

  private final Wide[] terms;
  private final Wide[] nextTerms;

  Translation(TemplatePlan plan, ComplexNewton newton) {
    this.newton = newton;
    rates = plan.fallbacks().translations;
    origin = new double[plan.variableCount];
    parameters = new double[plan.parameterCount];
    sums = new Wide[parameters.length + 1];
    terms = sums.clone();
    nextTerms = sums.clone();
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new Wide();
      terms[i] = new Wide();
      nextTerms[i] = new Wide();
    }
  }

  /** Follows a point that is on its way into a cluster, or fails if this one is not. */
  boolean moveTowards(double[] point, double[] given) {
    for (int step = 0; step < STEPS; step++) {
      if (rates.length == 0 || !placeOrigin(point)) {
        return false;
      }
      newton.advance(point);
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i].set(i < given.length ? given[i] : 1, 0);
    }
    for (int j = 0; j < origin.length; j++) {
      move(rates[j], origin[j]);
    }
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = sums[i].high;
    }
    return true;
  }

  private boolean placeOrigin(double[] point) {
    newton.linearize(point);
    boolean any = false;
    for (int j = 0; j < origin.length; j++) {
      boolean moves = rates[j].length > 0 && newton.step(j) < NEAR * size(point, j);
      origin[j] = moves ? point[2 * j] : 0;
      any |= moves;
    }
    return any;
  }

  /** Taylor's series, which ends. Its terms cancel, so they are wide. */
  private void move(int[] triples, double way) {
    for (int i = 0; i < sums.length; i++) {
      terms[i].set(sums[i].high, sums[i].low);
    }
    boolean goesOn = way != 0;
    for (int order = 1; goesOn && order <= sums.length; order++) {
      for (int at = 0; at < triples.length; at += 3) {
        Wide term = nextTerms[triples[at]];
        Wide source = terms[triples[at + 2]];
        term.set(-order, 0);
        term.invertNegatively();
        term.multiply(triples[at + 1], 0);
        term.multiply(way, 0);
        term.multiply(source.high, source.low);
      }
      goesOn = false;
      for (int i = 0; i < sums.length; i++) {
        terms[i].set(nextTerms[i].high, nextTerms[i].low);
        nextTerms[i].set(0, 0);
        sums[i].add(terms[i].high, terms[i].low);
        goesOn |= terms[i].high != 0;
      }
    }
  }
}
