package dev.staircase.cli.shell;

import dev.staircase.cli.shell.Usage.Given;
import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.compiler.formats.ChainChoice;
import java.io.File;
import java.util.Arrays;
import java.util.List;

/** The options that choose among the system files of a folder. */
final class Selection {
  private final Given<String> includes;
  private final Given<String> excludes;

  Selection(Usage usage) {
    includes =
        usage.option(
            "--includes",
            "PATTERNS",
            String.class,
            "In a folder, the files to read: Ant patterns between commas. By default all .poly, .ms and .urdf files.");
    excludes = usage.option("--excludes", "PATTERNS", String.class, "The files to leave out.");
  }

  SystemFiles in(File folder, ChainChoice chain) {
    return new SystemFiles(
        folder,
        patterns(includes),
        patterns(excludes),
        List.of(new SystemFiles.Robot(SystemFiles.ROBOTS, chain)));
  }

  private static List<String> patterns(Given<String> list) {
    return Arrays.stream(list.or("").split(",", -1))
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .toList();
  }
}
