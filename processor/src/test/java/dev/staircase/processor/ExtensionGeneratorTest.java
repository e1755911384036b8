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

  private static Compiled overEachField(String name, String variables, String rest) {
    return Compiled.declarations(
        IntStream.range(0, FIELDS.size())
            .mapToObj(
                i ->
                    Compiled.declaration(
                        name + i + ".poly",
                        "variables: %s\nfield: %s\n%s".formatted(variables, FIELDS.get(i), rest)))
            .toList());
  }

  @Test
  void aSolverTakesAnyElementsOfTheField() throws ReflectiveOperationException {
    String system = "x^2 + %1$s*y = g, %2$s*y^2 + x*y = 1";
    Compiled compiled =
        overEachField("s", "x, y", "parameters: a, b\nequations: " + system.formatted("a", "b"));
    for (int i = 0; i < FIELDS.size(); i++) {
      PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "grevlex", FIELDS.get(i));
      Class<?> solver = compiled.load("S" + i + "Solver");
      // With b = 0 the instance is not generic, and leaves the trace.
      for (List<String> values : List.of(List.of("(g + 1)", "(g^3)"), List.of("(1/g)", "0"))) {
        List<String> equations = List.of(system.formatted(values.toArray()).split(", "));
        assertThat(
                solver.getMethod("groebnerBasis", List.class).invoke(null, ring.parseAll(values)))
            .isEqualTo(ring.groebnerBasis(ring.parseAll(equations)));
      }
      assertThat(solver.getMethod("groebnerBasis", long[].class).invoke(null, new long[] {1, 3}))
          .isEqualTo(
              ring.groebnerBasis(ring.parseAll(List.of(system.formatted(1, 3).split(", ")))));
    }
  }

  @Test
  void aModelEqualsItsEquationsWrittenOut() {
    Compiled compiled =
        overEachField(
            "m",
            "vector(2) p",
            """
            let scaled(v, c) = v/(c + g)
            equations:
            sum(g^i*p[i]^2 for i in 0..1) = 1/g,
            dot(scaled(p, 1), [p[1], g^-2]) = 1
            """);
    for (int i = 0; i < FIELDS.size(); i++) {
      PolynomialRing ring = PolynomialRing.of(List.of("p[0]", "p[1]"), "grevlex", FIELDS.get(i));
      List<String> equations =
          List.of("g*p[0]^2 + g^2*p[1]^2 = 1", "g^2*p[0]*p[1] + p[1] = g^3 + g^2");
      assertThat(compiled.constant("M" + i + "Quotient", "BASIS", GroebnerBasis.class))
          .isEqualTo(ring.groebnerBasis(ring.parseAll(equations)));
    }
  }
}
