package dev.staircase.algebra.rings;

import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Polynomials that each carry a vector, their tag, through the computation of a basis. With unit
 * vectors as tags this records cofactors and syzygies.
 *
 * <p>A monomial is {@code | marker | variables | position |}. The marker is 1 in the polynomial and
 * 0 in its tag, so the order eliminates the polynomial.
 */
final class TaggedIdeal<E> {
  private final PolynomialAlgebra<E> algebra;
  private final PolynomialAlgebra<E> tagged;
  private final int length;
  private final List<RingPolynomial<E>> basis;

  /** Tags the i-th polynomial with e_i, and the relations with zero. */
  TaggedIdeal(List<RingPolynomial<E>> polynomials, RingIdeal<E> relations) {
    algebra = relations.algebra();
    length = polynomials.size();
    tagged =
        PolynomialAlgebra.auxiliary(
            algebra.coefficients(),
            List.of(
                Block.of(Kind.LEX, 1),
                Block.of(Kind.GREVLEX, algebra.variables().size()),
                Block.of(Kind.POSITION, 2)));
    List<RingPolynomial<E>> generators = new ArrayList<>();
    relations.generators().forEach(relation -> generators.add(at(length, relation)));
    for (int i = 0; i < length; i++) {
      generators.add(at(length, polynomials.get(i)).add(at(i, algebra.one())));
    }
    basis = Completion.of(tagged, generators);
  }

  /** The exponents of a monomial with those of the variables cleared: its unit vector. */
  static int[] unitOf(int[] exponents, int positionVariable) {
    int[] unit = new int[exponents.length];
    unit[0] = exponents[0];
    System.arraycopy(exponents, positionVariable, unit, positionVariable, 2);
    return unit;
  }

  /** The polynomial stands at the position after the last of the tag. */
  private RingPolynomial<E> at(int position, RingPolynomial<E> f) {
    return f.moved(
        tagged,
        own -> {
          int[] exponents = new int[own.length + 3];
          exponents[0] = position == length ? 1 : 0;
          System.arraycopy(own, 0, exponents, 1, own.length);
          exponents[own.length + 1] = position;
          exponents[own.length + 2] = length - position;
          return exponents;
        });
  }

  /** Generators of the tags of zero. */
  List<List<RingPolynomial<E>>> tagsOfZero() {
    return basis.stream().filter(this::isTagAlone).map(this::tag).toList();
  }

  /** One tag of a polynomial, if it has any. */
  Optional<List<RingPolynomial<E>>> tagOf(RingPolynomial<E> f) {
    RingPolynomial<E> remainder = RingDivision.remainder(at(length, algebra.require(f)), basis);
    return isTagAlone(remainder) ? Optional.of(tag(remainder.negate())) : Optional.empty();
  }

  private boolean isTagAlone(RingPolynomial<E> pair) {
    return pair.isZero() || tagged.monomials().isTag(pair.packed());
  }

  private List<RingPolynomial<E>> tag(RingPolynomial<E> pair) {
    int n = algebra.variables().size();
    List<RingSum<E>> entries = Stream.generate(algebra::sum).limit(length).toList();
    for (int term = 0; term < pair.termCount(); term++) {
      int[] exponents = pair.exponents(term);
      entries
          .get(exponents[n + 1])
          .add(pair.coefficient(term), Arrays.copyOfRange(exponents, 1, n + 1));
    }
    return entries.stream().map(RingSum::build).toList();
  }
}
