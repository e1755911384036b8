package dev.staircase.text;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.Expression.Name;
import dev.staircase.text.Expression.Negation;
import dev.staircase.text.Expression.Power;
import dev.staircase.text.Expression.Product;
import dev.staircase.text.Expression.Quotient;
import dev.staircase.text.Expression.Sum;
import dev.staircase.text.Lexer.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The one expression grammar.
 *
 * <pre>
 * equation = sum ["=" sum]                       read as left minus right
 * sum      = product {("+" | "-") product}
 * product  = signed {("*" | "/" | "//") signed | power}  2x and x(y + 1) are products
 * signed   = {"+" | "-"} power
 * power    = atom ["^" signed | superscript]
 * atom     = number | name | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
  private static final int POLL_MASK = 0xff;

  /** Multiplying by a denominator instead would let in the points at which it is zero. */
  private static final String RECIPROCAL = "declare a variable u and add the equation u*d = 1";

  private final Lexer lexer;
  private final Map<String, Expression> scope;
  private final Constants constants;
  private int depth;
  private int atoms;

  /** The scope gives what each name stands for: itself, or the value of a constant definition. */
  public ExpressionParser(Lexer lexer, Map<String, Expression> scope, Constants constants) {
    this.lexer = lexer;
    this.scope = scope;
    this.constants = constants;
  }

  /** A parser for a text in the given names. */
  static ExpressionParser of(String text, Collection<String> names, Field field) {
    Map<String, Expression> scope = new LinkedHashMap<>();
    names.forEach(name -> scope.put(name, new Name(name)));
    Allowance allowance = new Allowance();
    allowance.earnForText(text.length());
    return new ExpressionParser(new Lexer(text), scope, new Constants(field, allowance));
  }

  /** Reads a polynomial or an equation in the given names. */
  public static Expression parse(String text, Collection<String> names, Field field) {
    return of(text, names, field).equation();
  }

  /** Reads all the text as an expression without an equals sign. */
  public Expression expression() {
    Expression value = sum();
    finish();
    return value;
  }

  public Expression equation() {
    List<Expression> terms = new ArrayList<>();
    equation(terms::add);
    return sumOf(terms);
  }

  /** Hands over the terms one by one, so that a long polynomial never exists as a tree. */
  void equation(Consumer<Expression> terms) {
    terms(terms);
    if (lexer.accept(Token.EQUALS)) {
      terms(term -> terms.accept(negate(term)));
    }
    finish();
  }

  private void finish() {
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

  Expression sum() {
    List<Expression> terms = new ArrayList<>();
    terms(terms::add);
    return sumOf(terms);
  }

  private void terms(Consumer<Expression> terms) {
    do {
      terms.accept(product());
    } while (lexer.token() == Token.PLUS || lexer.token() == Token.MINUS);
  }

  private Expression sumOf(List<Expression> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    if (!terms.stream().allMatch(Constant.class::isInstance)) {
      return new Sum(terms);
    }
    return new Constant(
        terms.stream()
            .map(term -> ((Constant) term).value())
            .reduce(Rational.ZERO, constants::add));
  }

  private Expression product() {
    boolean negative = signs();
    List<Expression> factors = new ArrayList<>(4);
    factors.add(power());
    Rational divisor = Rational.ONE;
    boolean afterDivision = false;
    while (true) {
      if (lexer.token() == Token.DIVIDE || lexer.token() == Token.FRACTION) {
        // In Julia, 1/2//3 is 1/(2//3).
        if (afterDivision && lexer.token() == Token.FRACTION) {
          throw lexer.error("which division comes first? Use parentheses");
        }
        lexer.advance();
        divisor = constants.multiply(divisor, divisor());
        afterDivision = true;
        if (factors.size() == 1 && factors.get(0) instanceof Constant dividend) {
          factors.set(0, new Constant(constants.divide(dividend.value(), divisor)));
          divisor = Rational.ONE;
        }
      } else if (lexer.accept(Token.TIMES)) {
        multiply(factors, signed());
        afterDivision = false;
      } else if (startsImplicitFactor()) {
        int offset = lexer.start();
        Expression factor = power();
        // 1/2x can only be half of x, but x/2y and 6/2(1 + 2) are read in two ways.
        if (afterDivision && (factor instanceof Constant || !divisor.equals(Rational.ONE))) {
          throw new SyntaxException(
              "is this factor above or below the '/'? Write '*' before it, or use parentheses",
              offset);
        }
        multiply(factors, factor);
        afterDivision = false;
      } else {
        Expression value = factors.size() == 1 ? factors.get(0) : new Product(factors);
        value = divisor.equals(Rational.ONE) ? value : new Quotient(value, divisor);
        return negative ? negate(value) : value;
      }
    }
  }

  private boolean startsImplicitFactor() {
    return (lexer.token() == Token.NAME || lexer.token() == Token.OPEN)
        && (depth > 0 || !lexer.startsLine());
  }

  private void multiply(List<Expression> factors, Expression factor) {
    if (factors.size() == 1
        && factors.get(0) instanceof Constant a
        && factor instanceof Constant b) {
      factors.set(0, new Constant(constants.multiply(a.value(), b.value())));
    } else {
      factors.add(factor);
    }
  }

  private Rational divisor() {
    int offset = lexer.start();
    if (!(signed() instanceof Constant divisor)) {
      throw new SyntaxException("only a constant can divide; for 1/d, " + RECIPROCAL, offset);
    }
    constants.checkDivisor(divisor.value(), offset);
    return divisor.value();
  }

  private Expression signed() {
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

  private static Expression negate(Expression value) {
    if (value instanceof Constant constant) {
      return new Constant(constant.value().negate());
    }
    return value instanceof Negation negation ? negation.operand() : new Negation(value);
  }

  private Expression power() {
    Expression base = atom();
    if (lexer.token() != Token.SUPERSCRIPT && !lexer.accept(Token.POWER)) {
      return base;
    }
    int offset = lexer.start();
    int exponent = exponent(offset);
    if (base instanceof Constant constant) {
      return new Constant(constants.power(constant.value(), exponent, offset));
    }
    if (exponent < 0) {
      throw new SyntaxException(
          "a polynomial has no negative exponents; for d^-1, " + RECIPROCAL, offset);
    }
    return new Power(base, exponent);
  }

  private int exponent(int offset) {
    descend();
    Expression exponent = lexer.token() == Token.SUPERSCRIPT ? superscript() : signed();
    depth--;
    if (!(exponent instanceof Constant constant) || !constant.value().isInteger()) {
      throw new SyntaxException("an exponent must be a whole number", offset);
    }
    if (constant.value().abs().compareTo(Rational.of(Limits.EXPONENT)) > 0) {
      throw new LimitExceededException("an exponent is at most " + Limits.EXPONENT);
    }
    return constant.value().numerator().intValue();
  }

  private Expression superscript() {
    String spelling = lexer.spelling();
    if (spelling.lastIndexOf('-') > 0 || spelling.equals("-")) {
      throw lexer.error("an exponent must be a whole number");
    }
    Expression value = new Constant(constants.literal(spelling, lexer.start()));
    lexer.advance();
    return value;
  }

  private Expression atom() {
    if ((++atoms & POLL_MASK) == 0) {
      Watchdog.poll();
    }
    return switch (lexer.token()) {
      case NUMBER -> number();
      case NAME -> name();
      case OPEN -> group();
      default -> throw lexer.expected("a number, a name or '('");
    };
  }

  private Expression group() {
    int open = lexer.start();
    descend();
    lexer.advance();
    Expression inner = sum();
    depth--;
    switch (lexer.token()) {
      case END, EQUALS -> throw new SyntaxException("this '(' is never closed", open);
      case COMMA, SEMICOLON -> throw strayComma();
      default -> lexer.expect(Token.CLOSE, "an operator or ')'");
    }
    return inner;
  }

  private void descend() {
    if (++depth > Limits.NESTING) {
      throw new LimitExceededException(
          "parentheses and powers nest at most " + Limits.NESTING + " deep");
    }
  }

  private Expression number() {
    String spelling = lexer.spelling();
    int mark = Constants.exponentMark(spelling);
    if (mark >= 0) {
      checkScientific(spelling.substring(0, mark), spelling.substring(mark));
    }
    Expression value = new Constant(constants.literal(spelling, lexer.start()));
    lexer.advance();
    return value;
  }

  /** With a variable e, 2e-3 has two readings. Nobody writes a factor 1, so 1e-3 has one. */
  private void checkScientific(String mantissa, String tail) {
    String name = Lexer.isDigit(tail.charAt(1)) ? tail : tail.substring(0, 1);
    if (scope.containsKey(name) && !mantissa.equals("1")) {
      throw lexer.error(
          "%s is ambiguous, because %s is a name; write %s or %s"
              .formatted(
                  quote(mantissa + tail),
                  quote(name),
                  quote(mantissa + "*" + tail),
                  quote(mantissa + "*10^" + tail.substring(1))));
    }
  }

  private Expression name() {
    String name = lexer.spelling();
    int offset = lexer.start();
    Expression meaning = scope.get(name);
    lexer.advance();
    if (meaning == null) {
      throw new SyntaxException("unknown name " + quote(name) + advice(name), offset);
    }
    return meaning;
  }

  private String advice(String name) {
    if (name.equals("I") && !scope.containsKey("i")) {
      return "; if this is the imaginary unit, coefficients cannot be complex";
    }
    String guess =
        Spelling.asProduct(name, scope.keySet())
            .map(product -> "; for a product write " + quote(product))
            .orElseGet(() -> Spelling.suggestion(name, scope.keySet()));
    return lexer.token() == Token.OPEN && guess.isEmpty()
        ? "; a polynomial has no functions, so give this value a variable and an equation"
        : guess;
  }
}
