package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Spelling;
import java.util.regex.Pattern;

/** Bertini and PHCpack compute with complex numbers, and write even real ones that way. */
final class ImaginaryUnit {
  static final String NAME = "I";
  static final ImaginaryUnit BERTINI = new ImaginaryUnit("I");
  static final ImaginaryUnit PHCPACK = new ImaginaryUnit("[iI]");

  private static final String ZERO = "0++(?:\\.0*+)?(?:[eE][-+]?\\d++)?(?![\\d.])";

  private final Pattern uses;

  private ImaginaryUnit(String letter) {
    String unit = letter + "(?!" + DeclaredNames.NAME_PART + ")";
    // Other numbers and names match too, so that no match starts inside one.
    uses =
        Pattern.compile(
            "(?<zero>%1$s\\s*+\\*\\s*+%2$s|%2$s\\s*+\\*\\s*+%1$s)(?!\\s*+(?:\\^|\\*\\*))|(?<unit>%2$s)"
                    .formatted(ZERO, unit)
                + "|(?:\\^|\\*\\*)\\s*+\\d++|[\\d.]++(?:[eE][-+]?\\d++)?|"
                + DeclaredNames.NAME_PART
                + "++");
  }

  /**
   * Drops the imaginary parts that are written as zero. Any other is written with I, or refused.
   */
  Snippet dropFrom(Snippet polynomial, boolean complex) {
    return Rewriter.replaceAll(
        polynomial,
        uses,
        use -> {
          if (use.group("unit") != null) {
            if (complex) {
              return NAME;
            }
            throw polynomial.errorAt(
                use.start(),
                Spelling.quote(use.group())
                    + " is the imaginary unit here, and coefficients cannot be complex unless complex solutions are asked for");
          }
          return use.group("zero") == null ? null : "0";
        });
  }
}
