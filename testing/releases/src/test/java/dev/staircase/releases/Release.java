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
record Release(String commit) {
  static final List<String> WITH_PROCESSOR =
      List.of("-processor", "dev.staircase.processor.PolynomialSystemProcessor");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  static List<Release> all() {
    return List.of(new Release("a40e8bd"), new Release("56f0ed5"));
  }

  /** Those that froze such a file or folder. */
  static List<Release> having(String name) {
    return all().stream().filter(it -> Files.exists(it.path(name))).toList();
  }

  Path path(String name) {
    return Path.of("src/test/resources", commit).resolve(name);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(path(name));
  }

  @Override
  public String toString() {
    return commit;
  }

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
  private static List<String> run(Path classes, String mainClass, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The programs end before the optimising compiler would pay.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", classes + File.pathSeparator + CLASS_PATH, mainClass));
    return Program.run(command, "", Duration.ofMinutes(2))
        .orElseThrow()
        .lines()
        .filter(line -> !line.contains("Using incubator modules"))
        .toList();
  }

  void assertAnswer(Path classes, String program, String... options) throws IOException {
    assertThat(run(classes, "release." + program, options))
        .as("%s of %s", program, commit)
        .containsExactlyElementsOf(lines("answers/" + program + ".txt"));
  }

  void assertAllAnswers(Path classes) throws IOException {
    for (Path answer : files(path("answers"))) {
      assertAnswer(classes, answer.getFileName().toString().replace(".txt", ""));
    }
  }
}
