package dev.staircase.solver.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.seam.FixedFormulas;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IsolationTest {
  enum Method {
    SUBDIVISION(10),
    DISCS(TemplatePlan.MOST_BY_FORMULA);

    final int mostDegree;

    Method(int mostDegree) {
      this.mostDegree = mostDegree;
    }

    Isolation of(Brackets brackets, boolean positiveOnly) {
      return this == DISCS
          ? new Discs(brackets.degree, positiveOnly)
          : new Subdivision(new FixedFormulas(), brackets.degree, positiveOnly);
    }
  }

  /** The polynomial with these real roots, and so many of the pairs 1 + i, 1 - i; 2 + i, 2 - i. */
  private static Brackets withRoots(int pairs, double... roots) {
    Brackets brackets = new Brackets(roots.length + 2 * pairs);
    brackets.polynomial[0] = 1;
    for (int k = 1; k <= pairs; k++) {
      multiply(brackets.polynomial, k * k + 1, -2 * k, 1);
    }
    for (double root : roots) {
      multiply(brackets.polynomial, -root, 1);
    }
    return brackets;
  }

  private static void multiply(double[] polynomial, double... factor) {
    for (int i = polynomial.length - 1; i >= 0; i--) {
      double sum = 0;
      for (int k = 0; k < factor.length && k <= i; k++) {
        sum += factor[k] * polynomial[i - k];
      }
      polynomial[i] = sum;
    }
  }

  private static double[] fractionOf(Brackets brackets, double fraction) {
    return Arrays.stream(brackets.polynomial).map(c -> fraction * Math.abs(c)).toArray();
  }

  private static double[] sharpened(Brackets brackets) {
    return IntStream.range(0, brackets.count).mapToDouble(brackets::sharpen).sorted().toArray();
  }

  @ParameterizedTest
  @EnumSource
  void eachRealRootGetsAnInterval(Method method) {
    Random random = new Random(1);
    // Symmetric roots make a coefficient 0, which has no sign for Descartes's rule.
    double offset = method == Method.DISCS ? 0.5 : 0.37;
    for (int trial = 0; trial < 600; trial++) {
      int degree = 1 + trial % method.mostDegree;
      int pairs = random.nextInt(1 + Math.min(2, degree / 2));
      double[] roots =
          random
              .ints(-12, 12)
              .distinct()
              .limit(degree - 2L * pairs)
              .mapToDouble(k -> k + offset)
              .sorted()
              .toArray();
      Brackets brackets = withRoots(pairs, roots);
      Isolation isolation = method.of(brackets, false);
      assertThat(isolation.isolate(brackets)).as(Arrays.toString(roots)).isTrue();
      assertThat(isolation.withstands(fractionOf(brackets, 1e-15), 1)).isTrue();
      assertThat(sharpened(brackets)).containsExactly(roots, within(1e-5));
      for (int r = 0; r < brackets.count; r++) {
        int interval = r;
        assertThat(Arrays.stream(roots).filter(x -> Acceptance.isWithin(x, brackets, interval)))
            .hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSquaredVariableGetsItsPositiveRootsAlone(Method method) {
    Brackets brackets = withRoots(0, -3, 2, 5, -2);
    assertThat(method.of(brackets, true).isolate(brackets)).isTrue();
    assertThat(sharpened(brackets)).containsExactly(new double[] {2, 5}, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void noDoubleRootAndNoZeroStands(Method method) {
    for (int tenths = -30; tenths <= 30; tenths++) {
      double x = tenths / 10.0;
      for (Brackets brackets :
          List.of(
              withRoots(0, x, x),
              withRoots(0, x, x, 7),
              withRoots(1, x, x),
              withRoots(0, x, x, -x, -x),
              withRoots(1, x, 0))) {
        Isolation isolation = method.of(brackets, false);
        double[] errors = Arrays.stream(fractionOf(brackets, 1e-15)).map(e -> e + 1e-250).toArray();
        assertThat(isolation.isolate(brackets) && isolation.withstands(errors, 1))
            .as(Arrays.toString(brackets.polynomial))
            .isFalse();
      }
    }
  }

  /** Roots that are 1e-4 apart join when the coefficients move by about 1e-10. */
  @ParameterizedTest
  @EnumSource
  void anErrorThatCouldJoinTwoRootsIsNotWithstood(Method method) {
    Brackets brackets = withRoots(1, 3, 3.0001);
    Isolation isolation = method.of(brackets, false);
    assertThat(isolation.isolate(brackets)).isTrue();
    assertThat(isolation.withstands(fractionOf(brackets, 1e-14), 1)).isTrue();
    assertThat(isolation.withstands(fractionOf(brackets, 1e-14), 1e6)).isFalse();
    isolation.deduct(fractionOf(brackets, 1e-8));
    assertThat(isolation.addError(fractionOf(brackets, 1e-20)) < 1).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aLargeErrorThatVanishesAtTheRootsIsWithstood(Method method) {
    Brackets brackets = withRoots(1, 3, 3.0001);
    Isolation isolation = method.of(brackets, false);
    assertThat(isolation.isolate(brackets)).isTrue();
    assertThat(isolation.withstands(fractionOf(brackets, 1e-3), 1)).isFalse();
    isolation.deduct(fractionOf(brackets, 1e-15));
    assertThat(isolation.addError(Arrays.stream(brackets.polynomial).map(c -> 1e-3 * c).toArray()))
        .isLessThan(1);
    assertThat(isolation.addError(fractionOf(brackets, 1e-8))).isGreaterThan(1);
  }
}
