package dev.staircase.text;

import dev.staircase.error.SyntaxException;
import java.util.Locale;

/** A cursor over the tokens of a stretch of text, in all the ways that people type them. */
public final class Lexer {
  public enum Token {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    /** Julia's {@code //}. */
    FRACTION,
    POWER,
    SUPERSCRIPT,
    OPEN,
    CLOSE,
    EQUALS,
    COMMA,
    SEMICOLON,
    // From here to RANGE, only in a model.
    OPEN_SQUARE,
    CLOSE_SQUARE,
    PRIME,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    UNEQUAL,
    RANGE,
    END
  }

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String PLAIN_SCRIPTS = "0123456789-";
  private static final String MINUS_SIGNS = "-−–‐‑－";
  private static final char END_OF_DOS_FILE = 0x1a;

  private final String text;
  private final int limit;
  private final boolean inModel;
  private Token token = Token.END;
  private int start;
  private int end;
  private int previousEnd;
  private boolean startsLine;

  public Lexer(String text) {
    this(text, 0, text.length());
  }

  public Lexer(String text, int from, int limit) {
    this(text, from, limit, false);
  }

  /** In a model there are more tokens, and an index is no part of a name. */
  public Lexer(String text, int from, int limit, boolean inModel) {
    this.inModel = inModel;
    this.text = text;
    this.limit = limit;
    this.end = from;
    advance();
  }

