package dev.staircase.algebra.decomposition;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.DegreeSieve;
import dev.staircase.algebra.factor.Factor;
import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The maximal ideals over a localisation. An element with a reducible minimal polynomial splits it,
 * and one whose minimal polynomial is irreducible of full degree shows that it is maximal itself.
 * Random choices decide only how soon either is found, never the answer.
 */
final class MaximalIdeals {
  /** Over QQ nearly every fibre of a prime is prime. Over GF(p) few are, and degrees must tell. */
  private static final int RATIONAL_FIBRES = 2;

  private static final int MODULAR_FIBRES = 10;
  private static final int INSEPARABLE_ELEMENTS = 3;

  private final IdealArithmetic algebra;
  private final Random random = new Random(0);

  MaximalIdeals(IdealArithmetic algebra) {
    this.algebra = algebra;
  }

  /** Their contractions to the polynomial ring. */
  List<GroebnerBasis> over(Localization local) {
    List<GroebnerBasis> primes = new ArrayList<>();
    collect(local, 0, primes);
    return primes;
  }

  boolean isMaximal(Localization local) {
    return findSplit(local, 0).isEmpty();
  }

  /** A reducible minimal polynomial, and how many elements were tried up to it. */
  private record Split(MinimalPolynomial polynomial, List<String> parameters, int tried) {}

  private void collect(Localization local, int tried, List<GroebnerBasis> primes) {
    GroebnerBasis ideal = local.contraction();
    Optional<Split> split = findSplit(local, tried);
    if (split.isEmpty()) {
      primes.add(ideal);
      return;
    }
    MinimalPolynomial minimal = split.get().polynomial();
    for (Factor factor : minimal.factors()) {
      Localization part =
          new Localization(algebra, part(ideal, minimal, factor), split.get().parameters());
      if (part.degree() == MinimalPolynomial.degreeOf(factor.polynomial())) {
        primes.add(part.contraction());
      } else {
        collect(part, Math.min(split.get().tried(), local.unknowns().size()), primes);
      }
    }
  }

  /** Where one factor vanishes. A dominant factor has huge values, and its cofactor has not. */
  private GroebnerBasis part(GroebnerBasis ideal, MinimalPolynomial minimal, Factor factor) {
    if (factor.multiplicity() > 1
        || 2 * MinimalPolynomial.degreeOf(factor.polynomial()) <= minimal.degree()) {
      return algebra.sum(ideal, List.of(minimal.evaluate(factor.polynomial(), ideal)));
    }
    Polynomial cofactor =
        minimal.factors().stream()
            .filter(other -> !other.equals(factor))
            .map(Factor::polynomial)
            .reduce(Polynomial::multiply)
            .orElseThrow();
    return algebra.saturate(ideal, minimal.evaluate(cofactor, ideal));
  }

  /** Nothing if the ideal is maximal. Each prime over GF(p) is separable over some parameters. */
  private Optional<Split> findSplit(Localization local, int tried) {
    try {
      return search(local, tried);
    } catch (UndefinedOperationException inseparable) {
      for (List<String> parameters : Parameters.alternatives(local)) {
        Localization other = new Localization(algebra, local.contraction(), parameters);
        try {
          if (other.degree() > 0 && other.removals().isEmpty()) {
            return search(other, 0);
          }
        } catch (UndefinedOperationException again) {
          inseparable.addSuppressed(again);
        }
      }
      throw inseparable;
    }
  }

  /** Elements that were tried on a larger quotient are skipped. */
  private Optional<Split> search(Localization local, int tried) {
    if (local.degree() == 1 || fibresProveMaximal(local)) {
      return Optional.empty();
    }
    int inseparable = 0;
    for (int attempt = tried; ; attempt++) {
      Polynomial element = element(local, attempt);
      if (attempt < local.unknowns().size() && looksIrreducible(local, element)) {
        continue;
      }
      MinimalPolynomial minimal = MinimalPolynomial.of(algebra, local, element);
      if (!minimal.isIrreducible()) {
        return Optional.of(new Split(minimal, local.parameters(), attempt + 1));
      }
      if (minimal.degree() == local.degree()) {
        return Optional.empty();
      }
      if (minimal.isInseparable()
          && attempt >= local.unknowns().size()
          && ++inseparable > INSEPARABLE_ELEMENTS) {
        throw inseparable(local);
      }
    }
  }

  /** A factor of the characteristic polynomial would give one of its degree in every fibre. */
  private boolean fibresProveMaximal(Localization local) {
    if (local.parameters().isEmpty()) {
      return false;
    }
    Polynomial form = linearForm(local, 4 * local.unknowns().size());
    DegreeSieve degrees = new DegreeSieve(local.degree());
    int fibres = algebra.ring().field().isRational() ? RATIONAL_FIBRES : MODULAR_FIBRES;
    for (int i = 0; i < fibres && !degrees.provesIrreducible(); i++) {
      inFibre(local, form)
          .filter(minimal -> minimal.degree() == local.degree())
          .ifPresent(minimal -> degrees.restrictTo(minimal.factorDegrees()));
    }
    return degrees.provesIrreducible();
  }

  /** A guess that saves an elimination. */
  private boolean looksIrreducible(Localization local, Polynomial element) {
    return !local.parameters().isEmpty()
        && inFibre(local, element).filter(MinimalPolynomial::isIrreducible).isPresent();
  }

  private Optional<MinimalPolynomial> inFibre(Localization local, Polynomial element) {
    return local
        .fibre(random)
        .map(fibre -> MinimalPolynomial.inFiniteQuotient(algebra, fibre, element));
  }

  /** The unknowns, then linear forms, then products too: a small field has too few forms. */
  private Polynomial element(Localization local, int attempt) {
    List<String> unknowns = local.unknowns();
    PolynomialRing ring = algebra.ring();
    int round = attempt - unknowns.size();
    if (round < 0) {
      return ring.variable(unknowns.get(-1 - round));
    }
    Polynomial element = linearForm(local, 3 + 4 * round);
    for (int degree = 2; degree <= round && !ring.field().isRational(); degree++) {
      Polynomial product = ring.one();
      for (int i = 0; i < degree; i++) {
        product = product.multiply(ring.variable(random.nextInt(ring.variables().size())));
      }
      element = element.add(product.multiply(random.nextInt(round + 1)));
    }
    return element;
  }

  private Polynomial linearForm(Localization local, int range) {
    Polynomial form = algebra.ring().zero();
    for (String x : local.unknowns()) {
      form = form.add(algebra.ring().variable(x).multiply(random.nextInt(-range, range + 1)));
    }
    return form;
  }

  private UndefinedOperationException inseparable(Localization local) {
    return new UndefinedOperationException(
        "this ideal cannot be decomposed over "
            + algebra.ring().field()
            + ": a component is inseparable over the rational functions in "
            + String.join(", ", local.parameters())
            + " and has no primitive element; a larger characteristic avoids that");
  }
}
