package dev.staircase.engine;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ring with one more variable, which comes last and only breaks ties. A Gröbner basis of
 * homogenised generators there becomes one of the original ideal when that variable is set to 1.
 */
public final class ProjectiveRing {
  private final Ring affine;
  private final Ring ring;

  public ProjectiveRing(Ring affine) {
    this.affine = affine;
    List<String> variables = new ArrayList<>(affine.variables());
    variables.add("#h");
    List<Block> blocks = new ArrayList<>(affine.order().blocks());
    blocks.add(Block.of(Kind.LEX, 1));
    ring = Ring.of(variables, new MonomialOrder(blocks), affine.field());
  }

  public Ring ring() {
    return ring;
  }

  /** A polynomial, up to a constant factor, made homogeneous in the order's weights. */
  public Terms homogenize(Terms f) {
    long degree = f.weightedDegree();
    TermsBuilder terms = new TermsBuilder(ring);
    for (int term = 0; term < f.size(); term++) {
      int[] exponents = Arrays.copyOf(f.exponents(term), ring.variableCount());
      long missing = degree - f.layout().degree(f.monomials(), term);
      if (missing > Integer.MAX_VALUE) {
        throw new LimitExceededException("a degree is past the limit of " + Integer.MAX_VALUE);
      }
      exponents[affine.variableCount()] = (int) missing;
      if (f.numerators().length == 0) {
        terms.add(f, term, exponents);
      } else {
        terms.add(Rational.of(f.numerators()[term]), exponents);
      }
    }
    return terms.build();
  }

  public Terms dehomogenize(Terms f) {
    int[] places =
        IntStream.range(0, ring.variableCount())
            .map(i -> i < affine.variableCount() ? i : -1)
            .toArray();
    return Substitution.rename(f, affine.field(), affine, places);
  }
}