  public Token token() {
    return token;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int previousEnd() {
    return previousEnd;
  }

  /** Whether a line break lies between the previous token and this one. */
  public boolean startsLine() {
    return startsLine;
  }

  /** The token with its signs and superscripts in ASCII, and no spaces in an index. */
  public String spelling() {
    StringBuilder plain = new StringBuilder(end - start);
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c > ' ' && c < 0x80) {
        plain.append(c);
      } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
        plain.append(PLAIN_SCRIPTS.charAt(SUPERSCRIPTS.indexOf(c)));
      } else if (!isSpace(c)) {
        plain.append(isMinus(c) ? '-' : c);
      }
    }
    return plain.toString();
  }

  public boolean accept(Token expected) {
    boolean found = token == expected;
    if (found) {
      advance();
    }
    return found;
  }

  public void expect(Token expected, String description) {
    if (!accept(expected)) {
      throw expected(description);
    }
  }

  /** Reads a number from 1 up to a bound, written in plain digits. */
  public int positiveInteger(String description, int bound) {
    String digits = spelling();
    long value = token == Token.NUMBER && digits.matches("\\d{1,18}") ? Long.parseLong(digits) : 0;
    if (value < 1 || value > bound) {
      throw expected(description + " from 1 to " + bound);
    }
    advance();
    return (int) value;
  }

  /** Expects the end of the text, before which a comma or semicolon does no harm. */
  public void expectEnd() {
    if (token == Token.COMMA || token == Token.SEMICOLON) {
      advance();
    }
    expect(Token.END, "nothing more");
  }

  public SyntaxException expected(String description) {
    return token == Token.END
        ? new SyntaxException("expected " + description + ", but the text ends", previousEnd)
        : error("expected " + description + ", found " + Spelling.quote(spelling()));
  }

  public SyntaxException error(String reason) {
    return new SyntaxException(reason, start);
  }

  public void advance() {
    previousEnd = end;
    startsLine = false;
    while (end < limit && isSpace(text.charAt(end))) {
      startsLine |= text.charAt(end++) == '\n';
    }
    start = end;
    token = end == limit ? Token.END : scan();
  }

  private Token scan() {
    int c = text.codePointAt(start);
    if (isDigit(c) || (c == '.' && isDigit(at(start + 1)))) {
      return scanNumber();
    }
    if (Character.isLetter(c) || c == '_') {
      return scanName();
    }
    end++;
    return switch (c) {
      case '+', '＋' -> Token.PLUS;
      case '*' -> skip('*') ? Token.POWER : Token.TIMES;
      case '×', '·', '⋅', '∙', '∗' -> Token.TIMES;
      case '/' -> skip('/') ? Token.FRACTION : Token.DIVIDE;
      case '÷', '∕', '⁄' -> Token.DIVIDE;
      case '^' -> Token.POWER;
      case '(', '（' -> Token.OPEN;
      case ')', '）' -> Token.CLOSE;
      case ',', '，' -> Token.COMMA;
      case ';' -> Token.SEMICOLON;
      case '=' -> {
        skip('=');
        yield Token.EQUALS;
      }
      default -> inModel ? scanInModel(c) : scanOther(c);
    };
  }

  private Token scanInModel(int c) {
    return switch (c) {
      case '[' -> Token.OPEN_SQUARE;
      case ']' -> Token.CLOSE_SQUARE;
      case '\'', '’', '′' -> Token.PRIME;
      case '<' -> skip('=') ? Token.AT_MOST : Token.LESS;
      case '>' -> skip('=') ? Token.AT_LEAST : Token.GREATER;
      case '≤' -> Token.AT_MOST;
      case '≥' -> Token.AT_LEAST;
      case '≠' -> Token.UNEQUAL;
      case '!' -> skip('=') ? Token.UNEQUAL : scanOther(c);
      case '.' -> skip('.') ? Token.RANGE : scanOther(c);
      default -> scanOther(c);
    };
  }

  private Token scanOther(int c) {
    if (isMinus(c)) {
      return Token.MINUS;
    }
    if (SUPERSCRIPTS.indexOf(c) >= 0) {
      while (SUPERSCRIPTS.indexOf(at(end)) >= 0) {
        end++;
      }
      return Token.SUPERSCRIPT;
    }
    String shown =
        c > ' ' && c < 0x7f ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
    String advice =
        switch (c) {
          case '<', '>', '≤', '≥', '≠' -> "; only equations can be solved, not inequalities";
          case '[', ']', '{', '}' -> "; group with ( and )";
          case ':' -> "; a named value goes in a definition, as in let d = x^2";
          default -> "";
        };
    throw error("unexpected character " + shown + advice);
  }

  private Token scanNumber() {
    end = afterDigits(end);
    if (!(inModel && at(end + 1) == '.') && skip('.')) {
      end = afterDigits(end);
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = at(end + 1) == '+' || isMinus(at(end + 1)) ? end + 2 : end + 1;
      if (isDigit(at(digits))) {
        end = afterDigits(digits);
      }
    }
    return Token.NUMBER;
  }

  private Token scanName() {
    while (end < limit && isNamePart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    while (!inModel && skip('[')) {
      do {
        int digits = afterSpaces(end);
        if (!isDigit(at(digits))) {
          throw new SyntaxException("an index is a whole number, as in x[1]", digits);
        }
        end = afterSpaces(afterDigits(digits));
      } while (skip(','));
      if (!skip(']')) {
        throw new SyntaxException("expected ']' to close the index", end);
      }
    }
    return Token.NAME;
  }

  private boolean skip(char expected) {
    boolean found = at(end) == expected;
    if (found) {
      end++;
    }
    return found;
  }

  private int afterDigits(int from) {
    int i = from;
    while (isDigit(at(i))) {
      i++;
    }
    return i;
  }

  private int afterSpaces(int from) {
    int i = from;
    while (at(i) != '\n' && isSpace(at(i))) {
      i++;
    }
    return i;
  }

  private char at(int index) {
    return index < limit ? text.charAt(index) : 0;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isMinus(int c) {
    return MINUS_SIGNS.indexOf(c) >= 0;
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || (c >= '₀' && c <= '₉')
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** White space of any width, and the invisible marks that editors and web pages leave behind. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == END_OF_DOS_FILE
        || c == 0x200b
        || c == 0x2060
        || c == 0xfeff;
  }
}
