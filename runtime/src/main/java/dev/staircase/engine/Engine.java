package dev.staircase.engine;

import dev.staircase.groebner.Buchberger;
import dev.staircase.groebner.BuchbergerCriterion;
import dev.staircase.groebner.F5;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.List;

/** Reduced bases in the ring's own order, by each algorithm. */
public final class Engine {
  private Engine() {}

  public static ReducedBasis automatic(Ring ring, List<Terms> generators, Settings settings) {
    return buchberger(ring, generators, settings);
  }

  public static ReducedBasis f4(Ring ring, List<Terms> generators, Settings settings) {
    return buchberger(ring, generators, settings);
  }

  public static ReducedBasis buchberger(Ring ring, List<Terms> generators, Settings settings) {
    return new ReducedBasis(
        ring.widening(
            generators,
            (kernel, packed) -> new Buchberger(kernel, packed, settings.reporter()).reducedBasis()),
        true);
  }

  public static ReducedBasis f5(Ring ring, List<Terms> generators, Settings settings) {
    return new ReducedBasis(
        ring.widening(
            generators, (kernel, packed) -> F5.reducedBasis(kernel, packed, settings.reporter())),
        true);
  }

  public static boolean isGroebnerBasis(Ring ring, List<Terms> polynomials) {
    return ring.widening(polynomials, BuchbergerCriterion::holds);
  }

  /** The normal forms of many polynomials modulo a Gröbner basis. */
  public static List<Terms> normalForms(Ring ring, List<Terms> basis, List<Terms> polynomials) {
    return polynomials.stream().map(new Divider(ring, basis)::remainder).toList();
  }
}
