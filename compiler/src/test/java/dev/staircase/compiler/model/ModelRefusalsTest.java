package dev.staircase.compiler.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.plan.AnalysisLimits;
import dev.staircase.compiler.plan.Compilation;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.error.DeclarationException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelRefusalsTest {
  static Stream<String> anErrorNamesItsPlaceAndCause() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(ModelRefusalsTest.class.getResourceAsStream("refusals.txt"))) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(2);
    }
  }

  @ParameterizedTest
  @MethodSource
  void anErrorNamesItsPlaceAndCause(String line) {
    String[] halves = line.split(" --! ", 2);
    assertThatThrownBy(() -> generate(halves[0].replace(" ; ", "\n")))
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith("a.poly:" + halves[1]);
  }

  @Test
  void functionsThatCallEachOtherWithoutEndInSightAreRefused() {
    assertThatThrownBy(() -> generate(chain(60, "f%s(a) + f%<s(a)")))
        .hasMessageContaining("more than 200000 operations");
    assertThatThrownBy(() -> generate(chain(3000, "f%s(a) + 1")))
        .hasMessageContaining("nest too deep");
  }

  private static String chain(int length, String body) {
    StringBuilder text = new StringBuilder("variables: x\nlet f0(a) = a\n");
    for (int i = 1; i <= length; i++) {
      text.append("let f").append(i).append("(a) = ").append(body.formatted(i - 1)).append('\n');
    }
    return text + "equations: f" + length + "(x) = 1";
  }

  private static void generate(String text) {
    SystemDefinition system = SystemFile.parse("a.poly", text);
    AnalysisLimits.ofBuild(system, () -> Compilation.of(system));
  }
}
