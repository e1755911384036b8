package dev.staircase.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Reference data that is not ours to copy, in the folder that {@code STAIRCASE_SHARED} names. */
public final class SharedData {
  private SharedData() {}

  /** A reduced basis that Singular computed for a system of the SymbolicData collection. */
  public record ExpectedBasis(String system, String order, String field, int size, String sha256) {
    public Equations equations() {
      List<String> lines = lines("systems/" + system + ".ms");
      String polynomials = String.join("", lines.subList(2, lines.size()));
      return new Equations(List.of(lines.get(0).split(",")), List.of(polynomials.split(",")));
    }

    @Override
    public String toString() {
      return system + " " + order + " " + field;
    }
  }

  /** A file of the folder. Skips the calling test when there is no such folder. */
  public static Path path(String relative) {
    String folder = System.getenv("STAIRCASE_SHARED");
    assumeTrue(folder != null, "set STAIRCASE_SHARED to the folder of reference data");
    return Path.of(folder, relative);
  }

  public static List<ExpectedBasis> expectedBases() {
    return lines("systems/expected.tsv").stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> new ExpectedBasis(row[0], row[1], row[2], Integer.parseInt(row[3]), row[4]))
        .toList();
  }

  /** The digest that {@link ExpectedBasis#sha256} holds: a polynomial a line, without spaces. */
  public static String sha256(List<?> basis) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      basis.forEach(f -> digest.update((f.toString().replace(" ", "") + "\n").getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> lines(String relative) {
    try {
      return Files.readAllLines(path(relative));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
