package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Lagrange's equations for the critical points of a function on a stratum. They hold at all of
 * those where the stratum is smooth, and elsewhere only at critical points on its singular strata.
 */
final class CriticalPoints {
  /** Beyond this, exact solving takes many minutes. */
  private static final int MOST_SOLUTIONS = 2000;

  private static final int MOST_ATTEMPTS = 8;

  private final IdealArithmetic algebra;

  /** The helpers, and then the variables. */
  private final PolynomialRing ring;

  private final List<String> helpers;
  private final List<Polynomial> equations = new ArrayList<>();

  /** The function was not general enough to have finitely many critical points. */
  static final class Degenerate extends RuntimeException {
    private static final long serialVersionUID = 1;

    Degenerate() {
      super(null, null, false, false);
    }
  }

  /**
   * Runs a search with one set of arbitrary choices after another, until they are general enough.
   */
  static <T> T generically(IntFunction<T> search) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      try {
        return search.apply(attempt);
      } catch (Degenerate special) {
        Watchdog.poll();
      }
    }
    throw new LimitExceededException(
        MOST_ATTEMPTS
            + " choices of a distance all had infinitely many critical points on the set");
  }

  /** Small numbers keep the exact solutions short, and later attempts have a wider choice. */
  static List<Rational> arbitrary(int count, int attempt) {
    int range = 24 << (2 * attempt);
    return new Random(count + 31L * attempt)
        .ints(-range, range)
        .filter(it -> it % 8 != 0)
        .limit(count)
        .mapToObj(it -> Rational.of(it, 8L << (2 * attempt)))
        .toList();
  }

  /** With a multiplier for each equation of the stratum, and so many further helpers. */
  CriticalPoints(IdealArithmetic algebra, Stratum stratum, int further) {
    this.algebra = algebra;
    List<String> variables = algebra.ring().variables();
    helpers = AuxiliaryRing.freshNames(variables, further + stratum.equations.size());
    ring = AuxiliaryRing.grevlex(AuxiliaryRing.concat(helpers, variables), Field.QQ);
    equations.addAll(AuxiliaryRing.convert(ring, stratum.equations));
  }

  /**
   * For a product of barriers over a power of 1 plus the squared distance from a centre. That tends
   * to zero far out, so it has a greatest size on each closed piece between the barriers' zeros
   * (Hong, Rohal, Safey El Din and Schost 2020). Without barriers this is the distance.
   */
  static CriticalPoints ofBarriers(
      IdealArithmetic algebra,
      Stratum stratum,
      List<Polynomial> barriers,
      List<String> moving,
      int attempt) {
    CriticalPoints system = new CriticalPoints(algebra, stratum, barriers.size());
    PolynomialRing ring = system.ring;
    Iterator<Rational> centre = arbitrary(moving.size(), attempt).iterator();
    List<Polynomial> offsets =
        moving.stream().map(x -> ring.variable(x).subtract(ring.constant(centre.next()))).toList();
    Polynomial weight = offsets.stream().map(it -> it.pow(2)).reduce(ring.one(), Polynomial::add);
    List<Polynomial> gradient = new ArrayList<>(offsets);
    // The power is that of the whole set, so that all strata see one function.
    long power = 1 + barriers.stream().mapToLong(it -> it.degree()).sum();
    for (int i = 0; i < barriers.size(); i++) {
      Polynomial barrier = ring.convert(barriers.get(i));
      Polynomial share = system.helper(i);
      system.require(share.multiply(barrier).multiply(power).subtract(weight));
      for (int j = 0; j < moving.size(); j++) {
        gradient.set(
            j, gradient.get(j).subtract(share.multiply(barrier.derivative(moving.get(j)))));
      }
    }
    return system.withGradient(stratum, moving, gradient);
  }

  /** One of the further ones. */
  Polynomial helper(int index) {
    return ring.variable(index);
  }

  PolynomialRing ring() {
    return ring;
  }

  void require(Polynomial zero) {
    equations.add(ring.convert(zero));
  }

  /** Adds that the gradient, by the variables that move, is normal to the stratum. */
  CriticalPoints withGradient(Stratum stratum, List<String> moving, List<Polynomial> gradient) {
    int first = helpers.size() - stratum.equations.size();
    for (int j = 0; j < moving.size(); j++) {
      Polynomial rest = ring.convert(gradient.get(j));
      for (int i = 0; i < stratum.equations.size(); i++) {
        rest =
            rest.subtract(
                helper(first + i)
                    .multiply(ring.convert(stratum.equations.get(i).derivative(moving.get(j)))));
      }
      require(rest);
    }
    return this;
  }

  /** The equations without the helpers. */
  List<Polynomial> projection() {
    return algebra.eliminate(equations, helpers).polynomials();
  }

  /** The real points, at which the first so many helpers have values too. */
  List<AlgebraicPoint> points(int kept) {
    PolynomialRing modular = AuxiliaryRing.grevlex(ring.variables(), AuxiliaryRing.SAMPLING_FIELD);
    GroebnerBasis image = new Computation(GroebnerOptions.defaults()).basis(modular, equations);
    if (image.degree() > MOST_SOLUTIONS) {
      throw new LimitExceededException(
          "the search for real points needs a system with "
              + image.degree()
              + " complex solutions, and the limit is "
              + MOST_SOLUTIONS);
    }
    Computation computation = algebra.computation();
    GroebnerBasis basis;
    if (image.hasFinitelyManySolutions()) {
      basis = computation.basis(ring, equations);
    } else {
      // The multipliers are not unique where the equations are dependent.
      List<String> dropped = helpers.subList(kept, helpers.size());
      PolynomialRing rest =
          AuxiliaryRing.grevlex(AuxiliaryRing.without(ring.variables(), dropped), Field.QQ);
      basis = new IdealArithmetic(rest, computation).eliminate(equations, dropped);
    }
    if (!basis.hasFinitelyManySolutions()) {
      throw new Degenerate();
    }
    return Locus.points(basis, algebra.ring(), computation);
  }
}
