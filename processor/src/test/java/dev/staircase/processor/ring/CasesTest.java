package dev.staircase.processor.ring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Algorithm;
import dev.staircase.Division;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.processor.Compiled;
import dev.staircase.testing.Case;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The worked examples on bases and division, on generated rings. */
class CasesTest {
  private static final List<Case> CASES =
      Case.withOp(
              "basis",
              "leading-term",
              "divide",
              "s-polynomial",
              "is-groebner",
              "normal-form",
              "contains")
          .toList();
  private static final List<String> FILES = CASES.stream().map(CasesTest::file).distinct().toList();
  private static final Compiled RINGS =
      Compiled.declarations(
          FILES.stream()
              .map(file -> Compiled.declaration("case" + FILES.indexOf(file) + ".poly", file))
              .toList());

  private static String file(Case example) {
    return "variables: "
        + String.join(", ", example.variables())
        + "\norder: "
        + example.order()
        + "\nfield: "
        + example.field()
        + "\n";
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void theAnswerIsTheBooks(Case example) {
    PolynomialRing ring =
        RINGS.constant(
            "Case" + FILES.indexOf(file(example)) + "Ring", "INSTANCE", PolynomialRing.class);
    List<Polynomial> generators = ring.parseAll(Case.strings(example.input().path("generators")));
    Polynomial f = ring.parse(example.input().path("polynomial").asText("0"));
    switch (example.op()) {
      case "basis" -> {
        for (Algorithm algorithm : Algorithm.values()) {
          assertAnswer(
              example,
              "basis",
              ring.groebnerBasis(generators, GroebnerOptions.defaults().withAlgorithm(algorithm))
                  .polynomials());
        }
      }
      case "leading-term" -> {
        assertAnswer(example, "term", f.leadingTerm());
        assertAnswer(example, "monomial", f.leadingMonomial());
        assertAnswer(example, "coefficient", f.leadingCoefficient());
      }
      case "divide" -> {
        Division division = f.divide(generators);
        assertAnswer(example, "quotients", division.quotients());
        assertAnswer(example, "remainder", division.remainder());
      }
      case "s-polynomial" ->
          assertAnswer(example, "polynomial", generators.get(0).sPolynomial(generators.get(1)));
      case "is-groebner" -> assertAnswer(example, "result", ring.isGroebnerBasis(generators));
      case "normal-form" ->
          assertAnswer(example, "polynomial", ring.groebnerBasis(generators).normalForm(f));
      default -> assertAnswer(example, "result", ring.groebnerBasis(generators).contains(f));
    }
  }

  private static void assertAnswer(Case example, String key, Object answer) {
    assertThat(answer.toString().replace(" ", ""))
        .isEqualTo(example.expected().get(key).toString().replace("\"", ""));
  }
}
