package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What users wrote for a release, through today's readers and generator. */
class StoredFilesTest {
  @ParameterizedTest
  @MethodSource("dev.staircase.releases.Release#all")
  void programsAndSystemFilesBuildAndAnswer(
      Release release, @TempDir Path sources, @TempDir Path classes) throws IOException {
    Run.of("generate", release.path("systems"), "-o", sources).answer();
    Release.compile(classes, Release.WITH_PROCESSOR, sources, release.path("programs"));
    release.assertAllAnswers(classes);
  }

  static List<Arguments> tables() throws IOException {
    return filesIn("tables");
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aParameterTableIsReadWhole(Release release, Path table) {
    Path system = release.path("systems/release/two-circles.poly");
    assertThat(Run.of("solve", system, "--parameters-file", table).answer())
        .isEqualTo("instance,x,y,status\n1,-3,4,solved\n1,4,3,solved\n");
  }

  static List<Arguments> formats() throws IOException {
    return filesIn("formats");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aSystemFileIsReadWhole(Release release, Path file) {
    assertThat(Run.of("solve", file).answer()).as("in %s", release).isEqualTo("x,y\n-3,-4\n4,3\n");
  }

  private static List<Arguments> filesIn(String folder) throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.having(folder)) {
      Release.files(release.path(folder)).forEach(file -> all.add(Arguments.of(release, file)));
    }
    return all;
  }
}
