package dev.staircase.compiler.formats;

import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.SyntaxException;
import dev.staircase.text.Lexer;
import dev.staircase.text.Lexer.Token;
import dev.staircase.text.Spelling;
import dev.staircase.text.VariableNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * PHCpack's format: the count of polynomials and perhaps of unknowns, the polynomials, and then any
 * text. The unknowns are ordered as they first appear.
 */
final class PhcFile {
  private static final Pattern COMMENT = Pattern.compile("#[^\n]*+");
  private static final Pattern COUNTS =
      Pattern.compile("(\\d{1,9})(?:\\h++(\\d{1,9}))?\\h*+(?:#[^\n]*+)?\n");
  private static final Pattern POLYNOMIAL = Pattern.compile("[-+*/^().\\s\\h\\p{L}\\d_]++(?=;)");
  private static final Pattern NAME = Pattern.compile("(?<!\\.)" + DeclaredNames.NAME);
  private static final Pattern PROSE = Pattern.compile("\\p{L}\\s++\\p{L}");

  private PhcFile() {}

  static boolean startsAt(Snippet text) {
    return text.matcher(COUNTS).lookingAt();
  }

  /** The text is one that {@link #startsAt} accepts. */
  static SystemText cut(Snippet text, boolean complex) {
    MatchResult counts = text.matcher(COUNTS).results().findFirst().orElseThrow();
    int count = Integer.parseInt(counts.group(1));
    Statements statements =
        new Statements(Rewriter.replaceAll(text.from(counts.end()), COMMENT, comment -> ""));
    List<Snippet> pieces = new ArrayList<>();
    Map<String, Snippet> unknowns = new LinkedHashMap<>();
    while (pieces.size() < count) {
      if (!statements.hasNext()) {
        throw text.errorAt(
            counts.start(),
            "this counts " + count + " polynomials, but the file has " + pieces.size());
      }
      Snippet polynomial =
          ImaginaryUnit.PHCPACK.dropFrom(Statements.polynomial(statements.next()), complex);
      polynomial.read(lexer -> addUnknowns(polynomial, lexer, unknowns));
      pieces.add(polynomial);
    }
    refuseUncounted(statements.rest(), count, unknowns.keySet());
    int expected = counts.group(2) == null ? count : Integer.parseInt(counts.group(2));
    if (unknowns.size() > expected || (unknowns.size() < expected && counts.group(2) != null)) {
      throw text.errorAt(
          counts.start(),
          "this line stands for %s unknowns, but the polynomials have %s, %s; if they are right, write '%s %s'"
              .formatted(
                  expected,
                  unknowns.size(),
                  Spelling.quote(String.join(", ", unknowns.keySet())),
                  count,
                  unknowns.size()));
    }
    pieces.addAll(unknowns.values());
    return new SystemText(pieces, text);
  }

  private static Map<String, Snippet> addUnknowns(
      Snippet polynomial, Lexer lexer, Map<String, Snippet> unknowns) {
    while (lexer.token() != Token.END) {
      boolean isName = lexer.token() == Token.NAME;
      String name = lexer.spelling();
      int start = lexer.start();
      lexer.advance();
      if (isName && lexer.token() == Token.OPEN) {
        throw new SyntaxException("a polynomial has no functions; for a product write '*'", start);
      }
      if (isName && !name.equals(ImaginaryUnit.NAME) && !unknowns.containsKey(name)) {
        VariableNames.checkCount(unknowns.size() + 1);
        unknowns.put(name, polynomial.part(start, lexer.previousEnd()).as(Key.VARIABLES));
      }
    }
    return unknowns;
  }

  /**
   * PHCpack would pass over one polynomial too many in silence. One that is set apart and has other
   * unknowns is a remark, as in its own examples.
   */
  private static void refuseUncounted(Snippet rest, int count, Set<String> unknowns) {
    Matcher polynomial = rest.matcher(POLYNOMIAL);
    if (!polynomial.lookingAt() || PROSE.matcher(polynomial.group()).find()) {
      return;
    }
    String before = rest.source().substring(0, rest.start());
    boolean setApart =
        before.chars().skip(before.lastIndexOf(';') + 1).filter(c -> c == '\n').count() > 1;
    if (!setApart
        || NAME.matcher(polynomial.group())
            .results()
            .allMatch(it -> unknowns.contains(it.group()))) {
      throw rest.errorAt(
          rest.start(), "this polynomial is past the " + count + " that the first line counts");
    }
  }
}
