package dev.staircase.maven;

import static dev.staircase.maven.Maven.goal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.testing.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals that need no project. */
class CommandLineIT {
  @TempDir Path folder;
  private Maven maven;

  @BeforeEach
  void writeASystem() throws IOException {
    maven = Maven.in(folder);
    Files.writeString(folder.resolve("circle.ms"), "x,y\n0\nx^2+y^2-2,\nx-y\n");
  }

  @Test
  void basisPrintsAPolynomialALine() {
    assertThat(maven.succeed("-q", goal("basis"), "-Dinput=circle.ms", "-Dorder=lex"))
        .contains("y^2 - 1\nx - y\n")
        .doesNotContain("WARNING");
  }

  @Tag("slow")
  @Test
  void theAlgebraHasGoals() throws IOException {
    Files.writeString(
        folder.resolve("root.poly"), "variables: x\nparameters: a\nequations: x^2 = a");
    assertThat(
            maven.succeed(
                "-q", goal("eliminate"), "-Dinput=circle.ms", "-Dkeep=x", "-Dformat=latex"))
        .contains("x^{2} - 1");
    assertThat(maven.succeed("-q", goal("decompose"), "-Dinput=circle.ms"))
        .contains("component 2: dimension 0, degree 1");
    assertThat(maven.succeed("-q", goal("prove"), "-Dinput=circle.ms", "-Dclaim=x*y=1"))
        .contains("holds at every solution");
    assertThat(maven.succeed("-q", goal("regions"), "-Dinput=root.poly"))
        .contains("a,solutions", ",0\n", ",2\n");
    assertThat(
            maven.succeed("-q", goal("solve"), "-Dinput=root.poly", "-Dparameters=a=5", "-Dexact"))
        .contains("-sqrt(5),1");
  }

  @Tag("slow")
  @Test
  void solveReadsATableAndWritesAFile() throws IOException {
    Files.writeString(
        folder.resolve("root.poly"), "variables: θ\nparameters: a\nequations: 2θ = a");
    Files.writeString(folder.resolve("a.csv"), "a\n0,5\n");
    maven.succeed(
        goal("solve"), "-Dinput=root.poly", "-DparametersFile=a.csv", "-Doutput=out/roots.csv");
    assertThat(folder.resolve("out/roots.csv"))
        .content(UTF_8)
        .isEqualTo("instance,θ,status\n1,0.25,solved\n");
  }

  @Tag("slow")
  @Test
  void dataFillParametersOfAnyLength() throws IOException {
    Files.writeString(
        folder.resolve("dot.poly"),
        "variables: s\nparameters: vector(n) x, vector(n) y\nequations: s = sum(x[i]*y[i] for i in 0..n-1)");
    Files.writeString(folder.resolve("a.csv"), "x,v\n1,2\n3,4\n");
    maven.succeed(goal("solve"), "-Dinput=dot.poly", "-Ddata=x=a.csv,y=a.csv:v", "-Doutput=s.csv");
    assertThat(folder.resolve("s.csv")).hasContent("s\n14\n");
  }

  @Tag("slow")
  @Test
  void aWarningIsShownEvenWhenMavenIsQuiet() throws IOException {
    Files.writeString(folder.resolve("root.poly"), "variables: x\nparameters: a\nequations: x = a");
    Files.writeString(folder.resolve("a.csv"), "a\n1\n#2\n");
    assertThat(
            maven.succeed(
                "-q",
                goal("solve"),
                "-Dinput=root.poly",
                "-DparametersFile=a.csv",
                "-Doutput=x.csv"))
        .contains("[WARNING]", "line 3: numbers skipped");
    assertThat(folder.resolve("x.csv")).hasContent("instance,x,status\n1,1,solved\n");
  }

  @Tag("slow")
  @Test
  void reportWorksWithAndWithoutAProject() throws IOException {
    maven.succeed(goal("report"), "-Dinput=circle.ms");
    assertThat(folder.resolve("Circle.html")).exists();
    maven.withProject("consumer").succeed("staircase:report");
    assertThat(folder.resolve("target/staircase").toFile().list())
        .containsExactlyInAnyOrder(
            "com.acme.Arc.html", "com.acme.Plane.html", "com.acme.TwoCircles.html");
  }

  @Tag("slow")
  @Test
  void longWorkShowsProgressAndATimeoutLeavesTheOldOutput() throws IOException {
    Files.writeString(folder.resolve("hard.ms"), Families.named("cyclic-11").toMsolve(65_521));
    Files.writeString(folder.resolve("basis.txt"), "old");
    assertThat(maven.fail(goal("basis"), "-Dinput=hard.ms", "-Doutput=basis.txt", "-Dtimeout=5"))
        .contains("pairs left", "did not finish within its timeout");
    assertThat(folder.resolve("basis.txt")).hasContent("old");
    assertThat(folder).isDirectoryNotContaining("glob:**draft");
  }

  @Tag("slow")
  @Test
  void modelTakesATipAndKnownJoints() throws IOException {
    StringBuilder robot = new StringBuilder("<robot name='r'><link name='l0'/>");
    for (int i = 1; i <= 4; i++) {
      robot.append(
          "<link name='l%s'/><joint name='q%<s' type='continuous'><child link='l%<s'/><parent link='l%s'/></joint>"
              .formatted(i, i - 1));
    }
    Files.writeString(folder.resolve("arm.urdf"), robot + "</robot>");
    assertThat(maven.succeed("-q", goal("model"), "-Dinput=arm.urdf", "-Dtip=l3", "-Dknown=q3,q1"))
        .contains("variables: q2\nparameters: pose(3) target, q1, q3\n");
  }

  @Tag("slow")
  @Test
  void aFailureSaysWhy() {
    assertThat(maven.fail(goal("basis"))).contains("-Dinput=");
    assertThat(maven.fail(goal("basis"), "-Dinput=none.ms")).contains("there is no such file");
    assertThat(maven.fail(goal("basis"), "-Dinput=circle.ms", "-DjvmOptions=-Xnonsense"))
        .contains("-Xnonsense");
  }

  @Tag("slow")
  @Test
  void helpDescribesEveryGoal() {
    assertThat(maven.succeed(goal("help")))
        .contains(
            ":generate\n", ":generate-test\n", ":basis\n", ":solve\n", ":report\n", ":model\n");
  }
}
