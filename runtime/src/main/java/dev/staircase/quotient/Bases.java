package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Field;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Divisors;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import java.util.List;
import java.util.stream.IntStream;

/** Small operations on rings and on lists of polynomials. */
public final class Bases {
  private Bases() {}

  public static List<int[]> leads(List<Terms> basis) {
    return basis.stream().map(f -> f.exponents(0)).collect(toList());
  }

  static int compareLeads(Ring ring, Terms f, Terms g) {
    Kernel narrowest = ring.kernel();
    if (f.layout().equals(narrowest.layout()) && g.layout().equals(narrowest.layout())) {
      return narrowest.compare(f.monomials(), 0, g.monomials(), 0);
    }
    return ring.widening(
        List.of(f, g),
        (kernel, both) -> kernel.compare(both.get(0).monomials(), 0, both.get(1).monomials(), 0));
  }

  public static Ring inGrevlex(Ring ring) {
    return withOrder(ring, MonomialOrder.of(Kind.GREVLEX, ring.variableCount()));
  }

  static Ring withOrder(Ring ring, MonomialOrder order) {
    return order.equals(ring.order()) ? ring : Ring.of(ring.variables(), order, ring.field());
  }

  public static Ring univariate(Field field) {
    return Ring.of(List.of("t"), MonomialOrder.of(Kind.LEX, 1), field);
  }

  /** The polynomials in another order. */
  public static List<Terms> moved(List<Terms> polynomials, Ring source, Ring target) {
    if (source.equals(target)) {
      return polynomials;
    }
    int[] places = IntStream.range(0, source.variableCount()).toArray();
    return polynomials.stream()
        .map(f -> Substitution.rename(f, source.field(), target, places))
        .collect(toList());
  }

  /** Throws unless the polynomials are monic, increasing, and no lead divides another term. */
  public static void requireReduced(Ring ring, List<Terms> polynomials) {
    int fault =
        ring.widening(
            polynomials,
            (kernel, packed) -> {
              Divisors smaller = new Divisors(kernel);
              for (Terms f : packed) {
                int count = smaller.size();
                if (f.isZero()
                    || !ring.coefficient(f, 0).equals(ring.one())
                    || (count > 0
                        && kernel.compare(smaller.leads(), count - 1, f.monomials(), 0) > 0)
                    || IntStream.range(0, f.size())
                        .anyMatch(
                            i ->
                                kernel.findDivisor(smaller.leads(), 0, count, f.monomials(), i)
                                    >= 0)) {
                  return count;
                }
                smaller.add(f);
              }
              return -1;
            });
    if (fault >= 0) {
      throw new InvalidArgumentException(
          "polynomial "
              + fault
              + " does not belong there: a reduced basis is monic and sorted by increasing leading"
              + " monomial, and no leading monomial divides another term");
    }
  }
}
