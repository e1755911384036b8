package dev.staircase.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.staircase.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe, as it stands there, under a real Gradle. */
class GradleIT {
  private static final String MAIN =
      """
      package acme;

      @dev.staircase.PolynomialSystem(variables = "x", parameters = "a", equations = "x^2 = a")
      public class Main {
        public static void main(String[] arguments) {
          System.out.println(new MainSolver().solve(9).get(1).x() + " " + new CubeSolver().solve(8).get(0).x());
        }
      }
      """;

  @TempDir Path project;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.writeString(project.resolve(file), text);
  }

  private String build() {
    List<String> command =
        List.of(
            "gradle",
            "--no-daemon",
            "--console=plain",
            "--warning-mode=fail",
            "--project-dir",
            project.toString(),
            "-Dmaven.repo.local=" + System.getProperty("it.repository"),
            "classes");
    return Program.run(command, "", Duration.ofMinutes(10)).orElseThrow();
  }

  private String runMain() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        project.resolve("build/classes/java/main")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    return Program.run(List.of(java, "-cp", classes, "acme.Main"), "", Duration.ofMinutes(1))
        .orElseThrow()
        .strip();
  }

  @Test
  void aSecondBuildIsUpToDateAndAnEditGeneratesOnlyItsSystem() throws IOException {
    assumeTrue(Program.isOnPath("gradle"), "Gradle is not installed");
    String page = Files.readString(Path.of("../docs/gradle.md"));
    write("build.gradle.kts", page.split("```kotlin\\R", 2)[1].split("```", 2)[0]);
    write("settings.gradle.kts", "");
    write("src/main/java/acme/Main.java", MAIN);
    write("src/main/staircase/acme/cube.poly", "variables: x\nparameters: a\nequations: x^3 = a");
    write("src/main/staircase/acme/plane.poly", "variables: x, y");

    assertThat(build()).contains("Generated 2 of 2");
    assertThat(runMain()).isEqualTo("3.0 2.0");
    assertThat(build()).contains(":generateSystems UP-TO-DATE", ":compileJava UP-TO-DATE");

    Path untouched = project.resolve("build/generated/staircase/acme/PlaneRing.java");
    FileTime written = Files.getLastModifiedTime(untouched);
    write("src/main/staircase/acme/cube.poly", "variables: x\nparameters: a\nequations: x^3 = 8*a");
    assertThat(build()).contains("Generating acme.Cube", "Generated 1 of 2");
    assertThat(Files.getLastModifiedTime(untouched)).isEqualTo(written);
    assertThat(runMain()).isEqualTo("3.0 4.0");
  }
}
