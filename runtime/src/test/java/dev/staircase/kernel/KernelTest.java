package dev.staircase.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.IncompatibleRuntimeException;
import dev.staircase.field.Field;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.testing.RandomRing;
import dev.staircase.text.OrderText;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The general kernel against the definitions, on exponent vectors. */
class KernelTest {
  private final Random random = new Random(1);

  @Test
  void packedOperationsFollowTheirDefinitions() {
    for (int round = 0; round < 300; round++) {
      RandomRing ring = RandomRing.draw(random);
      MonomialOrder order = OrderText.parse(ring.order(), ring.variables().size());
      Kernel narrow = new Kernel(Layout.compact(order), Field.QQ);
      for (int pair = 0; pair < 30; pair++) {
        check(
            pair % 2 == 0 || narrow.layout().bits() == 32 ? narrow : narrow.wider(),
            sparse(order),
            sparse(order));
        checkFurtherOn(narrow, sparse(order), sparse(order));
      }
    }
  }

  private int[] sparse(MonomialOrder order) {
    int[] exponents = new int[order.variableCount()];
    random.ints(random.nextInt(6), 0, exponents.length).forEach(variable -> exponents[variable]++);
    return exponents;
  }

  private static void check(Kernel kernel, int[] a, int[] b) {
    Layout layout = kernel.layout();
    long[] both = packed(layout, a, b);
    long[] out = new long[layout.words()];
    boolean divides = IntStream.range(0, a.length).allMatch(i -> a[i] <= b[i]);
    assertThat(layout.unpack(both, 1)).isEqualTo(b);
    assertThat(Integer.signum(kernel.compare(both, 0, both, 1)))
        .isEqualTo(compare(layout.order(), a, b));
    assertThat(kernel.divides(both, 0, both, 1)).isEqualTo(divides);
    assertThat(kernel.findDivisor(both, 0, 2, both, 1)).isEqualTo(divides ? 0 : 1);
    assertThat(kernel.findMultiple(both, 1, 2, both, 0)).isEqualTo(divides ? 1 : -1);
    kernel.multiply(both, 0, both, 1, out, 0);
    assertThat(out).isEqualTo(packed(layout, zip(a, b, Integer::sum)));
    kernel.lcms(both, 1, both, 1, out);
    assertThat(out).isEqualTo(packed(layout, zip(a, b, Math::max)));
  }

  /** No monomial is the first of its array, and each result overwrites another. */
  private static void checkFurtherOn(Kernel kernel, int[] a, int[] b) {
    Layout layout = kernel.layout();
    int[] product = zip(a, b, Integer::sum);
    long[] all = packed(layout, product, a, b, a);
    boolean divides = IntStream.range(0, a.length).allMatch(i -> a[i] <= b[i]);
    assertThat(Integer.signum(kernel.compare(all, 1, all, 2)))
        .isEqualTo(compare(layout.order(), a, b));
    assertThat(kernel.findDivisor(all, 1, 3, all, 2)).isEqualTo(divides ? 1 : 2);
    assertThat(kernel.findMultiple(all, 2, 4, all, 1)).isEqualTo(divides ? 2 : 3);
    kernel.multiply(all, 1, all, 2, all, 3);
    assertThat(all).isEqualTo(packed(layout, product, a, b, product));
    layout.divide(all, 3, all, 2, all, 3);
    layout.pack(a, all, 2);
    assertThat(all).isEqualTo(packed(layout, product, a, a, a));
  }

  private static int compare(MonomialOrder order, int[] a, int[] b) {
    int start = 0;
    for (Block block : order.blocks()) {
      int[] difference =
          Arrays.copyOfRange(zip(a, b, (x, y) -> x - y), start, start + block.size());
      int degree =
          IntStream.range(0, block.size()).map(i -> difference[i] * block.weights().get(i)).sum();
      int[] nonzero = Arrays.stream(difference).filter(d -> d != 0).toArray();
      if (nonzero.length > 0) {
        int tie = block.kind() == Kind.GREVLEX ? -nonzero[nonzero.length - 1] : nonzero[0];
        return Integer.signum(block.kind() != Kind.LEX && degree != 0 ? degree : tie);
      }
      start += block.size();
    }
    return 0;
  }

  private static int[] zip(int[] a, int[] b, IntBinaryOperator operation) {
    return IntStream.range(0, a.length).map(i -> operation.applyAsInt(a[i], b[i])).toArray();
  }

  private static long[] packed(Layout layout, int[]... monomials) {
    long[] words = new long[monomials.length * layout.words()];
    IntStream.range(0, monomials.length).forEach(i -> layout.pack(monomials[i], words, i));
    return words;
  }

  @Test
  void theLargestDegreeFitsAndOneMoreOverflows() {
    Kernel kernel = new Kernel(Layout.compact(MonomialOrder.of(Kind.GREVLEX, 3)), Field.QQ);
    Layout layout = kernel.layout();
    long[] both = packed(layout, new int[] {32767, 0, 0}, new int[] {0, 1, 0});
    assertThat(layout.words()).isOne();
    assertThatThrownBy(() -> packed(layout, new int[] {32767, 1, 0}))
        .isInstanceOf(ExponentOverflow.class);
    assertThatThrownBy(() -> kernel.multiply(both, 0, both, 1, new long[1], 0))
        .isInstanceOf(ExponentOverflow.class);
    assertThatThrownBy(() -> kernel.lcms(both, 1, both, 1, new long[1]))
        .isInstanceOf(ExponentOverflow.class);
  }

  @Test
  void codeFromANewerGeneratorIsToldWhatToUpgrade() {
    assertThat(Contract.require(1, "OldRing")).isEqualTo(Contract.edition());
    assertThatThrownBy(() -> Contract.require(Contract.edition() + 1, "NewRing"))
        .isInstanceOf(IncompatibleRuntimeException.class)
        .hasMessageContainingAll("NewRing", "staircase-runtime");
  }
}
