package dev.staircase.algebra.proof;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.error.LimitExceededException;
import dev.staircase.extension.FunctionField;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Whether a polynomial vanishes wherever some equations hold and some factors are not zero, by
 * Rabinowitsch's trick.
 */
final class Consequences {
  private static final int MOST_POWER = 256;

  private final PolynomialRing ring;
  private final List<Polynomial> equations;
  private final Computation computation;
  private final Computation guesses;
  private final Field sampling;
  private final Random random = new Random(1);

  Consequences(PolynomialRing ring, List<Polynomial> equations, GroebnerOptions options) {
    this.ring = ring;
    this.equations = equations;
    computation = new Computation(options);
    guesses = new Computation(options.withCertification(false));
    sampling = ring.field().isRational() ? AuxiliaryRing.SAMPLING_FIELD : ring.field();
  }

  /**
   * Whether the equations seem to have no solution at which no factor is zero. Over QQ this is a
   * guess from one prime, on which no proof rests.
   */
  boolean excludes(List<Polynomial> factors) {
    return isEmptyOver(List.of(), factors);
  }

  /** The same for general values of the free variables. */
  boolean isEmptyOver(List<String> free, List<Polynomial> factors) {
    if (!free.isEmpty() && !ring.field().isRational()) {
      return overFunctions(free, factors).isUnitIdeal();
    }
    PolynomialRing fibre = extended(free, factors.size(), sampling);
    List<Polynomial> images =
        ring.variables().stream()
            .map(x -> free.contains(x) ? fibre.constant(random.nextInt()) : fibre.variable(x))
            .toList();
    return guesses
        .basis(fibre, system(fibre, factors, f -> f.compose(fibre, images)))
        .isUnitIdeal();
  }

  /** Polynomials in the free variables of which one is zero at each such solution. */
  List<Polynomial> exceptions(
      List<String> free, List<Polynomial> factors, GroebnerOptions options) {
    return Factoring.distinctFactors(
        AuxiliaryRing.convert(ring, overFunctions(free, factors).conditions(options)));
  }

  /** An identity, and the factors in the free variables that its multiplier has gained. */
  record Factored(Proof.Identity identity, List<Polynomial> factors) {}

  /**
   * As {@link #identity}, for general values of the free variables. The multiplier then has factors
   * in those too.
   */
  Factored identityOver(List<String> free, List<Polynomial> factors, Polynomial claim) {
    PolynomialRing fibre = extended(free, 0, new FunctionField(ring.field(), free));
    Proof.Identity general =
        identity(fibre, AuxiliaryRing.convert(fibre, factors), fibre.convert(claim));
    List<Polynomial> denominators = new ArrayList<>();
    for (Polynomial cofactor : general.cofactors()) {
      for (int term = 0; term < cofactor.termCount(); term++) {
        denominators.add(denominator(cofactor.coefficientOf(term)));
      }
    }
    Polynomial common = fibre.one();
    for (Polynomial next : denominators.stream().distinct().toList()) {
      common = common.multiply(denominator(common.multiply(next.reciprocal())));
    }
    Polynomial scale = common;
    return new Factored(
        new Proof.Identity(
            ring.convert(general.multiplier().multiply(scale)),
            general.power(),
            equations,
            general.cofactors().stream().map(it -> ring.convert(it.multiply(scale))).toList()),
        Factoring.sharedFactors(
            AuxiliaryRing.convert(ring, denominators.stream().distinct().toList())));
  }

  /** Of a constant: what the coefficient 1 beside it is cleared to. */
  private static Polynomial denominator(Polynomial constant) {
    return constant.ring().variable(0).add(constant).clearDenominators().coefficientOf(0);
  }

  private GroebnerBasis overFunctions(List<String> free, List<Polynomial> factors) {
    PolynomialRing fibre = extended(free, factors.size(), new FunctionField(ring.field(), free));
    return computation.basis(fibre, system(fibre, factors, fibre::convert));
  }

  private PolynomialRing extended(List<String> free, int count, Field field) {
    return AuxiliaryRing.grevlex(
        AuxiliaryRing.concat(
            AuxiliaryRing.freshNames(ring.variables(), ring.field(), count + 1),
            AuxiliaryRing.without(ring.variables(), free)),
        field);
  }

  private List<Polynomial> system(
      PolynomialRing fibre, List<Polynomial> factors, UnaryOperator<Polynomial> image) {
    List<Polynomial> system = new ArrayList<>(equations.stream().map(image).toList());
    for (int i = 0; i < factors.size(); i++) {
      system.add(image.apply(factors.get(i)).multiply(fibre.variable(i)).subtract(fibre.one()));
    }
    return system;
  }

  /**
   * Those of the variables that can take general values together, each beside the ones before it.
   */
  List<String> freeAmong(List<String> candidates, List<Polynomial> factors) {
    if (!isEmptyOver(candidates, factors)) {
      return candidates;
    }
    List<String> free = new ArrayList<>();
    for (String x : candidates) {
      if (!isEmptyOver(AuxiliaryRing.concat(free, List.of(x)), factors)) {
        free.add(x);
      }
    }
    return free;
  }

  /**
   * Takes factors of which one is zero at each solution where the claim is not. Each stands in the
   * identity to its least power.
   */
  Proof.Identity identity(List<Polynomial> factors, Polynomial claim) {
    return identity(ring, factors, claim);
  }

  private Proof.Identity identity(
      PolynomialRing space, List<Polynomial> factors, Polynomial claim) {
    GroebnerBasis basis = computation.basis(space, equations);
    List<Polynomial> all = AuxiliaryRing.concat(List.of(claim), factors);
    int[] powers = new int[all.size()];
    for (int power = 1; power == 1 || !isMember(basis, all, powers); power++) {
      if (power > MOST_POWER) {
        throw new LimitExceededException(
            "the proof needs a power above " + MOST_POWER + " of the claim");
      }
      Arrays.fill(powers, power);
    }
    for (int i = 0; i < powers.length; i++) {
      do {
        powers[i]--;
      } while (powers[i] >= (i == 0 ? 1 : 0) && isMember(basis, all, powers));
      powers[i]++;
    }
    Polynomial multiplier =
        IntStream.range(1, powers.length)
            .mapToObj(i -> all.get(i).pow(powers[i]))
            .reduce(space.one(), Polynomial::multiply);
    return new Proof.Identity(
        multiplier,
        powers[0],
        equations,
        basis.certificate(multiplier.multiply(claim.pow(powers[0]))).orElseThrow());
  }

  private static boolean isMember(GroebnerBasis basis, List<Polynomial> factors, int[] powers) {
    Polynomial product = basis.ring().one();
    for (int i = 0; i < powers.length; i++) {
      for (int k = 0; k < powers[i]; k++) {
        product = basis.normalForm(product.multiply(factors.get(i)));
      }
    }
    return product.isZero();
  }
}
