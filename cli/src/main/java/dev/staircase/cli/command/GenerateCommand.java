package dev.staircase.cli.command;

import dev.staircase.cli.sources.GeneratedSources;
import dev.staircase.cli.sources.GeneratedSources.Outcome;
import dev.staircase.cli.sources.GeneratorVersion;
import dev.staircase.cli.sources.SystemFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Brings a folder of Java sources up to date with the system files. It runs in the caller's JVM.
 *
 * @param owner tells this run from others that write to the same folder
 * @param generator the jars or class folders of Staircase, a change in which outdates every source
 */
public record GenerateCommand(
    SystemFiles files, File output, String owner, List<Path> generator, String basePackage) {
  /** With the folders below the source directory as the whole package. */
  public GenerateCommand(SystemFiles files, File output, String owner, List<Path> generator) {
    this(files, output, owner, generator, "");
  }

  public Outcome run(Consumer<String> log) throws IOException {
    long start = System.nanoTime();
    List<Path> systems = files.find();
    Outcome outcome =
        new GeneratedSources(
                output.toPath(), owner, GeneratorVersion.of(generator) + basePackage, log)
            .update(files.directory().toPath(), systems, basePackage, files::chainOf);
    long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
    if (systems.isEmpty()) {
      log.accept("No system files in " + files.directory());
    } else if (outcome.errors().isEmpty()) {
      String rest = outcome.generated() < systems.size() ? "; the rest are up to date" : "";
      log.accept(
          "Generated %s of %s systems in %s ms%s"
              .formatted(outcome.generated(), systems.size(), millis, rest));
    }
    return outcome;
  }
}
