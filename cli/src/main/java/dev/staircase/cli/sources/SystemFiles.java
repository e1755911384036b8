package dev.staircase.cli.sources;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.DirectoryScanner;

/** The system files below a directory, chosen by Ant patterns. No includes means all of them. */
public record SystemFiles(File directory, List<String> includes, List<String> excludes) {
  private static final String[] ALL = {"**/*.poly", "**/*.ms"};

  /** Editors leave lock and backup files whose names start with a dot. */
  private static final String HIDDEN = "**/.*";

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
    return Arrays.stream(scanner.getIncludedFiles()).sorted().map(Path::of).toList();
  }
}
