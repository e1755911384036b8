package dev.staircase.processor.trace;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerBasis;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.Compiled;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceGeneratorTest {
  private static String attributes(String field, String equations) {
    return "variables = {\"x\", \"y\"}, parameters = {\"a\", \"b\", \"r\"}, field = \"%s\", definitions = \"d = x^2 + y^2\", equations = {%s}"
        .formatted(field, equations);
  }

  private static GroebnerBasis solve(Compiled compiled, long... parameters)
      throws ReflectiveOperationException {
    return (GroebnerBasis)
        compiled
            .load("CirclesSolver")
            .getMethod("groebnerBasis", long[].class)
            .invoke(null, (Object) parameters);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GF(2)",
        "GF(31)",
        "GF(1073741827)",
        "GF(9223372036854775783)",
        "GF(18446744073709551557)"
      })
  void genericAndSpecialInstancesGetTheBasisOfTheFullEngine(String field)
      throws ReflectiveOperationException {
    Compiled compiled =
        Compiled.annotation(
            "Circles", attributes(field, "\"d = r^2\", \"(x - a)^2 + b*x*y + a*y^2 = 1\""));
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "grevlex", field);
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      long[] p = (round % 2 == 0 ? random.longs(3) : random.longs(3, -2, 3)).toArray();
      List<String> equations =
          Stream.of("x^2 + y^2 = (r)^2", "(x - (a))^2 + (b)*x*y + (a)*y^2 = 1")
              .map(
                  text ->
                      text.replace("a", "" + p[0]).replace("b", "" + p[1]).replace("r", "" + p[2]))
              .toList();
      assertThat(solve(compiled, p)).isEqualTo(ring.groebnerBasis(ring.parseAll(equations)));
    }
    assertThatThrownBy(() -> solve(compiled, 1))
        .cause()
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("[a, b, r]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(31)", "GF(1073741827)", "GF(18446744073709551557)"})
  void aBatchHasTheBasesOfSingleCalls(String field) throws ReflectiveOperationException {
    Compiled compiled =
        Compiled.annotation(
            "Circles", attributes(field, "\"d = r^2\", \"(x - a)^2 + b*x*y + a*y^2 = 1\""));
    Random random = new Random(1);
    long[][] rows = new long[200][];
    List<GroebnerBasis> expected = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (i % 2 == 0 ? random.longs(3) : random.longs(3, -2, 3)).toArray();
      expected.add(solve(compiled, rows[i]));
    }
    assertThat(
            compiled
                .load("CirclesSolver")
                .getMethod("groebnerBases", long[][].class)
                .invoke(null, (Object) rows))
        .isEqualTo(expected);
  }

  @Test
  void aFamilyWithoutFinitelyManySolutionsIsACompileError() {
    assertThat(
            Compiled.attempt(
                Compiled.annotated("Circles", attributes("GF(65521)", "\"d = a + b + r\""))))
        .hadErrorContaining("infinitely many solutions");
    assertThat(
            Compiled.attempt(
                Compiled.annotated("Circles", attributes("GF(65521)", "\"d = a\", \"d = b + r\""))))
        .hadErrorContaining("no solution");
  }
}
