package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.testing.Program;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The frozen files of a release, and the means to compile and run them on today's classes. */
final class Release {
  static final Path FOLDER = Path.of("src/test/resources/a40e8bd");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Release() {}

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Compiles the Java sources below the folders, and fails on any warning. */
  static void compile(Path classes, List<String> options, Path... folders) throws IOException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-Xlint:all,-processing,-path", "-Werror", "--release", "17"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", classes.toString()));
    for (Path folder : folders) {
      files(folder).stream()
          .map(Path::toString)
          .filter(it -> it.endsWith(".java"))
          .forEach(arguments::add);
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
  }

  /** The lines that a program prints in a JVM of its own. */
  static List<String> run(Path classes, String mainClass, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", classes + File.pathSeparator + CLASS_PATH, mainClass));
    return Program.run(command, "", Duration.ofMinutes(2))
        .orElseThrow()
        .lines()
        .filter(line -> !line.contains("Using incubator modules"))
        .toList();
  }

  static List<String> answer(String program) throws IOException {
    return Files.readAllLines(FOLDER.resolve("answers/" + program + ".txt"));
  }
}
