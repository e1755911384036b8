package dev.staircase.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import dev.staircase.PolynomialRing;
import dev.staircase.error.DeclarationException;
import dev.staircase.testing.Families;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Declarations of the kinds that trip code generators up. All compile under -Werror. */
class AwkwardDeclarationTest {
  private static final List<String> VARIABLES = List.of("class", "θ", "x[1]", "Math");

  /** Words that generated code is likely to use itself. */
  private static final List<String> PARAMETERS =
      List.of(
          "x1",
          "a",
          "A",
          "_",
          "i",
          "p",
          "var",
          "yield",
          "record",
          "java",
          "dev",
          "String",
          "List",
          "INSTANCE",
          "BASIS",
          "Solution",
          "parameters",
          "roots",
          "solve",
          "toString",
          "variables",
          "OddRing",
          "OddSolver",
          "x₁",
          "𝑥");

  private static String strings(List<String> values) {
    return values.stream().collect(joining("\", \"", "{\"", "\"}"));
  }

  private static List<String> variables(Compiled compiled, String ring) {
    return compiled.constant(ring, "INSTANCE", PolynomialRing.class).variables();
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ"})
  void anyNameMayBeAParameter(String field) {
    List<String> equations =
        List.of(
            "class^2 = " + String.join(" + ", PARAMETERS),
            "θ = a*class",
            "x[1] = θ + A",
            "Math = p");
    Compiled compiled =
        Compiled.annotation(
            "Odd",
            "variables = %s, parameters = %s, equations = %s, field = \"%s\""
                .formatted(strings(VARIABLES), strings(PARAMETERS), strings(equations), field));
    assertThat(variables(compiled, "OddRing")).isEqualTo(VARIABLES);
    assertThat(compiled.source("OddSolver")).isASCII();
  }

  @ParameterizedTest
  @ValueSource(strings = {"equations = %s", "parameters = \"t\", equations = %s"})
  void anyNameMayBeAVariable(String rest) {
    String value = rest.contains("parameters") ? " = t" : " = 1";
    List<String> equations = PARAMETERS.stream().map(name -> name + value).toList();
    Compiled compiled =
        Compiled.annotation(
            "Odd",
            "variables = " + strings(PARAMETERS) + ", " + rest.formatted(strings(equations)));
    assertThat(variables(compiled, "OddRing")).isEqualTo(PARAMETERS);
  }

  @Test
  void nestedTypesGenerateIntoTheirPackageBesideClassesThatHideJavaLang() {
    Compiled compiled =
        Compiled.sources(
            """
            package acme;
            import dev.staircase.PolynomialSystem;
            class Outer {
              private static final String NAME = "u";
              enum Middle { ; @PolynomialSystem(variables = NAME) private record Plane() {} }
              @PolynomialSystem(variables = "v", name = "Other") interface Plane {}
              @PolynomialSystem(variables = "w", parameters = "a", equations = "w^2 = a") class Root {}
              Object early = PlaneRing.INSTANCE;
            }
            """,
            "package acme; class Math {} class System {} class Long {} class Override {}");
    assertThat(variables(compiled, "acme.PlaneRing")).containsExactly("u");
    assertThat(variables(compiled, "acme.OtherRing")).containsExactly("v");
  }

  @Test
  void anAnnotationAndAFileGiveTheSameBytes() {
    Compiled annotated =
        Compiled.sources(
            """
            import dev.staircase.PolynomialSystem;

            @PolynomialSystem(
                variables = {"x", "y"},
                parameters = {"a", "b", "r", "s"},
                definitions = "d = x^2 + y^2",
                equations = {"d = r^2", "(x - a)^2 + (y - b)^2 = s^2"})
            interface TwoCircles {}
            """);
    String file =
        """
        variables: x, y
        parameters: a, b, r, s
        let d = x^2 + y^2
        equations:
        d = r^2,
        (x - a)^2 + (y - b)^2 = s^2
        """;
    assertThat(Generator.generate(Compiled.declaration("two-circles.poly", file)))
        .hasSize(2)
        .allMatch(source -> source.text().equals(annotated.source(source.qualifiedName())));
  }

  @Test
  void aClassThatExistsIsNotGeneratedOver() {
    Compilation compilation =
        Compiled.attempt(Compiled.annotated("Plane", "variables = \"x\""), "class PlaneRing {}");
    assertThat(compilation.errors())
        .singleElement()
        .matches(
            error -> error.getMessage(Locale.ROOT).contains("there is already a class PlaneRing"));
  }

  @Test
  void anExpensiveBasisEndsAtItsTimeoutAndTheRingAloneIsAWayOut() {
    String system =
        Families.named("cyclic-11")
            .toMsolve(65_521)
            .replaceFirst("(.*)\n(.*)\n", "variables: $1\nfield: $2\nequations:\n");
    assertThatThrownBy(() -> Compiled.file("hard.poly", "timeoutSeconds: 1\n" + system))
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith("hard.poly:4: the analysis took more than 1 s")
        .hasMessageContaining("ringOnly");
    assertThat(Generator.generate(Compiled.declaration("hard.poly", "ringOnly: true\n" + system)))
        .extracting(source -> source.qualifiedName())
        .containsExactly("HardRing");
  }
}
