package dev.staircase.text;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.field.Rational;
import dev.staircase.text.Lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The one expression grammar. A subclass says what is built: polynomials, or the formulas of a
 * model, which has more kinds of atom.
 *
 * <pre>
 * sum      = product {("+" | "-") product}
 * product  = signed {("*" | "/" | "//") signed | power}  2x and x(y + 1) are products
 * signed   = {"+" | "-"} power
 * power    = atom ["^" signed | superscript]
 * atom     = number | name | "(" sum ")"
 * </pre>
 */
public abstract class Grammar<T> {
  private static final int POLL_MASK = 0xff;

  protected final Lexer lexer;
  protected final Constants constants;
  private int depth;
  private int atoms;

  /** A product that is being read. An offset is that of the operand. */
  public interface Factors<T> {
    void times(T factor, int offset);

    void over(T divisor, int offset);

    /** Whether this factor, with no sign between it and a divisor, can only multiply the whole. */
    boolean mayFollowDivisor(T factor);

    T product();
  }

  protected Grammar(Lexer lexer, Constants constants) {
    this.lexer = lexer;
    this.constants = constants;
  }

  protected abstract T constant(Rational value, int offset);

  /** Reads what starts with the name under the cursor. */
  protected abstract T named();

  protected abstract boolean isDeclared(String name);

  protected abstract T sumOf(List<T> terms);

  protected abstract Factors<T> startProduct(T first);

  protected abstract T negate(T value);

  /** The offset is that of the exponent. */
  protected abstract T raise(T base, T exponent, int offset);

  /** Expects the end of the text. */
  protected final void finish() {
    switch (lexer.token()) {
      case CLOSE -> throw lexer.error("this ')' closes nothing");
      case EQUALS -> throw lexer.error("one '=' too many; write each equation by itself");
      case COMMA, SEMICOLON -> {
        SyntaxException stray = strayComma();
        lexer.advance();
        if (lexer.token() != Token.END) {
          throw stray;
        }
      }
      default -> lexer.expect(Token.END, "an operator");
    }
  }

  private SyntaxException strayComma() {
    return lexer.error(
        "unexpected "
            + quote(lexer.spelling())
            + "; write decimals with a point, as in 0.5, and each equation by itself");
  }

  protected final T sum() {
    List<T> terms = new ArrayList<>();
    terms(terms::add);
    return sumOf(terms);
  }

  final void terms(Consumer<T> terms) {
    do {
      terms.accept(product());
    } while (lexer.token() == Token.PLUS || lexer.token() == Token.MINUS);
  }

  private T product() {
    boolean negative = signs();
    Factors<T> factors = startProduct(power());
    boolean afterDivision = false;
    while (true) {
      if (lexer.token() == Token.DIVIDE || lexer.token() == Token.FRACTION) {
        // In Julia, 1/2//3 is 1/(2//3).
        if (afterDivision && lexer.token() == Token.FRACTION) {
          throw lexer.error("which division comes first? Use parentheses");
        }
        lexer.advance();
        int offset = lexer.start();
        factors.over(signed(), offset);
        afterDivision = true;
      } else if (lexer.accept(Token.TIMES)) {
        int offset = lexer.start();
        factors.times(signed(), offset);
        afterDivision = false;
      } else if (startsImplicitFactor()) {
        int offset = lexer.start();
        T factor = power();
        // 1/2x can only be half of x, but x/2y and 6/2(1 + 2) are read in two ways.
        if (afterDivision && !factors.mayFollowDivisor(factor)) {
          throw new SyntaxException(
              "is this factor above or below the '/'? Write '*' before it, or use parentheses",
              offset);
        }
        factors.times(factor, offset);
        afterDivision = false;
      } else {
        return negative ? negate(factors.product()) : factors.product();
      }
    }
  }

  protected boolean startsImplicitFactor() {
    return (lexer.token() == Token.NAME || lexer.token() == Token.OPEN) && continuesLine();
  }

  /** Outside all brackets, a line break ends a product. */
  protected final boolean continuesLine() {
    return depth > 0 || !lexer.startsLine();
  }

  private T signed() {
    return signs() ? negate(power()) : power();
  }

  /** Skips a run of signs and tells whether they amount to a minus. */
  private boolean signs() {
    boolean negative = false;
    while (lexer.token() == Token.PLUS || lexer.token() == Token.MINUS) {
      negative ^= lexer.token() == Token.MINUS;
      lexer.advance();
    }
    return negative;
  }

  private T power() {
    T base = atom();
    if (lexer.token() != Token.SUPERSCRIPT && !lexer.accept(Token.POWER)) {
      return base;
    }
    int offset = lexer.start();
    descend();
    T exponent = lexer.token() == Token.SUPERSCRIPT ? superscript() : signed();
    ascend();
    return raise(base, exponent, offset);
  }

  private T superscript() {
    String spelling = lexer.spelling();
    if (spelling.lastIndexOf('-') > 0 || spelling.equals("-")) {
      throw lexer.error("an exponent must be a whole number");
    }
    return literal(spelling);
  }

  protected T atom() {
    if ((++atoms & POLL_MASK) == 0) {
      Watchdog.poll();
    }
    return switch (lexer.token()) {
      case NUMBER -> number();
      case NAME -> named();
      case OPEN -> group();
      default -> throw lexer.expected("a number, a name or '('");
    };
  }

  private T group() {
    int open = lexer.start();
    descend();
    lexer.advance();
    T inner = sum();
    ascend();
    switch (lexer.token()) {
      case END, EQUALS -> throw new SyntaxException("this '(' is never closed", open);
      case COMMA, SEMICOLON -> throw strayComma();
      default -> lexer.expect(Token.CLOSE, "an operator or ')'");
    }
    return inner;
  }

  protected final void descend() {
    if (++depth > Limits.NESTING) {
      throw new LimitExceededException(
          "parentheses and powers nest at most " + Limits.NESTING + " deep");
    }
  }

  protected final void ascend() {
    depth--;
  }

  private T number() {
    String spelling = lexer.spelling();
    int mark = Constants.exponentMark(spelling);
    if (mark >= 0) {
      checkScientific(spelling.substring(0, mark), spelling.substring(mark));
    }
    return literal(spelling);
  }

  private T literal(String spelling) {
    T value = constant(constants.literal(spelling, lexer.start()), lexer.start());
    lexer.advance();
    return value;
  }

  /** With a variable e, 2e-3 has two readings. Nobody writes a factor 1, so 1e-3 has one. */
  private void checkScientific(String mantissa, String tail) {
    String name = Lexer.isDigit(tail.charAt(1)) ? tail : tail.substring(0, 1);
    if (isDeclared(name) && !mantissa.equals("1")) {
      throw lexer.error(
          String.format(
              "%s is ambiguous, because %s is a name; write %s or %s",
              quote(mantissa + tail),
              quote(name),
              quote(mantissa + "*" + tail),
              quote(mantissa + "*10^" + tail.substring(1))));
    }
  }
}
