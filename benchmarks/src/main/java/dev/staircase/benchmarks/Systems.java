package dev.staircase.benchmarks;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A system by its name: a member of a standard family, or the path of a file in msolve's format.
 */
public final class Systems {
  private static final String SUFFIX = ".ms";

  private Systems() {}

  /** A file's coefficients are reduced into the field, because msolve misreads long ones. */
  public static Equations named(String name, String field) {
    if (!name.endsWith(SUFFIX)) {
      return Families.named(name);
    }
    try {
      List<String> lines = Files.readAllLines(Path.of(name));
      List<String> variables = List.of(lines.get(0).replace(" ", "").split(","));
      List<String> written = List.of(String.join("", lines.subList(2, lines.size())).split(","));
      List<Polynomial> polynomials =
          PolynomialRing.of(variables, "grevlex", field).parseAll(written);
      return new Equations(
          variables, polynomials.stream().map(f -> f.toString().replace(" ", "")).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The generated ring for a member of a family. A file gets the general one, as the commands do.
   */
  public static PolynomialRing ring(String name, Equations equations, String field) {
    return name.endsWith(SUFFIX)
        ? PolynomialRing.of(equations.variables(), "grevlex", field)
        : GeneratedRings.of(equations.variables(), field);
  }

  public static String title(String name) {
    return Path.of(name).getFileName().toString().replace(SUFFIX, "");
  }
}
