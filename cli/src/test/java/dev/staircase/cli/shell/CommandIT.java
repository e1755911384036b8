package dev.staircase.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.staircase.testing.Families;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command as a process, from the zip, unpacked outside the checkout into a path with spaces.
 */
@DisabledOnOs(OS.WINDOWS)
class CommandIT {
  private static final String CIRCLE = "x^2 + y^2 = 25, x - y = 1";
  private static final String ANSWER = "x,y\n-3,-4\n4,3\n";

  @TempDir static Path home;
  @TempDir Path folder;

  private final Map<String, String> environment = new LinkedHashMap<>();
  private Path command = home.resolve("my tools/staircase/bin/staircase");

  private record Run(int status, String out, String err) {}

  @BeforeAll
  static void unpack() {
    assumeTrue(Program.isOnPath("unzip"), "unzip is not installed");
    assertThat(
            Program.run(
                List.of(
                    "unzip",
                    "-q",
                    "target/staircase.zip",
                    "-d",
                    home.resolve("my tools").toString()),
                "",
                Duration.ofMinutes(1)))
        .isPresent();
  }

  private Process start(String input, String... arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of(command.toString()));
    line.addAll(List.of(arguments));
    ProcessBuilder process =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(home.resolve("in"), input).toFile())
            .redirectOutput(home.resolve("out").toFile())
            .redirectError(home.resolve("err").toFile());
    process.environment().put("STAIRCASE_CACHE", home.resolve("cache").toString());
    process.environment().putAll(environment);
    return process.start();
  }

  private Run finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return new Run(
          process.exitValue(),
          Files.readString(home.resolve("out")),
          Files.readString(home.resolve("err")));
    } finally {
      process.destroyForcibly();
    }
  }

  private Run run(String input, String... arguments) throws IOException, InterruptedException {
    return finish(start(input, arguments));
  }

  private String classesLoadedBy(String input, String... arguments)
      throws IOException, InterruptedException {
    environment.put("STAIRCASE_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(run(input, arguments).status()).isZero();
    return Files.readString(folder.resolve("classes.log"));
  }

  @Test
  void itAnswersThroughAChainOfLinksAndSaysNothingElse() throws Exception {
    Files.createSymbolicLink(home.resolve("first"), home.relativize(command));
    command = Files.createSymbolicLink(folder.resolve("second"), home.resolve("first"));
    assertThat(run("", "solve", "-e", CIRCLE)).isEqualTo(new Run(0, ANSWER, ""));
    assertThat(run("", "--version").out()).matches("staircase \\d.*\n");
  }

  @Test
  void greekLettersAreReadInTheAsciiLocale() throws Exception {
    // The bytes come from a shell, whatever the encoding of this JVM's own arguments is.
    String script = "exec \"$0\" solve -e \"$(printf '2*\\317\\206 = 1')\"";
    String launcher = command.toString();
    command = Path.of("/bin/sh");
    environment.put("LC_ALL", "C");
    assertThat(run("", "-c", script, launcher).out()).isEqualTo("\u03c6\n0.5\n");
  }

  @Test
  void aDamagedArchiveIsReplaced() throws Exception {
    run("", "solve", "-e", CIRCLE);
    List<Path> archives;
    try (Stream<Path> files = Files.list(home.resolve("cache"))) {
      archives = files.filter(it -> it.toString().endsWith(".jsa")).toList();
    }
    for (Path archive : archives) {
      byte[] bytes = Files.readAllBytes(archive);
      Arrays.fill(bytes, bytes.length / 8, bytes.length / 2, (byte) 0x55);
      Files.delete(archive);
      Files.write(archive, bytes);
    }
    assertThat(run("", "solve", "-e", CIRCLE)).isEqualTo(new Run(0, ANSWER, ""));
    assertThat(classesLoadedBy("", "solve", "-e", CIRCLE))
        .contains("dev.staircase.GroebnerBasis source: shared objects file");
  }

  @Test
  void aReplacedOutputKeepsItsPermissions() throws Exception {
    Path output = Files.writeString(folder.resolve("roots.csv"), "old");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("r--r-----"));
    run("", "solve", "-e", CIRCLE, "-o", "roots.csv");
    assertThat(output).hasContent(ANSWER);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
        .isEqualTo("r--r-----");
  }

  @Test
  void standardInputHoldsASystemOrATable() throws Exception {
    assertThat(run("x,y\n0\nx^2+y^2-25,\nx-y-1\n", "solve", "-").out()).isEqualTo(ANSWER);
    assertThat(
            run("a\n3\n", "solve", "-e", "2*x = a", "--variables=x", "--parameters-file=-").out())
        .isEqualTo("instance,x,status\n1,1.5,solved\n");
    Run fault = run("variables: x\nequations: x + y", "basis", "-");
    assertThat(fault.status()).isEqualTo(2);
    assertThat(fault.err()).startsWith("error: standard input:2:16: unknown name 'y'");
  }

  @Test
  void aSmallJobComesFromTheArchiveAndLoadsNoGenerator() throws Exception {
    assertThat(classesLoadedBy("", "solve", "-e", CIRCLE))
        .contains("dev.staircase.GroebnerBasis source: shared objects file")
        .doesNotContain("javapoet", "jsoup", "jackson", "org.eclipse");
  }

  @Test
  void aLargeBasisReachesTheVectorApi() throws Exception {
    assertThat(classesLoadedBy(Families.named("katsura-10").toMsolve(32003), "basis", "-"))
        .contains("jdk.incubator.vector.Vector ");
  }

  @Test
  void itRunsWhereNoArchiveCanBeKept() throws Exception {
    environment.put("STAIRCASE_CACHE", Files.createFile(folder.resolve("a file")).toString());
    assertThat(run("", "solve", "-e", CIRCLE)).isEqualTo(new Run(0, ANSWER, ""));
  }

  @Test
  void itRunsOnJdk25() throws Exception {
    assumeTrue(System.getenv("JAVA25_HOME") != null, "JAVA25_HOME is not set");
    environment.put("JAVA_HOME", System.getenv("JAVA25_HOME"));
    assertThat(run("", "solve", "-e", CIRCLE)).isEqualTo(new Run(0, ANSWER, ""));
    aLargeBasisReachesTheVectorApi();
  }

  @Test
  void aSignalLeavesTheOldOutputAndNoDraft() throws Exception {
    Path output = Files.writeString(folder.resolve("basis.txt"), "old");
    Process process =
        start(Families.named("cyclic-10").toMsolve(32003), "basis", "-", "-o", "basis.txt");
    while (process.isAlive() && folder.toFile().list().length < 2) {
      Thread.sleep(20);
    }
    // The JVM takes this signal as it takes Ctrl-C's, which a build in the background may ignore.
    process.destroy();
    assertThat(finish(process).status()).isEqualTo(128 + 15);
    assertThat(folder.toFile().list()).containsExactly("basis.txt");
    assertThat(output).hasContent("old");
  }

  @Test
  void aFullHeapIsALimit() throws Exception {
    environment.put("STAIRCASE_OPTS", "-Xmx24m");
    Run run = run(Families.named("cyclic-10").toMsolve(32003), "basis", "-");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("STAIRCASE_OPTS=-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aTableMayBeLargerThanTheHeap() throws Exception {
    int rows = 400_000;
    try (Writer table = Files.newBufferedWriter(folder.resolve("t.csv"))) {
      table.write("note,a\n");
      for (int row = 0; row < rows; row++) {
        table.write("n".repeat(200) + ",2.25\n");
      }
    }
    environment.put("STAIRCASE_OPTS", "-Xmx48m");
    Run run =
        run("", "solve", "-e", "x^2 = a", "--variables=x", "--parameters-file=t.csv", "--numeric");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines().count()).isEqualTo(1 + 2 * rows);
    assertThat(run.out().endsWith(rows + ",1.5,solved\n")).isTrue();
  }

  @Test
  void bashCompletesAnOption() throws Exception {
    assumeTrue(Program.isOnPath("bash"), "bash is not installed");
    String script =
        run("", "completion").out()
            + "COMP_LINE='staircase solve --num'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_staircase; echo ${COMPREPLY[@]}\n";
    assertThat(Program.run(List.of("bash"), script, Duration.ofMinutes(1)).orElseThrow().lines())
        .contains("--numeric");
  }

  /** However soon the first large matrix comes. */
  @Test
  void aLargeBasisGetsTheVectorApiUnderAnyCollector() throws Exception {
    Files.writeString(folder.resolve("large.ms"), Families.named("cyclic-8").toMsolve(32003));
    for (String collector : List.of("", "-XX:+UseG1GC")) {
      environment.put(
          "STAIRCASE_OPTS", collector + " -Xlog:class+load:file=classes.txt::filecount=0");
      assertThat(run("", "basis", "--probabilistic", "large.ms", "-o", "basis.txt").status())
          .isZero();
      assertThat(Files.readString(folder.resolve("classes.txt")))
          .contains("jdk.incubator.vector.Vector ");
    }
  }
}
