package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Lexer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SymPy's {@code Eq(a, b)}, and its ways to keep Python from rounding a fraction. */
final class SymPyNotation {
  private static final String PREFIX = "(?<![\\p{L}\\d_.])(?:(?:sympy|sym|sp)\\.)?";
  private static final Pattern NUMBER =
      Pattern.compile(
          PREFIX
              + "(?<head>Rational|Integer|Float|S(?=\\(-?\\d++\\)\\h*+/|\\(['\"]))\\(\\s*+"
              + "(?<quote>['\"]?)(?<value>-?\\d[\\d.]*+(?:e[-+]?\\d++|/\\d++)?)\\k<quote>"
              + "(?:\\s*+,\\s*+(?<divisor>-?\\d++))?\\s*+\\)");
  private static final Pattern EQUATION = Pattern.compile(PREFIX + "Eq\\(");

  private SymPyNotation() {}

  static Snippet respell(Snippet written, DeclaredNames names) {
    Snippet text = Notation.replace(written, "(", NUMBER, it -> number(it, names));
    return names.contains("Eq") || !text.source().contains("Eq(") ? text : equations(text);
  }

  private static @Nullable String number(Matcher call, DeclaredNames names) {
    String head = call.group("head");
    String divisor = call.group("divisor");
    if (names.contains(head) || (divisor != null && !head.equals("Rational"))) {
      return null;
    }
    return "(" + call.group("value") + (divisor == null ? "" : "/" + divisor) + ")";
  }

  /** The sides keep their parentheses, within which a line break ends nothing. */
  private static Snippet equations(Snippet text) {
    Rewriter plain = new Rewriter(text);
    for (Matcher call = text.matcher(EQUATION); call.find(); ) {
      BracketPair arguments = BracketPair.closed(text, call.end() - 1);
      if (arguments.commas().size() != 1 || !isWholeItem(text, call.start(), arguments.close())) {
        throw text.errorAt(call.start(), "write Eq(left, right), as an equation by itself");
      }
      int comma = arguments.commas().get(0);
      plain
          .replace(call.start(), call.end(), "(")
          .replace(comma, text.skipSpaces(comma + 1), ") = (");
      call.region(arguments.close(), text.end());
    }
    return plain.finish();
  }

  private static boolean isWholeItem(Snippet text, int start, int close) {
    String source = text.source();
    int before = start;
    while (before > text.start() && Lexer.isSpace(source.charAt(before - 1))) {
      before--;
    }
    int after = text.skipSpaces(close + 1);
    char previous = before == text.start() ? ',' : source.charAt(before - 1);
    char next = after == text.end() ? ',' : source.charAt(after);
    boolean startsLine = source.substring(before, start).contains("\n");
    boolean endsLine = source.substring(close, after).contains("\n");
    return (",;[{(".indexOf(previous) >= 0 || (startsLine && "-+*/^".indexOf(previous) < 0))
        && (",;]})".indexOf(next) >= 0 || (endsLine && Character.isLetter(next)));
  }
}
