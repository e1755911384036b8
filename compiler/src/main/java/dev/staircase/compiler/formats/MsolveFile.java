package dev.staircase.compiler.formats;

import dev.staircase.compiler.formats.EquationList.Style;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** msolve's format: a line of variables, a line with the characteristic, and the polynomials. */
final class MsolveFile {
  private static final Pattern PARTED_BY_SPACES = parted("\\h");
  private static final Pattern PARTED_BY_LINES = parted("[\\h\n]");
  private static final Pattern GAP = Pattern.compile("[\\h\n]++");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private MsolveFile() {}

  private static Pattern parted(String gap) {
    return Pattern.compile("(?<![\\w.])\\w++(?:" + gap + "++\\w++)++");
  }

  static SystemText cut(Snippet file) {
    Snippet bare = file.withSource(Comments.blank(file));
    int line = bare.skipSpaces(0);
    int next = bare.skipSpaces(bare.lineEnd(line));
    // The variables run on while a line ends with a comma.
    while (next == bare.end() || !Lexer.isDigit(bare.source().charAt(next))) {
      if (next == bare.end() || !bare.part(line, next).text().endsWith(",")) {
        throw file.errorAt(
            next,
            "expected the characteristic, 0 or a prime, on the line after the variables;"
                + " this file was taken for msolve's, since it starts like no other format");
      }
      line = next;
      next = bare.skipSpaces(bare.lineEnd(line));
    }
    int body = bare.lineEnd(next);
    List<Snippet> pieces = new ArrayList<>();
    pieces.add(Notation.ofNames(Comments.strip(file.part(0, next))).as(Key.VARIABLES));
    pieces.add(Comments.strip(file.part(next, body)).as(Key.FIELD));
    DeclaredNames names = new DeclaredNames(pieces);
    Snippet list =
        Notation.ofFormulas(Comments.stripKeepingFractions(file.from(body), names), names);
    pieces.addAll(
        PastedList.items(list, names)
            .orElseGet(() -> EquationList.split(joined(list, names), Style.MSOLVE)));
    return new SystemText(pieces, file.from(bare.skipSpaces(body)));
  }

  /**
   * To msolve white space means nothing, even inside a number or a name. In a file without commas,
   * though, a line break between two operands ends a polynomial.
   */
  private static Snippet joined(Snippet list, DeclaredNames names) {
    return Rewriter.replaceAll(
        list,
        EquationList.hasSeparators(list) ? PARTED_BY_LINES : PARTED_BY_SPACES,
        parts -> {
          String whole = GAP.matcher(parts.group()).replaceAll("");
          boolean isName =
              names.contains(whole) && !GAP.splitAsStream(parts.group()).allMatch(names::contains);
          return isName || DIGITS.matcher(whole).matches() ? whole : null;
        });
  }
}
