package dev.staircase.packaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Writes a jar again without what a JVM never reads: the entries of folders, and the record that
 * follows an entry whose size was not known in advance.
 */
public final class Repacker {
  private Repacker() {}

  /** Replaces the jar that it is given. */
  public static void main(String[] jars) throws IOException {
    Path jar = Path.of(jars[0]);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile source = new ZipFile(jar.toFile());
        ZipOutputStream target = zipTo(packed)) {
      for (ZipEntry entry : Collections.list(source.entries())) {
        if (!entry.isDirectory()) {
          byte[] content = source.getInputStream(entry).readAllBytes();
          write(target, measured(entry, content), content);
        }
      }
    }
    Files.write(jar, packed.toByteArray());
  }

  /** Writing an entry tells it its sizes, which count as known once they are set. */
  private static ZipEntry measured(ZipEntry original, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(original.getName());
    entry.setTimeLocal(original.getTimeLocal());
    try (ZipOutputStream trial = zipTo(OutputStream.nullOutputStream())) {
      write(trial, entry, content);
    }
    entry.setCompressedSize(entry.getCompressedSize());
    return entry;
  }

  private static ZipOutputStream zipTo(OutputStream bytes) {
    ZipOutputStream zip = new ZipOutputStream(bytes);
    zip.setLevel(Deflater.BEST_COMPRESSION);
    return zip;
  }

  private static void write(ZipOutputStream zip, ZipEntry entry, byte[] content)
      throws IOException {
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }
}
