package dev.staircase.cli.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a text file so that a reader, or a crash, finds the old content or all of the new. */
public final class AtomicFile {
  /** The ending of a file that is still being written. */
  public static final String DRAFT = ".staircase-draft";

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text));
  }

  public static void write(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a file");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device must be written to, not replaced.
      writeInPlace(file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    // Not createTempFile, whose permissions would hide the result from other users.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling("." + unique + DRAFT);
    Thread cleanUp = new Thread(() -> draft.toFile().delete());
    Runtime.getRuntime().addShutdownHook(cleanUp);
    try {
      Set<PosixFilePermission> permissions = permissionsOf(target);
      if (permissions != null) {
        // What was private must not be open to others while it is written.
        Files.createFile(
            draft,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      writeInPlace(draft, content);
      if (permissions != null && !permissions.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, permissions);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      Runtime.getRuntime().removeShutdownHook(cleanUp);
    }
  }

  private static void writeInPlace(Path file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    }
  }

  /** Null for a new file, and on a system that has none. */
  private static @Nullable Set<PosixFilePermission> permissionsOf(Path file) throws IOException {
    return Files.exists(file)
            && file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.getPosixFilePermissions(file)
        : null;
  }
}
