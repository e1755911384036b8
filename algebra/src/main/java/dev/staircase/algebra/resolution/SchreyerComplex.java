package dev.staircase.algebra.resolution;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Schreyer's resolution. The syzygies of a Gröbner basis that come from its S-vectors are again a
 * Gröbner basis in the induced order, so no module needs a completion.
 *
 * <p>A term holds its total monomial and then its position, which makes the induced order that of
 * the packed words. A first extra variable carries the degrees of F_0, unless all are zero.
 */
public final class SchreyerComplex {
  private final Frame frame;
  private final Ring ring;
  private final int firstVariable;
  private final int positionVariable;
  private final List<List<Terms>> images = new ArrayList<>();
  private long bytes;

  /**
   * Resolves the quotient by a basis that is monic, homogeneous and minimal in weighted grevlex,
   * where later positions break ties upwards. No degree is negative.
   */
  public SchreyerComplex(
      Field field, List<Integer> weights, List<Integer> degrees, List<List<Term>> basis) {
    firstVariable = degrees.stream().anyMatch(degree -> degree > 0) ? 1 : 0;
    List<Integer> allWeights = new ArrayList<>(Collections.nCopies(firstVariable, 1));
    allWeights.addAll(weights);
    positionVariable = allWeights.size();
    List<int[]> units =
        degrees.stream()
            .map(degree -> Arrays.copyOf(new int[] {degree}, positionVariable + 1))
            .toList();
    List<List<Term>> totals =
        basis.stream().map(f -> f.stream().map(term -> total(term, units)).toList()).toList();
    frame = new Frame(allWeights, units, totals.stream().map(f -> f.get(0)).toList());
    MonomialOrder order =
        new MonomialOrder(List.of(new Block(Kind.GREVLEX, allWeights), Block.of(Kind.LEX, 1)));
    int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(frame.largestField() | 1);
    ring =
        new Ring(
            Collections.nCopies(order.variableCount(), "_"),
            new Kernel(Layout.of(order, bits), field));
    images.add(List.of());
    for (int level = 1; level <= frame.length(); level++) {
      images.add(
          level == 1
              ? frame.module(1).stream().map(g -> packed(totals.get(g.source()))).toList()
              : syzygies(level));
    }
  }

  private Term total(Term term, List<int[]> units) {
    int[] total = units.get(term.position()).clone();
    System.arraycopy(term.exponents(), 0, total, firstVariable, term.exponents().length);
    total[positionVariable] = term.position();
    return new Term(term.coefficient(), total, term.position());
  }

  private Terms packed(List<Term> terms) {
    TermsBuilder builder = new TermsBuilder(ring);
    terms.forEach(term -> builder.add(term.coefficient(), term.exponents()));
    return builder.build();
  }

  private List<Terms> syzygies(int level) {
    SyzygyLifting lifting =
        new SyzygyLifting(
            ring.kernel(), positionVariable, frame.module(level - 2).size(), images.get(level - 1));
    List<Terms> syzygies = lifting.syzygies(frame.module(level), frame.byDegree(level));
    bytes += syzygies.stream().mapToLong(Terms::bytes).sum();
    Watchdog.current().checkMemory(bytes);
    return syzygies;
  }

  Frame frame() {
    return frame;
  }

  Ring ring() {
    return ring;
  }

  int firstVariable() {
    return firstVariable;
  }

  int positionVariable() {
    return positionVariable;
  }

  /** The image of a generator of F_level in the module before. */
  Terms image(int level, int generator) {
    return images.get(level).get(generator);
  }
}
