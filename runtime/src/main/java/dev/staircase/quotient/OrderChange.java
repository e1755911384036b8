package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.engine.Engine;
import dev.staircase.engine.ProjectiveRing;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.groebner.HilbertGuide;
import dev.staircase.groebner.Interreduction;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;

/** The ways to a basis in an order that is not graded, through one that is. */
public final class OrderChange {
  // Buchberger's work in words, a millisecond or two, that is spent before any detour.
  private static final long MODULAR_EFFORT = 100_000;
  private static final long RATIONAL_EFFORT = 20_000;

  /** Beyond this size FGLM's dense matrices are out of reach. */
  private static final int MAX_FGLM_SIZE = 20_000;

  // How much longer than its rival each stage runs. The graded one is seldom the worse choice.
  private static final int GRADED_RATIO = 40;
  private static final int HILBERT_RATIO = 3;

  private OrderChange() {}

  /** A basis, and the ring in whose order it is one. */
  public record Source(Ring ring, ReducedBasis basis) {}

  /** Whether a basis in this order is better found in another. */
  public static boolean pays(MonomialOrder order) {
    return !order.isGraded() && order.positionVariable() < 0 && order.variableCount() > 1;
  }

  /** The basis in a ring whose order is not graded, and the basis that it came from. */
  record Route(Source source, ReducedBasis basis) {}

  static Route compute(Ring ring, List<Terms> generators, Settings settings) {
    Function<ReducedBasis, Route> straight = basis -> new Route(new Source(ring, basis), basis);
    // A triangular system is nearly a basis already, and may have a huge one in grevlex.
    long effort = ring.field().isFinite() ? MODULAR_EFFORT : RATIONAL_EFFORT;
    Optional<ReducedBasis> direct = Engine.within(effort, ring, generators, settings);
    if (direct.isPresent()) {
      return straight.apply(direct.get());
    }
    Rival rival = new Rival(ring, generators, settings);
    return rival.race(
        () -> {
          Source source = graded(ring, generators, settings, rival);
          return new Route(source, convert(source, rival, ring, settings));
        },
        straight);
  }

  /** The basis in grevlex with the weights of the ring's order. */
  private static Source graded(Ring ring, List<Terms> generators, Settings settings, Rival rival) {
    Ring graded = Bases.withOrder(ring, gradedLike(ring.order()));
    // With infinitely many solutions, most small systems are easiest in the target order.
    boolean infinite = generators.size() < ring.variableCount();
    return new Source(
        graded,
        rival.beside(
            graded, Bases.moved(generators, ring, graded), settings, GRADED_RATIO, infinite));
  }

  private static MonomialOrder gradedLike(MonomialOrder order) {
    return new MonomialOrder(List.of(new Block(Kind.GREVLEX, weights(order))));
  }

  private static List<Integer> weights(MonomialOrder order) {
    return order.blocks().stream().flatMap(block -> block.weights().stream()).collect(toList());
  }

  /** The basis of the same ideal in the order of the target, where these generate it. */
  static ReducedBasis convert(
      Source source, Ring target, List<Terms> generators, Settings settings) {
    return convert(source, new Rival(target, generators, settings), target, settings);
  }

  private static ReducedBasis convert(Source source, Rival rival, Ring target, Settings settings) {
    return rival.race(() -> detour(source, target, settings, rival), Function.identity());
  }

  private static ReducedBasis detour(Source source, Ring target, Settings settings, Rival rival) {
    List<Terms> basis = source.basis().polynomials();
    List<Terms> moved = Bases.moved(basis, source.ring(), target);
    List<int[]> leads = Bases.leads(basis);
    if (Arrays.deepEquals(leads.toArray(), Bases.leads(moved).toArray())) {
      return new ReducedBasis(target.widening(moved, Interreduction::of), source.basis().proven());
    }
    if (suitsFglm(leads, target.variableCount())) {
      FiniteQuotient quotient = new FiniteQuotient(source.ring(), source.basis());
      return quotient.relations(target, quotient.variables(), settings);
    }
    ReducedBasis converted;
    if (!pays(target.order())) {
      converted = Engine.automatic(target, moved, settings);
    } else if (source.ring().order().equals(gradedLike(target.order()))) {
      converted = hilbertDriven(moved, leads, target, settings, rival);
    } else {
      converted = detour(graded(target, moved, settings, rival), target, settings, rival);
    }
    return new ReducedBasis(converted.polynomials(), converted.proven() && source.basis().proven());
  }

  private static boolean suitsFglm(List<int[]> leads, int variableCount) {
    return IndependentSets.areAllEmpty(leads, variableCount)
        && HilbertFunction.of(leads, variableCount)
                .degree()
                .compareTo(BigInteger.valueOf(MAX_FGLM_SIZE))
            <= 0;
  }

  /**
   * Traverso's method. A graded basis, homogenised, generates the homogenised ideal and gives its
   * Hilbert series, which tells a run in the other order when each degree is complete.
   */
  private static ReducedBasis hilbertDriven(
      List<Terms> basis, List<int[]> gradedLeads, Ring target, Settings settings, Rival rival) {
    ProjectiveRing projective = new ProjectiveRing(target);
    Ring cone = projective.ring();
    int[] weights = weights(cone.order()).stream().mapToInt(Integer::intValue).toArray();
    List<int[]> leads =
        gradedLeads.stream().map(lead -> Arrays.copyOf(lead, weights.length)).collect(toList());
    List<Terms> generators = basis.stream().map(projective::homogenize).collect(toList());
    Settings guided = settings.guidedBy(guide(HilbertNumerator.of(leads, weights), weights));
    ReducedBasis homogeneous = rival.beside(cone, generators, guided, HILBERT_RATIO, true);
    List<Terms> affine =
        homogeneous.polynomials().stream().map(projective::dehomogenize).collect(toList());
    return new ReducedBasis(target.widening(affine, Interreduction::of), homogeneous.proven());
  }

  /** Where two series first differ, they differ as their numerators do. */
  private static HilbertGuide guide(NavigableMap<Long, BigInteger> known, int[] weights) {
    return (degree, leads) -> {
      NavigableMap<Long, BigInteger> excess = HilbertNumerator.upTo(degree, leads, weights);
      HilbertNumerator.addMultiple(excess, BigInteger.ONE.negate(), 0, known);
      Map.Entry<Long, BigInteger> first = excess.firstEntry();
      if (first == null || first.getKey() > degree) {
        return 0;
      }
      BigInteger missing = first.getValue();
      return first.getKey() == degree && missing.signum() > 0 && missing.bitLength() < Long.SIZE
          ? missing.longValue()
          : Long.MAX_VALUE;
    };
  }
}
