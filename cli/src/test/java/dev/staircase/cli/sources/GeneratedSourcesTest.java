package dev.staircase.cli.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.cli.files.AtomicFile;
import dev.staircase.cli.sources.GeneratedSources.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedSourcesTest {
  private static final String PLANE = "variables: x, y";
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir Path in;
  @TempDir Path out;
  private Path ring;

  @BeforeEach
  void generateOneSystem() throws IOException {
    ring = out.resolve("acme/FlatPlaneRing.java");
    AtomicFile.write(in.resolve("acme/flat-plane.poly"), PLANE);
    assertThat(update().generated()).isEqualTo(1);
    for (Path file : files(out)) {
      Files.setLastModifiedTime(out.resolve(file), LONG_AGO);
    }
  }

  private Outcome update() throws IOException {
    return update("default", "1", files(in));
  }

  private Outcome update(String execution, String version, List<Path> systems) throws IOException {
    return new GeneratedSources(out, execution, version, note -> {}).update(in, systems);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  private List<String> outputs() throws IOException {
    return files(out).stream().map(file -> file.getFileName().toString()).toList();
  }

  @Test
  void unchangedInputTouchesNoFile() throws IOException {
    AtomicFile.write(in.resolve("acme/flat-plane.poly"), PLANE);
    assertThat(update()).isEqualTo(new Outcome(0, false, List.of()));
    for (Path file : files(out)) {
      assertThat(Files.getLastModifiedTime(out.resolve(file))).isEqualTo(LONG_AGO);
    }
  }

  @Test
  void onlyTheChangedSystemIsGenerated() throws IOException {
    AtomicFile.write(in.resolve("2nd_line.ms"), "t\n7\n");
    assertThat(update().generated()).isEqualTo(1);
    AtomicFile.write(in.resolve("2nd_line.ms"), "t\n11\n");
    assertThat(update().generated()).isEqualTo(1);
    assertThat(out.resolve("System2ndLineRing.java")).content().contains("GF(11)");
    assertThat(Files.getLastModifiedTime(ring)).isEqualTo(LONG_AGO);
  }

  @Test
  void aNewGeneratorRegeneratesAll() throws IOException {
    assertThat(update("default", "2", files(in)).generated()).isEqualTo(1);
  }

  @Test
  void generatorsDifferByTheirCode() throws IOException {
    String before = GeneratorVersion.of(List.of(in));
    assertThat(GeneratorVersion.of(List.of(in))).isEqualTo(before);
    AtomicFile.write(in.resolve("acme/flat-plane.poly"), "other code");
    assertThat(GeneratorVersion.of(List.of(in))).isNotEqualTo(before);
  }

  @Test
  void aDamagedOrDeletedOutputIsRestored() throws IOException {
    String whole = Files.readString(ring);
    Files.writeString(ring, whole.substring(0, whole.length() / 2));
    update();
    assertThat(ring).hasContent(whole);
    Files.delete(ring);
    update();
    assertThat(ring).hasContent(whole);
  }

  @Test
  void aRenamedOrDeletedSystemLeavesNoOrphan() throws IOException {
    Files.move(in.resolve("acme/flat-plane.poly"), in.resolve("acme/flat_plane.poly"));
    assertThat(update().errors()).isEmpty();
    Files.move(in.resolve("acme/flat_plane.poly"), in.resolve("sheet.poly"));
    update();
    assertThat(outputs()).containsExactly(Ledger.FILE_NAME, "SheetRing.java");
    Files.delete(in.resolve("sheet.poly"));
    update("another execution", "1", List.of());
    assertThat(outputs()).containsExactly(Ledger.FILE_NAME);
  }

  @Test
  void anExcludedSystemGoesButThatOfAnotherExecutionStays() throws IOException {
    update("another execution", "1", List.of());
    assertThat(ring).exists();
    update("default", "1", List.of());
    assertThat(ring).doesNotExist();
  }

  @Test
  void aFileThatIsNotOursIsNeitherReplacedNorDeleted() throws IOException {
    Files.writeString(ring, "class Mine {}");
    assertThat(update().errors()).singleElement().asString().contains("is in the way");
    update("default", "1", List.of());
    assertThat(ring).hasContent("class Mine {}");
  }

  @Test
  void theNextBuildClearsUpAfterOneThatWasKilled() throws IOException {
    Path ledger = out.resolve(Ledger.FILE_NAME);
    Files.writeString(ledger, Files.readString(ledger).replaceAll("\\p{XDigit}{64}", "unfinished"));
    Files.writeString(ring.resolveSibling(".1" + AtomicFile.DRAFT), "half");
    assertThat(update().generated()).isEqualTo(1);
    assertThat(outputs()).containsExactly(Ledger.FILE_NAME, "FlatPlaneRing.java");
  }

  @Test
  void everyFaultyFileIsReportedEveryTime() throws IOException {
    AtomicFile.write(in.resolve("acme/FlatPlane.ms"), "x\n0\n");
    AtomicFile.write(in.resolve("bad-folder/a.poly"), PLANE);
    AtomicFile.write(in.resolve("wrong.poly"), PLANE + "\nequations: z");
    for (int build = 0; build < 2; build++) {
      assertThat(String.join("\n", update().errors()))
          .contains(
              "would both generate", "cannot name a Java package", "wrong.poly:2:12: unknown");
    }
  }
}
