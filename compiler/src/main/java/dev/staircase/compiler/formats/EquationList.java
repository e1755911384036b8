package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.SyntaxException;
import dev.staircase.text.Lexer;
import dev.staircase.text.Lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a list of equations apart. Commas or semicolons separate them; in a list without those, line
 * breaks do. A line that may as well continue an equation as start one is refused, never guessed.
 */
final class EquationList {
  private static final String DECIMAL_COMMA =
      "is this a decimal comma? Write decimals with a point, as in 0.5;"
          + " between two equations, put a space after the comma";

  private static final Pattern BARE_NUMBER = Pattern.compile("\\d++\\s*+(?:[,;\\]})]|\\z)");

  private static final Pattern LOOP =
      Pattern.compile("for\\s++" + DeclaredNames.NAME + "\\s++in\\b(?=[^,;=]{1,200}?\\.\\.)");

  /** Who wrote the list, and so what a comma between digits and a line break may mean. */
  enum Style {
    /** A person, who may use lines instead of commas, and may slip into a decimal comma. */
    TYPED,
    /** A program, in whose lists only commas separate. */
    PRINTED,
    /** As msolve reads it, where a line that starts with a sign continues a polynomial. */
    MSOLVE
  }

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
  private final Style style;
  private final List<Stretch> stretches = new ArrayList<>();
  private boolean usesSeparators;
  private boolean usesLines;

  private EquationList(String source, Style style) {
    this.source = source;
    this.style = style;
    usesSeparators = style == Style.PRINTED;
  }

  static List<Snippet> split(Snippet list, Style style) {
    return list.readModel(lexer -> new EquationList(list.source(), style).equations(lexer)).stream()
        .map(equation -> list.part(equation.start(), equation.end()))
        .toList();
  }

  /** Whether a comma or a semicolon stands between two equations. */
  static boolean hasSeparators(Snippet list) {
    return list.readModel(
        lexer -> {
          EquationList scanned = new EquationList(list.source(), Style.MSOLVE);
          scanned.scan(lexer);
          return scanned.usesSeparators;
        });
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
    boolean repeats = false;
    Token previous = Token.END;
    while (true) {
      Token token = lexer.token();
      hasEquals |= isRelation(token);
      depth += token == Token.OPEN || token == Token.OPEN_SQUARE ? 1 : 0;
      depth -= token == Token.CLOSE || token == Token.CLOSE_SQUARE ? 1 : 0;
      boolean continues = isLoopWord(lexer, repeats);
      repeats |= continues;
      boolean isZero = lexer.end() == lexer.start() + 1 && source.charAt(lexer.start()) == '0';
      lexer.advance();
      if (token == Token.NUMBER
          && depth <= 0
          && previous != Token.POWER
          && previous != Token.RANGE
          && isDecimalComma(lexer, isZero, previous)) {
        throw lexer.error(DECIMAL_COMMA);
      }
      boolean ends =
          switch (lexer.token()) {
            case END, SEMICOLON -> true;
            case COMMA -> depth <= 0;
            case NUMBER, NAME, OPEN, OPEN_SQUARE, PLUS, MINUS ->
                depth <= 0
                    && lexer.startsLine()
                    && endsOperand(token)
                    && !continues
                    && !isLoopWord(lexer, repeats);
            default -> false;
          };
      if (ends) {
        return new Stretch(gap, start, lexer.previousEnd(), hasEquals);
      }
      previous = token;
    }
  }

  /**
   * Programs print no space after a comma, but seldom a term 0 before it or a number alone after.
   */
  private boolean isDecimalComma(Lexer lexer, boolean afterZero, Token beforeNumber) {
    return isBetweenDigits(lexer)
        && switch (style) {
          case TYPED -> true;
          case PRINTED -> (afterZero && beforeNumber != Token.EQUALS) || bareNumberFollows(lexer);
          case MSOLVE -> afterZero && beforeNumber != Token.END && bareNumberFollows(lexer);
        };
  }

  private boolean bareNumberFollows(Lexer comma) {
    return BARE_NUMBER.matcher(source).region(comma.end(), source.length()).lookingAt();
  }

  private boolean isBetweenDigits(Lexer lexer) {
    return lexer.token() == Token.COMMA
        && lexer.start() == lexer.previousEnd()
        && lexer.end() < source.length()
        && Lexer.isDigit(source.charAt(lexer.end()));
  }

  /** The 'for' or the 'in' of a repetition, which may stand on a line of its own. */
  private boolean isLoopWord(Lexer lexer, boolean repeats) {
    return lexer.token() == Token.NAME
        && ((repeats && lexer.spelling().equals("in"))
            || (source.startsWith("for", lexer.start())
                && LOOP.matcher(source).region(lexer.start(), source.length()).lookingAt()));
  }

  private static boolean isRelation(Token token) {
    return switch (token) {
      case EQUALS, LESS, AT_MOST, GREATER, AT_LEAST, UNEQUAL -> true;
      default -> false;
    };
  }

  private static boolean endsOperand(Token token) {
    return switch (token) {
      case NUMBER, NAME, CLOSE, CLOSE_SQUARE, PRIME, SUPERSCRIPT -> true;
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
    if (next.gap() == Gap.MINUS_LINE
        && !open.hasEquals()
        && !next.hasEquals()
        && (usesLines || style == Style.MSOLVE)) {
      return usesLines;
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
