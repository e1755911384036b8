package dev.staircase.algebra.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @ValueSource(strings = {"lex", "grlex", "grevlex"})
  void theStepsAddUpAndEndInTheEnginesBasis(String order) {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z"), order, "GF(7)");
    Random random = new Random(order.length());
    for (int trial = 0; trial < 40; trial++) {
      List<Polynomial> generators =
          Stream.generate(
                  () ->
                      random
                          .ints(3, 0, 27)
                          .mapToObj(
                              k ->
                                  ring.parse(
                                      "%s*x^%s*y^%s*z^%s"
                                          .formatted(1 + k % 5, k % 3, k / 3 % 2, k / 9 % 2)))
                          .reduce(ring.zero(), Polynomial::add))
              .limit(3)
              .toList();
      BuchbergerSteps steps = BuchbergerSteps.of(ring, generators);
      assertThat(steps.basis())
          .containsExactlyInAnyOrderElementsOf(ring.groebnerBasis(generators).polynomials());
      int count = steps.elements().size();
      assertThat(steps.pairs()).hasSize(count * (count - 1) / 2);
      for (BuchbergerSteps.Pair pair : steps.pairs()) {
        pair.division()
            .ifPresent(
                division ->
                    assertThat(
                            IntStream.range(0, division.quotients().size())
                                .mapToObj(
                                    i ->
                                        division
                                            .quotients()
                                            .get(i)
                                            .multiply(steps.elements().get(i)))
                                .reduce(division.remainder(), Polynomial::add))
                        .isEqualTo(
                            steps
                                .elements()
                                .get(pair.first())
                                .sPolynomial(steps.elements().get(pair.second()))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -3/2*x1^10*theta + 1 | -\\frac{3}{2} x_{1}^{10} \\theta + 1
      (1 + sqrt(5))/2 | \\frac{1 + \\sqrt{5}}{2}
      R[0,1]*top_speed | R_{0,1} \\mathit{top\\_speed}
      (m - 1)*y | \\left(m - 1\\right) y
      """)
  void formulasBecomeLatex(String formula, String latex) {
    assertThat(Latex.of(formula)).isEqualTo(latex);
  }

  @Test
  void commandsOfLatexAreRefused() {
    assertThatThrownBy(() -> Latex.of("x \\input{y}")).isInstanceOf(InvalidArgumentException.class);
  }
}
