package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that a release generated, on today's runtime. */
class GeneratedCodeTest {
  private static final Pattern ROUTINE =
      Pattern.compile("@Override\\s+protected void (\\w+)\\(double\\[] v\\)");

  @ParameterizedTest
  @MethodSource("dev.staircase.releases.Release#all")
  void answersAsItMust(Release release, @TempDir Path classes) throws IOException {
    Release.compile(
        classes, List.of("-proc:none"), release.path("generated"), release.path("programs"));
    release.assertAllAnswers(classes);
    release.assertAnswer(classes, "Solvers", "--add-modules=jdk.incubator.vector");
  }

  static List<Release> withModels() {
    return Release.having("answers/Models.txt");
  }

  /** Only a huge model runs from its tables, so small ones would hide a renumbered operation. */
  @ParameterizedTest
  @MethodSource("withModels")
  void modelsAnswerFromTheirTablesToo(Release release, @TempDir Path sources, @TempDir Path classes)
      throws IOException {
    Path copies = Files.createDirectory(sources.resolve("release"));
    for (Path file : Release.files(release.path("generated"))) {
      Matcher routines = ROUTINE.matcher(Files.readString(file));
      if (routines.find()) {
        String copy = routines.replaceAll("void $1Unused(double[] v)");
        Files.writeString(copies.resolve(file.getFileName()), copy);
      }
    }
    assertThat(copies).isNotEmptyDirectory();
    String others = release.path("generated") + File.pathSeparator + release.path("programs");
    Path program = release.path("programs/release/Models.java");
    Release.compile(classes, List.of("-proc:none", "-sourcepath", others), copies, program);
    release.assertAnswer(classes, "Models");
  }
}
