package dev.staircase.algebra.rings;

import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An algebra in which a new variable t, and some of the old ones, are larger than the rest. */
final class EliminationAlgebra<E> {
  private final PolynomialAlgebra<E> algebra;
  private final PolynomialAlgebra<E> blocked;
  private final int eliminated;

  /** The old variable that follows t in each place. */
  private final int[] sources;

  EliminationAlgebra(PolynomialAlgebra<E> algebra, List<String> variables) {
    this.algebra = algebra;
    int n = algebra.variables().size();
    int[] gone = variables.stream().mapToInt(algebra::indexOf).distinct().sorted().toArray();
    sources = IntStream.concat(Arrays.stream(gone), IntStream.range(0, n)).distinct().toArray();
    eliminated = 1 + gone.length;
    blocked =
        PolynomialAlgebra.auxiliary(
            algebra.coefficients(),
            List.of(Block.of(Kind.GREVLEX, eliminated), Block.of(Kind.GREVLEX, n - gone.length)));
  }

  /** f times a power of t. */
  RingPolynomial<E> lift(RingPolynomial<E> f, int power) {
    return algebra
        .require(f)
        .moved(
            blocked,
            own ->
                IntStream.concat(IntStream.of(power), Arrays.stream(sources).map(v -> own[v]))
                    .toArray());
  }

  Stream<RingPolynomial<E>> lift(RingIdeal<E> ideal, int power) {
    return ideal.generators().stream().map(f -> lift(f, power));
  }

  /** The members of the ideal of these lifted polynomials that hold no large variable. */
  RingIdeal<E> eliminate(Stream<RingPolynomial<E>> generators) {
    return algebra.ideal(
        blocked.ideal(generators.toList()).groebnerBasis().stream()
            .filter(g -> Arrays.stream(g.exponents(0), 0, eliminated).allMatch(e -> e == 0))
            .map(g -> g.moved(algebra, this::restored))
            .toList());
  }

  private int[] restored(int[] exponents) {
    int[] own = new int[sources.length];
    for (int place = 0; place < sources.length; place++) {
      own[sources[place]] = exponents[1 + place];
    }
    return own;
  }
}
