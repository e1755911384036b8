package dev.staircase.cli.sources;

import dev.staircase.compiler.formats.ChainChoice;
import dev.staircase.error.InvalidArgumentException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.SelectorUtils;

/** The system files below a directory, chosen by Ant patterns. No includes means all of them. */
public record SystemFiles(
    File directory, List<String> includes, List<String> excludes, List<Robot> robots) {
  public static final String ROBOTS = "**/*.urdf";

  private static final String[] ALL = {"**/*.poly", "**/*.ms", ROBOTS};

  /** Editors leave lock and backup files whose names start with a dot. */
  private static final String HIDDEN = "**/.*";

  /** The chain that is meant in the files of an Ant pattern. The first that matches counts. */
  public record Robot(String pattern, ChainChoice chain) {
    boolean matches(Path file) {
      String own = pattern.replace('/', File.separatorChar).replace('\\', File.separatorChar);
      return SelectorUtils.matchPath(own, file.toString(), false);
    }
  }

  public SystemFiles(File directory, List<String> includes, List<String> excludes) {
    this(directory, includes, excludes, List.of());
  }

  /** For a file that was found. */
  public ChainChoice chainOf(Path file) {
    return robots.stream()
        .filter(it -> it.matches(file))
        .map(Robot::chain)
        .findFirst()
        .orElse(ChainChoice.DEFAULT);
  }

  /** Sorted, and relative to the directory. */
  public List<Path> find() {
    if (!directory.isDirectory()) {
      return List.of();
    }
    String[] excluded = excludes.toArray(new String[excludes.size() + 1]);
    excluded[excludes.size()] = HIDDEN;
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(directory);
    scanner.setCaseSensitive(false);
    scanner.setIncludes(includes.isEmpty() ? ALL : includes.toArray(String[]::new));
    scanner.setExcludes(excluded);
    scanner.addDefaultExcludes();
    scanner.scan();
    for (Robot robot : robots) {
      // A slip in the pattern would leave the file with another tip.
      if (!robot.chain().isDefault()
          && Stream.of(
                  scanner.getIncludedFiles(),
                  scanner.getExcludedFiles(),
                  scanner.getNotIncludedFiles())
              .flatMap(Arrays::stream)
              .noneMatch(it -> robot.matches(Path.of(it)))) {
        throw new InvalidArgumentException(
            "a tip or known joints are given for %s, but %s has no such file"
                .formatted(robot.pattern(), directory));
      }
    }
    return Arrays.stream(scanner.getIncludedFiles()).sorted().map(Path::of).toList();
  }
}
