package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that a release generated, on today's runtime. */
class GeneratedCodeTest {
  @TempDir static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    Release.compile(
        classes,
        List.of("-proc:none"),
        Release.FOLDER.resolve("generated"),
        Release.FOLDER.resolve("programs"));
  }

  @ParameterizedTest
  @CsvSource({
    "Rings, java.base",
    "Quotients, java.base",
    "Solvers, java.base",
    "Solvers, jdk.incubator.vector"
  })
  void answersAsItMust(String program, String module) throws IOException {
    assertThat(Release.run(classes, "release." + program, "--add-modules=" + module))
        .isEqualTo(Release.answer(program));
  }
}
