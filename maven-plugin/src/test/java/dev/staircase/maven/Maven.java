package dev.staircase.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A user's Maven, in a folder outside the checkout, with Staircase as it was just installed. */
record Maven(Path folder, Path jdk, String jvmOptions) {
  private static final Path PROJECTS = Path.of("src", "it").toAbsolutePath();
  private static final String VERSION = System.getProperty("it.version");
  private static final int TIMEOUT_SECONDS = 600;

  /** The exit status, and all that was printed. */
  record Run(int status, String log) {}

  static Maven in(Path folder) {
    return new Maven(folder, Path.of(System.getProperty("java.home")), "");
  }

  /** A goal as it is spelt where there is no project. */
  static String goal(String name) {
    return "dev.staircase:staircase-maven-plugin:" + VERSION + ":" + name;
  }

  Maven withProject(String name) throws IOException {
    Path project = PROJECTS.resolve(name);
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(project.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return this;
  }

  String succeed(String... arguments) {
    Run run = run(arguments);
    assertThat(run.status()).as(run.log()).isZero();
    return run.log();
  }

  String fail(String... arguments) {
    Run run = run(arguments);
    assertThat(run.status()).as(run.log()).isNotZero();
    assertThat(run.log()).doesNotContainPattern("\\sat [\\w.]+\\.\\w+ ?\\(");
    return run.log();
  }

  private Run run(String... arguments) {
    Queue<String> log = new ConcurrentLinkedQueue<>();
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(folder.toFile())
            .setJavaHome(jdk.toFile())
            .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + jvmOptions)
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .setInputStream(InputStream.nullInputStream())
            .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
            .setGlobalSettingsFile(PROJECTS.resolve("settings.xml").toFile())
            .addArg("-Duser.repository=" + Path.of(System.getProperty("it.userRepository")).toUri())
            .addArg("-Dstaircase.version=" + VERSION)
            .addArgs(List.of(arguments))
            .setOutputHandler(log::add)
            .setErrorHandler(log::add);
    request.setTimeoutInSeconds(TIMEOUT_SECONDS);
    try {
      return new Run(
          new DefaultInvoker().execute(request).getExitCode(), String.join("\n", log) + "\n");
    } catch (MavenInvocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
