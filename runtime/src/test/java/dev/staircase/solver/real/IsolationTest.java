package dev.staircase.solver.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.solver.seam.Formulas;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IsolationTest {
  /** The polynomial with these real roots and the pair 1 + i, 1 - i. */
  private static Brackets withRoots(double... roots) {
    Brackets brackets = new Brackets(roots.length + 2);
    double[] polynomial = brackets.polynomial;
    System.arraycopy(new double[] {2, -2, 1}, 0, polynomial, 0, 3);
    for (double root : roots) {
      for (int i = brackets.degree; i >= 0; i--) {
        polynomial[i] = (i > 0 ? polynomial[i - 1] : 0) - root * polynomial[i];
      }
    }
    return brackets;
  }

  private static double[] fractionOf(Brackets brackets, double fraction) {
    return Arrays.stream(brackets.polynomial).map(c -> fraction * Math.abs(c)).toArray();
  }

  private static double[] sharpened(Brackets brackets) {
    return IntStream.range(0, brackets.count).mapToDouble(brackets::sharpen).sorted().toArray();
  }

  @Test
  void eachRealRootGetsAnInterval() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] roots =
          random
              .ints(-20, 20)
              .distinct()
              .limit(trial % 9)
              .mapToDouble(k -> k + 0.5)
              .sorted()
              .toArray();
      Brackets brackets = withRoots(roots);
      Isolation isolation = new Isolation(new Formulas(), brackets.degree, false);
      assertThat(isolation.isolate(brackets)).isTrue();
      assertThat(isolation.withstands(fractionOf(brackets, 1e-15), 1)).isTrue();
      assertThat(sharpened(brackets)).containsExactly(roots, within(1e-5));
    }
  }

  @Test
  void aSquaredVariableGetsItsPositiveRootsAlone() {
    Brackets brackets = withRoots(-3, 2, 5);
    assertThat(new Isolation(new Formulas(), brackets.degree, true).isolate(brackets)).isTrue();
    assertThat(sharpened(brackets)).containsExactly(new double[] {2, 5}, within(1e-9));
  }

  /** Roots that are 1e-4 apart join when the coefficients move by about 1e-10. */
  @Test
  void anErrorThatCouldJoinTwoRootsIsNotWithstood() {
    Brackets brackets = withRoots(3, 3.0001);
    Isolation isolation = new Isolation(new Formulas(), brackets.degree, false);
    assertThat(isolation.isolate(brackets)).isTrue();
    assertThat(isolation.withstands(fractionOf(brackets, 1e-14), 1)).isTrue();
    assertThat(isolation.withstands(fractionOf(brackets, 1e-14), 1e6)).isFalse();
    assertThat(isolation.withstandsFirst(fractionOf(brackets, 1e-8))).isFalse();
  }

  @Test
  void aLargeErrorThatVanishesAtTheRootsIsWithstood() {
    Brackets brackets = withRoots(3, 3.0001);
    Isolation isolation = new Isolation(new Formulas(), brackets.degree, false);
    assertThat(isolation.isolate(brackets)).isTrue();
    assertThat(isolation.withstandsFirst(fractionOf(brackets, 1e-15))).isTrue();
    assertThat(
            isolation.withstandsAlso(
                Arrays.stream(brackets.polynomial).map(c -> 1e-3 * c).toArray()))
        .isTrue();
    assertThat(isolation.withstandsAlso(fractionOf(brackets, 1e-8))).isFalse();
  }
}
