package dev.staircase.compiler.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.system.SystemDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models at the edges of their meaning, solved both exactly and in double. */
class ModelAnswersTest {
  static Stream<String> bothWaysGiveTheKnownSolutions() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(ModelAnswersTest.class.getResourceAsStream("answers.txt"))) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(3);
    }
  }

  @ParameterizedTest
  @MethodSource
  void bothWaysGiveTheKnownSolutions(String line) {
    String[] parts = line.split(" @ | -->", -1);
    SystemDefinition system = SystemFile.parse("a.poly", parts[0].replace(" ; ", "\n"));
    double[] parameters = Solving.numbers(parts[1]);
    double[] expected = Solving.numbers(parts[2]);
    assertThat(Solving.exactly(system, parameters)).containsExactly(expected, within(1e-14));
    assertThat(Solving.roots(Solving.solver(system), parameters))
        .containsExactly(expected, within(1e-12));
  }
}
