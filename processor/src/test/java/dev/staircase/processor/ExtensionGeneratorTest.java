package dev.staircase.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerBasis;
import dev.staircase.PolynomialRing;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtensionGeneratorTest {
  private static final List<String> FIELDS =
      List.of(
          "GF(2)[g]/(g^8 + g^4 + g^3 + g + 1)",
          "GF(31)[g]/(g^2 + 1)",
          "GF(32003)[g]/(g^2 + 1)",
          "QQ[g]/(3*g^2 - 2)",
          "QQ(g, h)",
          "GF(101)(g)");
  private static final List<String> EQUATIONS = List.of("x^2 + g*y = 1/(g + 2)", "y^2 + x*y/g = 5");

  @Test
  void generatedEqualsGeneral() {
    Compiled compiled =
        Compiled.declarations(
            IntStream.range(0, FIELDS.size())
                .mapToObj(
                    i ->
                        Compiled.declaration(
                            "f" + i + ".poly",
                            "variables: x, y\nfield: "
                                + FIELDS.get(i)
                                + "\nequations: "
                                + String.join(", ", EQUATIONS)))
                .toList());
    for (int i = 0; i < FIELDS.size(); i++) {
      PolynomialRing generated =
          compiled.constant("F" + i + "Ring", "INSTANCE", PolynomialRing.class);
      GroebnerBasis embedded =
          compiled.constant("F" + i + "Quotient", "BASIS", GroebnerBasis.class);
      PolynomialRing general = PolynomialRing.of(List.of("x", "y"), "grevlex", FIELDS.get(i));
      GroebnerBasis expected = general.groebnerBasis(general.parseAll(EQUATIONS));
      String power = "(x + g*y + 1)^5";
      assertThat(generated.groebnerBasis(generated.parseAll(EQUATIONS))).isEqualTo(expected);
      assertThat(embedded).isEqualTo(expected);
      assertThat(embedded.generators()).isEqualTo(expected.generators());
      assertThat(embedded.normalForm(generated.parse(power)))
          .isEqualTo(expected.normalForm(general.parse(power)));
      assertThat(compiled.source("F" + i + "Ring").contains("powers[log + logs[")).isEqualTo(i < 2);
    }
  }

  @Test
  void aSolverIsRefusedWithARemedy() {
    String attributes =
        "variables = \"x\", parameters = \"a\", field = \"QQ[r]/(r^2 - 2)\", equations = \"x^2 = r*a\"";
    assertThat(Compiled.attempt(Compiled.annotated("Surd", attributes)).errors().toString())
        .contains("a solver is generated over QQ or GF(p)", "ringOnly");
    assertThat(
            Compiled.annotation("Surd", attributes + ", ringOnly = true")
                .constant("SurdRing", "INSTANCE", PolynomialRing.class)
                .parse("r^2"))
        .hasToString("2");
  }
}
