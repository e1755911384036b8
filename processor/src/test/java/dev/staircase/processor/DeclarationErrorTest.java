package dev.staircase.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          parameters = "r", equations = {"x", "x^2 = r2"} | "x^2 = r2" | equations[1], column 7: unknown name 'r2'; did you mean 'r'?
          parameters = {"a", "y"} | "y"} | parameters[1], column 1: the name 'y' is declared twice
          field = "GF(32001)" | "GF | field, column 4: the modulus 32001 is not a prime
          order = "lex(1),grlex(2)" | "lex | order, column 1: the order covers 3 variables, but there are 2
          order = "grevelx" | "grev | order, column 1: unknown order 'grevelx'; did you mean 'grevlex'?
          definitions = {"d = e", "e = x"} | "d = | definitions[0], column 5: unknown name 'e'
          equations = {"y", "x*sin(x)"} | "x*sin | equations[1], column 3: 'x' stands both inside
          equations = "x", where = {"x > 0", "y[1] > 0"} | "y[1] | where[1], column 3: a scalar has no entries
          minimize = "[x, y]" | "[x | minimize, column 1: minimize takes a scalar
          equations = {"x", "[Eq(x, 1), z]"} | "[Eq | equations[1], column 12: unknown name 'z'
          equations = "9^9^9^9" | "9^9 | the numbers grow too large
          name = "a b" | "a b" | name: this cannot start the name of a Java class
          timeoutSeconds = -1 | -1 | timeoutSeconds, column 1: expected a whole number from 1
          """)
  void errorLandsOnTheStringAtFault(String attributes, String culprit, String message) {
    String source = Compiled.annotated("Wrong", "variables = {\"x\", \"y\"}, " + attributes);
    Diagnostic<? extends JavaFileObject> error = onlyError(source);
    assertThat(error.getMessage(Locale.ROOT)).contains(message);
    assertThat(source.substring((int) error.getStartPosition())).startsWith(culprit);
  }

  @Test
  void aSystemNeedsAVariable() {
    assertThat(onlyError(Compiled.annotated("Wrong", "variables = {}")).getMessage(Locale.ROOT))
        .isEqualTo("variables: declare at least one variable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void method() { %s }",
        "Runnable field = () -> { %s };",
        "Object field = new Object() { %s };",
        "static { class Local { %s } }"
      })
  void aSystemInsideCodeIsRefused(String member) {
    String circle = "@dev.staircase.PolynomialSystem(variables = \"x\") interface Circle {}";
    assertThat(
            onlyError("class Outer { " + member.formatted(circle) + " }").getMessage(Locale.ROOT))
        .contains("inside a method or an initialiser; make Circle a member");
  }

  @Test
  void aMissingConstantIsLeftToTheCompiler() {
    assertThat(onlyError(Compiled.annotated("Wrong", "variables = MISSING")).getCode())
        .startsWith("compiler.err.cant.resolve");
  }

  @Test
  void twoSystemsOfOneNameAreBothNamed() {
    String nested = Compiled.annotated("Plane", "variables = \"x\"");
    assertThat(
            onlyError("class A {\n" + nested + "}", "class B {\n" + nested + "}")
                .getMessage(Locale.ROOT))
        .contains("A.Plane and B.Plane would both generate PlaneRing", "name =");
  }

  private static Diagnostic<? extends JavaFileObject> onlyError(String... sources) {
    List<Diagnostic<? extends JavaFileObject>> errors = Compiled.attempt(sources).errors();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }
}
