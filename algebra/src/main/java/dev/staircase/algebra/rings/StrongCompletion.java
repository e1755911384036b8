package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Strong bases over a principal ideal ring, where pairs suffice. Each pair has an S-polynomial,
 * which cancels the lcm of the leading terms, and a G-polynomial, which leads with the gcd of their
 * coefficients. A zero divisor in the lead is also multiplied away.
 *
 * <p>The criteria of Gebauer and Möller hold with terms in the place of monomials.
 */
final class StrongCompletion<E> extends Completion<E> {
  private final PrincipalIdealRing<E> principal;

  StrongCompletion(PolynomialAlgebra<E> algebra, PrincipalIdealRing<E> principal) {
    super(algebra);
    this.principal = principal;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Term<E>(E coefficient, long[] monomial) {}

  /** A G-polynomial is needed only while no single leading term divides its own. */
  @Override
  boolean isNeeded(Combination<E> combination) {
    if (combination.parts().size() == 1) {
      return true;
    }
    Term<E> lead = new Term<>(leadingCoefficient(combination), combination.monomial());
    return Elements.isZero(ring, lead.coefficient())
        || basis.stream().noneMatch(g -> divides(lead(g), lead));
  }

  @Override
  void insert(RingPolynomial<E> remainder) {
    RingPolynomial<E> h = withLeastLead(remainder);
    waiting.removeIf(combination -> isChained(combination, h));
    for (List<E> annihilator : ring.syzygies(List.of(h.leadingCoefficient()))) {
      waiting.add(new Combination<>(lead(h).monomial(), annihilator, List.of(h)));
    }
    List<RingPolynomial<E>> partners =
        basis.stream().filter(g -> !monomials.isTag(g.packed())).toList();
    addSPolynomials(h, partners);
    partners.forEach(g -> addGPolynomial(h, g));
    basis.removeIf(g -> divides(lead(h), lead(g)));
    basis.add(h);
  }

  /** Combines a remainder with those below it, so that its lead generates all their leads. */
  private RingPolynomial<E> withLeastLead(RingPolynomial<E> remainder) {
    long[] monomial = lead(remainder).monomial();
    List<RingPolynomial<E>> parts = RingDivision.below(monomial, basis);
    parts.add(0, remainder);
    List<E> leads = RingDivision.leadingCoefficients(parts);
    E gcd = leads.stream().reduce(ring.zero(), principal::gcd);
    if (gcd.equals(remainder.leadingCoefficient())) {
      return remainder;
    }
    enqueue(remainder);
    RingSum<E> sum =
        sumOf(new Combination<>(monomial, Elements.combination(ring, leads, gcd), parts));
    sum.next();
    return RingDivision.remainder(sum, basis);
  }

  /** Criterion B: a pair goes if the new lead divides its lcm and gives two smaller ones. */
  private boolean isChained(Combination<E> pair, RingPolynomial<E> h) {
    if (pair.parts().size() != 2 || !monomials.divides(h.packed(), pair.monomial())) {
      return false;
    }
    Watchdog.poll();
    Term<E> lcm = lcm(pair.parts().get(0), pair.parts().get(1));
    return Elements.isZero(ring, leadingCoefficient(pair))
        && divides(lead(h), lcm)
        && pair.parts().stream().noneMatch(g -> divides(lcm, lcm(g, h)));
  }

  /** Criteria M and F keep one pair for each minimal lcm, and none if a coprime pair has it. */
  private void addSPolynomials(RingPolynomial<E> h, List<RingPolynomial<E>> partners) {
    record Pair<E>(Term<E> lcm, RingPolynomial<E> partner, boolean coprime) {}
    List<Pair<E>> minimal = new ArrayList<>();
    for (RingPolynomial<E> g : partners) {
      Watchdog.poll();
      Pair<E> pair = new Pair<>(lcm(g, h), g, areCoprime(g, h));
      Optional<Pair<E>> below =
          minimal.stream().filter(p -> divides(p.lcm(), pair.lcm())).findAny();
      if (below.isEmpty() || (pair.coprime() && divides(pair.lcm(), below.get().lcm()))) {
        minimal.removeIf(other -> divides(pair.lcm(), other.lcm()));
        minimal.add(pair);
      }
    }
    for (Pair<E> pair : minimal) {
      E lcm = pair.lcm().coefficient();
      if (!pair.coprime() && !Elements.isZero(ring, lcm)) {
        List<E> scales =
            List.of(
                Elements.quotient(ring, lcm, h.leadingCoefficient()),
                ring.negate(Elements.quotient(ring, lcm, pair.partner().leadingCoefficient())));
        waiting.add(new Combination<>(pair.lcm().monomial(), scales, List.of(h, pair.partner())));
      }
    }
  }

  private void addGPolynomial(RingPolynomial<E> h, RingPolynomial<E> g) {
    Watchdog.poll();
    List<E> leads = List.of(h.leadingCoefficient(), g.leadingCoefficient());
    E gcd = principal.gcd(leads.get(0), leads.get(1));
    if (!leads.contains(gcd)) {
      waiting.add(
          new Combination<>(
              monomials.lcm(h.packed(), g.packed()),
              Elements.combination(ring, leads, gcd),
              List.of(h, g)));
    }
  }

  /** Buchberger's first criterion, which does not hold for vectors. */
  private boolean areCoprime(RingPolynomial<E> g, RingPolynomial<E> h) {
    return !monomials.hasTags()
        && monomials.degree(monomials.lcm(g.packed(), h.packed()))
            == monomials.degree(g.packed()) + monomials.degree(h.packed())
        && Elements.divides(
            ring, principal.gcd(g.leadingCoefficient(), h.leadingCoefficient()), ring.one());
  }

  private E leadingCoefficient(Combination<E> pair) {
    return ring.add(
        ring.multiply(pair.scales().get(0), pair.parts().get(0).leadingCoefficient()),
        ring.multiply(pair.scales().get(1), pair.parts().get(1).leadingCoefficient()));
  }

  private Term<E> lead(RingPolynomial<E> f) {
    return new Term<>(f.leadingCoefficient(), monomials.at(f.packed(), 0));
  }

  /** With zero divisors a b / gcd is not unique, so the lcm is read from the syzygies. */
  private Term<E> lcm(RingPolynomial<E> f, RingPolynomial<E> g) {
    E a = f.leadingCoefficient();
    E multiplier =
        ring.syzygies(List.of(a, g.leadingCoefficient())).stream()
            .map(syzygy -> syzygy.get(0))
            .reduce(ring.zero(), principal::gcd);
    return new Term<>(ring.multiply(multiplier, a), monomials.lcm(f.packed(), g.packed()));
  }

  private boolean divides(Term<E> a, Term<E> b) {
    return monomials.divides(a.monomial(), b.monomial())
        && Elements.divides(ring, a.coefficient(), b.coefficient());
  }
}
