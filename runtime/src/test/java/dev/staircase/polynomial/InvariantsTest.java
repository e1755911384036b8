package dev.staircase.polynomial;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import org.junit.jupiter.api.Test;

/** Fails if assertions are off, as all other tests would then check no invariant. */
class InvariantsTest {
  @Test
  void termsInIncreasingOrderAreCaught() {
    Layout layout = Layout.compact(MonomialOrder.of(Kind.GREVLEX, 2));
    long[] monomials = new long[2 * layout.words()];
    layout.pack(new int[] {0, 1}, monomials, 0);
    layout.pack(new int[] {1, 0}, monomials, 1);
    assertThatThrownBy(
            () -> Terms.ofResidues(layout, monomials, new long[] {1, 1}),
            "the tests must run with assertions on (-ea)")
        .isInstanceOf(AssertionError.class)
        .hasMessage("the monomials do not decrease");
  }
}
