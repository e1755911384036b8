package dev.staircase.algebra.decomposition;

import static dev.staircase.algebra.elimination.IdealArithmetic.containsAll;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the associated primes in layers, after Kawazoe and Noro (2011). If Q is the intersection of
 * the components so far, the minimal primes of I : Q are the next layer, so no component is ever
 * redundant.
 */
public final class PrimaryDecomposition {
  /** A primary ideal and its radical. */
  public record Component(GroebnerBasis primary, GroebnerBasis prime, boolean isEmbedded) {}

  private final IdealArithmetic algebra;
  private final GroebnerBasis ideal;

  private PrimaryDecomposition(IdealArithmetic algebra, GroebnerBasis ideal) {
    this.algebra = algebra;
    this.ideal = ideal;
  }

  /** The generators are any that are known for the ideal. */
  public static List<Component> of(
      IdealArithmetic algebra, GroebnerBasis ideal, List<Polynomial> generators) {
    return new PrimaryDecomposition(algebra, ideal).components(generators);
  }

  private List<Component> components(List<Polynomial> generators) {
    List<GroebnerBasis> primes = MinimalPrimes.of(algebra, ideal, generators);
    List<Component> layer = isolatedComponents(primes, generators);
    List<Component> components = new ArrayList<>(layer);
    // Macaulay: a complete intersection has no embedded prime, and neither has a finite variety.
    if (ideal.dimension() <= MinimalPrimes.leastDimension(ideal, generators)) {
      return components;
    }
    GroebnerBasis covered = intersect(algebra.unit(), layer);
    while (!covered.equals(ideal)) {
      GroebnerBasis missing = algebra.quotient(ideal, covered.polynomials());
      primes = MinimalPrimes.of(algebra, missing, missing.polynomials());
      layer = new ArrayList<>();
      for (GroebnerBasis prime : primes) {
        layer.add(embeddedComponent(prime, localized(prime, primes), covered));
      }
      components.addAll(layer);
      covered = intersect(covered, layer);
    }
    return components;
  }

  private GroebnerBasis intersect(GroebnerBasis start, List<Component> components) {
    return components.stream().map(Component::primary).reduce(start, algebra::intersect);
  }

  private List<Component> isolatedComponents(
      List<GroebnerBasis> primes, List<Polynomial> generators) {
    List<Polynomial> equations = AuxiliaryRing.convert(algebra.ring(), generators);
    // The degree of the ideal is the sum of those of its components of top dimension.
    int excess =
        ideal.degree() - primes.stream().filter(this::isTop).mapToInt(GroebnerBasis::degree).sum();
    List<Component> components = new ArrayList<>();
    for (GroebnerBasis prime : primes) {
      GroebnerBasis primary;
      if ((isTop(prime) && excess == 0) || JacobianCriterion.provesReduced(equations, prime)) {
        primary = prime;
      } else if (ideal.dimension() == 0 && !prime.equals(primes.get(primes.size() - 1))) {
        primary = multiplePoint(prime, prime.degree() + excess);
      } else {
        primary = localized(prime, primes);
      }
      excess -= isTop(prime) ? primary.degree() - prime.degree() : 0;
      components.add(new Component(primary, prime, false));
    }
    return components;
  }

  /** I + P^[m] grows with m until it is the component, which has at most the given degree. */
  private GroebnerBasis multiplePoint(GroebnerBasis prime, int maxDegree) {
    GroebnerBasis primary = prime;
    List<Polynomial> powers = prime.polynomials();
    int previous = 0;
    while (primary.degree() > previous && primary.degree() < maxDegree) {
      previous = primary.degree();
      powers = powers.stream().map(f -> ideal.normalForm(f.pow(2))).toList();
      primary = algebra.sum(ideal, powers);
    }
    return primary;
  }

  private boolean isTop(GroebnerBasis prime) {
    return prime.dimension() == ideal.dimension();
  }

  /** The ideal without its components at the layer's other primes, or strictly inside this one. */
  private GroebnerBasis localized(GroebnerBasis prime, List<GroebnerBasis> layer) {
    GroebnerBasis separated = ideal;
    for (GroebnerBasis other : layer) {
      if (!other.equals(prime)
          && other.dimension() >= prime.dimension()
          && containsAll(other, separated.polynomials())) {
        separated = algebra.saturate(separated, separator(other, prime));
      }
    }
    return separated.equals(prime) ? prime : contraction(separated, prime);
  }

  private static Polynomial separator(GroebnerBasis inside, GroebnerBasis outside) {
    return inside.polynomials().stream()
        .filter(f -> !outside.contains(f))
        .min(Comparator.comparingLong(f -> f.degree() * f.termCount()))
        .orElseThrow();
  }

  /** The hull of I + P^[m] serves, once m is so large that it meets Q within I, locally at P. */
  private Component embeddedComponent(
      GroebnerBasis prime, GroebnerBasis local, GroebnerBasis covered) {
    List<Polynomial> powers = prime.polynomials();
    for (int m = 2; ; m++) {
      List<Polynomial> next = new ArrayList<>();
      for (int i = 0; i < powers.size(); i++) {
        next.add(local.normalForm(powers.get(i).multiply(prime.polynomials().get(i))));
      }
      powers = next;
      if (m < 4 || Integer.bitCount(m) == 1 || (Integer.bitCount(m) == 2 && m % 3 == 0)) {
        GroebnerBasis primary = contraction(algebra.sum(local, powers), prime);
        if (containsAll(local, algebra.intersect(covered, primary).polynomials())) {
          return new Component(primary, prime, true);
        }
      }
    }
  }

  private GroebnerBasis contraction(GroebnerBasis around, GroebnerBasis prime) {
    return Localization.at(algebra, around, prime).contraction();
  }
}
