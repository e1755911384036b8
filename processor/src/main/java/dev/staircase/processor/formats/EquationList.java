package dev.staircase.processor.formats;

import dev.staircase.error.SyntaxException;
import dev.staircase.processor.system.Snippet;
import dev.staircase.text.Lexer;
import dev.staircase.text.Lexer.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a list of equations apart. Commas or semicolons separate them; in a list without those, line
 * breaks do. A line that may as well continue an equation as start one is refused, never guessed.
 */
final class EquationList {
  private static final String DECIMAL_COMMA =
      "is this a decimal comma? Write decimals with a point, as in 0.5;"
          + " between two equations, put a space after the comma";

  /** What stands before a stretch. */
  private enum Gap {
    SEPARATOR,
    /** A line break between two operands. */
    LINE,
    /** A line break after an operand, and then a sign. */
    PLUS_LINE,
    MINUS_LINE
  }

  /** A run of tokens that surely belong to one equation. */
  private record Stretch(Gap gap, int start, int end, boolean hasEquals) {
    Stretch join(Stretch next) {
      return new Stretch(gap, start, next.end, hasEquals || next.hasEquals);
    }
  }

  private final String source;
  private final List<Stretch> stretches = new ArrayList<>();
  private boolean usesSeparators;
  private boolean usesLines;

  private EquationList(String source) {
    this.source = source;
  }

  static List<Snippet> split(Snippet list) {
    return list.read(lexer -> new EquationList(list.source()).equations(lexer)).stream()
        .map(equation -> list.part(-1, equation.start(), equation.end()))
        .toList();
  }

  private List<Stretch> equations(Lexer lexer) {
    scan(lexer);
    List<Stretch> equations = new ArrayList<>();
    for (Stretch next : stretches) {
      int last = equations.size() - 1;
      if (last < 0 || startsEquation(equations.get(last), next)) {
        equations.add(next);
      } else {
        equations.set(last, equations.get(last).join(next));
      }
    }
    return equations;
  }

  private void scan(Lexer lexer) {
    Gap gap = Gap.SEPARATOR;
    while (lexer.token() != Token.END) {
      if (lexer.accept(Token.COMMA) || lexer.accept(Token.SEMICOLON)) {
        gap = Gap.SEPARATOR;
        continue;
      }
      usesSeparators |= gap == Gap.SEPARATOR && !stretches.isEmpty();
      usesLines |= gap == Gap.LINE;
      stretches.add(stretch(lexer, gap));
      gap =
          switch (lexer.token()) {
            case PLUS -> Gap.PLUS_LINE;
            case MINUS -> Gap.MINUS_LINE;
            default -> Gap.LINE;
          };
    }
  }

  private Stretch stretch(Lexer lexer, Gap gap) {
    int start = lexer.start();
    int depth = 0;
    boolean hasEquals = false;
    Token previous = Token.END;
    while (true) {
      Token token = lexer.token();
      hasEquals |= token == Token.EQUALS;
      depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
      lexer.advance();
      if (token == Token.NUMBER && previous != Token.POWER && isDecimalComma(lexer)) {
        throw lexer.error(DECIMAL_COMMA);
      }
      boolean ends =
          switch (lexer.token()) {
            case END, COMMA, SEMICOLON -> true;
            case NUMBER, NAME, OPEN, PLUS, MINUS ->
                depth <= 0 && lexer.startsLine() && endsOperand(token);
            default -> false;
          };
      if (ends) {
        return new Stretch(gap, start, lexer.previousEnd(), hasEquals);
      }
      previous = token;
    }
  }

  private boolean isDecimalComma(Lexer lexer) {
    return lexer.token() == Token.COMMA
        && lexer.start() == lexer.previousEnd()
        && lexer.end() < source.length()
        && Lexer.isDigit(source.charAt(lexer.end()));
  }

  private static boolean endsOperand(Token token) {
    return switch (token) {
      case NUMBER, NAME, CLOSE, SUPERSCRIPT -> true;
      default -> false;
    };
  }

  private boolean startsEquation(Stretch open, Stretch next) {
    if (next.gap() == Gap.SEPARATOR || (open.hasEquals() && next.hasEquals())) {
      return true;
    }
    if (next.gap() == Gap.LINE) {
      if (usesSeparators) {
        throw new SyntaxException(
            "a comma or an operator is missing at the end of this line", open.end());
      }
      return true;
    }
    if (usesSeparators
        || indent(next) > indent(open)
        || (next.gap() == Gap.PLUS_LINE && !usesLines)) {
      return false;
    }
    if (usesLines && next.gap() == Gap.MINUS_LINE && !open.hasEquals() && !next.hasEquals()) {
      return true;
    }
    throw new SyntaxException(
        "does this line start an equation, or continue the one above?"
            + " Put a comma between equations, or indent a line that continues one",
        next.start());
  }

  /** The white space in front of a stretch, which is all that matters at the start of a line. */
  private int indent(Stretch stretch) {
    int i = stretch.start();
    while (i > 0 && source.charAt(i - 1) != '\n' && Lexer.isSpace(source.charAt(i - 1))) {
      i--;
    }
    return stretch.start() - i;
  }
}
