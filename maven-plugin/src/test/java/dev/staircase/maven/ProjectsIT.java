package dev.staircase.maven;

import static dev.staircase.maven.Maven.goal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals that compute, inside projects that have properties and modules of their own. */
class ProjectsIT {
  @TempDir Path folder;

  @Test
  void shortNamesCountOnlyOnTheCommandLine() throws IOException {
    Path jdk = Path.of(System.getProperty("java.home"));
    Maven maven = new Maven(folder, jdk, "-Dtimeout=never").withProject("pom-properties");
    Files.createDirectory(folder.resolve(".mvn"));
    Files.writeString(folder.resolve(".mvn/maven.config"), "-Dparameters=1\n-Ddigits=2\n");
    assertThat(maven.succeed("-q", goal("solve"), "-Dinput=root.poly", "-Ddigits=4"))
        .contains("x\n-1.414\n1.414\n")
        .doesNotContain("[stdout]");
    assertThat(folder.resolve("notes.txt")).hasContent("Notes that must survive.");
  }

  @Tag("slow")
  @Test
  void theCommandLineWinsOverALongNameInThePom() throws IOException {
    Maven maven = Maven.in(folder).withProject("pom-properties");
    Path pom = folder.resolve("pom.xml");
    Files.writeString(pom, Files.readString(pom).replace("field>", "staircase.field>"));
    assertThat(maven.succeed("-q", goal("solve"), "-Dstaircase.input=root.poly"))
        .contains("x\n3\n4\n");
    assertThat(maven.succeed("-q", goal("solve"), "-Dinput=root.poly", "-Dfield=17"))
        .contains("x\n6\n11\n");
  }

  @Test
  void reportCoversEachModuleWithItsOwnConfiguration() throws IOException {
    Maven.in(folder).withProject("modules").succeed(goal("report"));
    assertThat(folder.resolve("target/staircase/Top.html")).exists();
    assertThat(folder.resolve("group/annotated/target/staircase/acme.Plane.html")).exists();
    assertThat(Files.readString(folder.resolve("plain/target/staircase/Line.html")))
        .contains("<dd>QQ", "<dd>grevlex");
    assertThat(Files.readString(folder.resolve("group/nested/target/staircase/Line.html")))
        .contains("<dd>GF(11)", "<dd>lex");
  }

  @Tag("slow")
  @Test
  void oneOutputFolderTakesThePagesOfAllModules() throws IOException {
    Maven.in(folder).withProject("modules").succeed(goal("report"), "-Doutput=pages");
    assertThat(folder.resolve("pages").toFile().list())
        .containsExactlyInAnyOrder("Top.html", "acme.Plane.html", "plain", "nested");
  }
}
