package dev.staircase.algebra.elimination;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.error.LimitExceededException;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pads each term to the total degree of its polynomial with powers of a new last variable. */
public final class Homogenization {
  private Homogenization() {}

  /** The new variable joins the last block of the order, with weight 1. */
  public static PolynomialRing extend(PolynomialRing ring, String variable) {
    List<Block> blocks = new ArrayList<>(ring.order().blocks());
    Block last = blocks.remove(blocks.size() - 1);
    blocks.add(new Block(last.kind(), AuxiliaryRing.concat(last.weights(), List.of(1))));
    return PolynomialRing.of(
        AuxiliaryRing.concat(ring.variables(), List.of(variable)),
        new MonomialOrder(blocks),
        ring.field());
  }

  public static List<Polynomial> of(List<Polynomial> polynomials, PolynomialRing extended) {
    return polynomials.stream().map(f -> of(f, extended)).toList();
  }

  private static Polynomial of(Polynomial f, PolynomialRing extended) {
    long degree = f.degree();
    if (degree > Integer.MAX_VALUE) {
      throw new LimitExceededException("the degree " + degree + " is too large for one exponent");
    }
    PolynomialBuilder form = extended.builder();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = Arrays.copyOf(f.exponents(term), extended.variables().size());
      exponents[exponents.length - 1] = (int) degree - Arrays.stream(exponents).sum();
      if (extended.field().isExtension()) {
        form.addTerm(extended.convert(f.coefficientOf(term)), exponents);
      } else {
        form.add(f.coefficient(term), exponents);
      }
    }
    return form.build();
  }
}
