package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.cli.command.Advice;
import dev.staircase.cli.command.Console;
import dev.staircase.cli.command.Log;
import dev.staircase.cli.command.Options;
import dev.staircase.cli.command.SolveCommand;
import dev.staircase.cli.sources.GeneratedSources;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users wrote for a release, through today's readers and generator. */
class StoredFilesTest {
  private static final Path SYSTEMS = Release.FOLDER.resolve("systems");

  @Test
  void programsAndSystemFilesBuildAndAnswer(@TempDir Path sources, @TempDir Path classes)
      throws IOException {
    List<Path> systems = Release.files(SYSTEMS).stream().map(SYSTEMS::relativize).toList();
    var outcome = new GeneratedSources(sources, "test", "1", note -> {}).update(SYSTEMS, systems);
    assertThat(outcome.errors()).isEmpty();
    Release.compile(
        classes,
        List.of("-processor", "dev.staircase.processor.PolynomialSystemProcessor"),
        sources,
        Release.FOLDER.resolve("programs"));
    for (String program : List.of("Rings", "Quotients", "Solvers")) {
      assertThat(Release.run(classes, "release." + program)).isEqualTo(Release.answer(program));
    }
  }

  static List<Path> tables() throws IOException {
    return Release.files(Release.FOLDER.resolve("tables"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aParameterTableIsReadWhole(Path table) throws IOException {
    StringWriter out = new StringWriter();
    Options options = new Options(null, null, null, table.toFile(), null, 1, null, false);
    new SolveCommand(SYSTEMS.resolve("release/two-circles.poly").toFile(), null, options, 17, false)
        .run(new Console(out, new Log(note -> {}, warning -> {}), new Advice("--")));
    assertThat(out).hasToString("instance,x,y,status\n1,-3,4,solved\n1,4,3,solved\n");
  }
}
