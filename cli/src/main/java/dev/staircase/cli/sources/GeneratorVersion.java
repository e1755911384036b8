package dev.staircase.cli.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Tells generators apart by their code, because two snapshots share one version number. */
public final class GeneratorVersion {
  private GeneratorVersion() {}

  /** Takes jars, or the folders of classes that stand for them in a reactor or an IDE. */
  public static String of(List<Path> classPath) throws IOException {
    CRC32 checksum = new CRC32();
    for (Path entry : classPath) {
      try (Stream<Path> files = Files.walk(entry.toRealPath())) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          checksum.update(Files.readAllBytes(file));
        }
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
