package dev.staircase.algebra.rings;

import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lazard's theorem (1985) on an ideal of R[x], for a principal ideal domain R. Element i of its
 * strong basis, counted from 0, is {@code gcd * h(i) * a(i+1) * ... * a(last)}.
 *
 * @param gcd the greatest common divisor of all members
 * @param a elements of R. The first is 1, and no other is a unit.
 * @param h monic polynomials of increasing degree. The first is 1.
 * @param <E> the type of the coefficients
 */
public record LazardStructure<E>(RingPolynomial<E> gcd, List<E> a, List<RingPolynomial<E>> h) {
  public LazardStructure {
    a = List.copyOf(a);
    h = List.copyOf(h);
  }

  static <E> LazardStructure<E> of(RingIdeal<E> ideal) {
    PolynomialAlgebra<E> algebra = ideal.algebra();
    CoefficientRing<E> ring = algebra.coefficients();
    if (algebra.variables().size() != 1
        || !(ring instanceof PrincipalIdealRing && ring.isDomain())) {
      throw new UndefinedOperationException(
          "this needs one variable over a principal ideal domain such as ZZ or k[y], not "
              + algebra);
    }
    List<RingPolynomial<E>> basis = ideal.strongBasis();
    if (basis.isEmpty()) {
      return new LazardStructure<>(algebra.zero(), List.of(), List.of());
    }
    List<E> leads = RingDivision.leadingCoefficients(basis);
    E last = leads.get(leads.size() - 1);
    List<E> a = new ArrayList<>();
    List<RingPolynomial<E>> multiples = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      a.add(i == 0 ? ring.one() : Elements.quotient(ring, leads.get(i - 1), leads.get(i)));
      RingPolynomial<E> content = algebra.constant(Elements.quotient(ring, leads.get(i), last));
      multiples.add(exactQuotient(basis.get(i), content).orElseThrow());
    }
    RingPolynomial<E> gcd = multiples.get(0);
    return new LazardStructure<>(
        gcd, a, multiples.stream().map(f -> exactQuotient(f, gcd).orElseThrow()).toList());
  }

  /** f / g over a domain, if g divides f. */
  static <E> Optional<RingPolynomial<E>> exactQuotient(RingPolynomial<E> f, RingPolynomial<E> g) {
    PolynomialAlgebra<E> algebra = f.algebra();
    CoefficientRing<E> ring = algebra.coefficients();
    RingSum<E> quotient = algebra.sum();
    for (RingSum<E> rest = algebra.sum().add(f); rest.next(); ) {
      long[] monomial = rest.monomial();
      Optional<List<E>> scale = ring.solve(List.of(g.leadingCoefficient()), rest.coefficient());
      if (scale.isEmpty() || !algebra.monomials().divides(g.packed(), monomial)) {
        return Optional.empty();
      }
      long[] factor = algebra.monomials().quotient(monomial, g.packed());
      quotient.add(scale.get().get(0), factor, algebra.one());
      rest.add(ring.negate(scale.get().get(0)), factor, g);
    }
    return Optional.of(quotient.build());
  }
}
