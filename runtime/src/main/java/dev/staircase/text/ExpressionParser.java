package dev.staircase.text;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.extension.Moduli;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import dev.staircase.text.Expression.Coefficient;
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

/** Reads polynomials, and does the arithmetic among constants on the way. */
public final class ExpressionParser extends Grammar<Expression> {
  /** Multiplying by a denominator instead would let in the points at which it is zero. */
  private static final String RECIPROCAL = "declare a variable u and add the equation u*d = 1";

  private final Map<String, Expression> scope;
  private final SizeEstimate estimate;

  /** The scope gives what each name stands for: itself, or the value of a constant definition. */
  public ExpressionParser(Lexer lexer, Map<String, Expression> scope, Constants constants) {
    super(lexer, constants);
    this.scope = scope;
    estimate = new SizeEstimate(List.of(), constants.field());
  }

  /** A parser for a text in the given names. */
  static ExpressionParser of(String text, Collection<String> names, Field field) {
    Map<String, Expression> scope = new LinkedHashMap<>();
    names.forEach(name -> scope.put(name, new Name(name)));
    scope.putAll(letters(field));
    Allowance allowance = new Allowance();
    allowance.earnForText(text.length());
    return new ExpressionParser(new Lexer(text), scope, new Constants(field, allowance));
  }

  /** What each letter of a field stands for. */
  public static Map<String, Expression> letters(Field field) {
    Map<String, Expression> letters = new LinkedHashMap<>();
    if (field instanceof Extension extension) {
      field
          .letters()
          .forEach(it -> letters.put(it, new Coefficient(extension.letter(letters.size()))));
    }
    return letters;
  }

  /** Whether an expression has letters and numbers alone, and so lies in the field. */
  private static boolean isScalar(Expression expression) {
    if (expression instanceof Negation negation) {
      return isScalar(negation.operand());
    } else if (expression instanceof Quotient quotient) {
      return isScalar(quotient.dividend());
    } else if (expression instanceof Power power) {
      return isScalar(power.base());
    } else if (expression instanceof Sum sum) {
      return sum.terms().stream().allMatch(ExpressionParser::isScalar);
    } else if (expression instanceof Product product) {
      return product.factors().stream().allMatch(ExpressionParser::isScalar);
    }
    return !(expression instanceof Name);
  }

  /** An expression in letters and numbers alone as its value, and any other as it is. */
  public Expression folded(Expression expression) {
    return hasLettersAlone(expression) ? new Coefficient(scalar(expression)) : expression;
  }

  private Scalar scalar(Expression expression) {
    Extension field = (Extension) constants.field();
    estimate.admit(expression);
    Terms value = new Expander(Moduli.line(field, "#")).polynomial(expression);
    return value.isZero() ? field.of(Rational.ZERO) : value.scalar(0);
  }

  private boolean hasLettersAlone(Expression expression) {
    return constants.field().isExtension()
        && !(expression instanceof Constant)
        && isScalar(expression);
  }

  private Expression reciprocal(Expression divisor, int offset) {
    return new Coefficient(constants.inverse(scalar(divisor), offset));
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

  @Override
  protected Expression sumOf(List<Expression> terms) {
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

  @Override
  protected Factors<Expression> startProduct(Expression first) {
    return new Multiplication(first);
  }

  private final class Multiplication implements Factors<Expression> {
    private final List<Expression> factors = new ArrayList<>(4);
    private Rational divisor = Rational.ONE;
    private boolean dividesByLetters;

    Multiplication(Expression first) {
      factors.add(first);
    }

    @Override
    public void times(Expression factor, int offset) {
      if (factors.size() == 1
          && factors.get(0) instanceof Constant a
          && factor instanceof Constant b) {
        factors.set(0, new Constant(constants.multiply(a.value(), b.value())));
      } else {
        factors.add(factor);
      }
    }

    @Override
    public void over(Expression next, int offset) {
      if (hasLettersAlone(next)) {
        factors.add(reciprocal(next, offset));
        dividesByLetters = true;
        return;
      }
      if (!(next instanceof Constant constant)) {
        throw new SyntaxException("only a constant can divide; for 1/d, " + RECIPROCAL, offset);
      }
      constants.checkDivisor(constant.value(), offset);
      divisor = constants.multiply(divisor, constant.value());
      if (factors.size() == 1 && factors.get(0) instanceof Constant dividend) {
        factors.set(0, new Constant(constants.divide(dividend.value(), divisor)));
        divisor = Rational.ONE;
      }
    }

    @Override
    public boolean mayFollowDivisor(Expression factor) {
      return !(factor instanceof Constant) && divisor.equals(Rational.ONE) && !dividesByLetters;
    }

    @Override
    public Expression product() {
      Expression value = factors.size() == 1 ? factors.get(0) : new Product(factors);
      return divisor.equals(Rational.ONE) ? value : new Quotient(value, divisor);
    }
  }

  @Override
  protected Expression negate(Expression value) {
    if (value instanceof Constant constant) {
      return new Constant(constant.value().negate());
    }
    return value instanceof Negation negation ? negation.operand() : new Negation(value);
  }

  @Override
  protected Expression raise(Expression base, Expression power, int offset) {
    int exponent = exponent(power, offset);
    if (base instanceof Constant constant) {
      return new Constant(constants.power(constant.value(), exponent, offset));
    }
    if (exponent < 0 && hasLettersAlone(base)) {
      return new Power(reciprocal(base, offset), -exponent);
    }
    if (exponent < 0) {
      throw new SyntaxException(
          "a polynomial has no negative exponents; for d^-1, " + RECIPROCAL, offset);
    }
    return new Power(base, exponent);
  }

  private static int exponent(Expression exponent, int offset) {
    if (!(exponent instanceof Constant constant) || !constant.value().isInteger()) {
      throw new SyntaxException("an exponent must be a whole number", offset);
    }
    if (constant.value().abs().compareTo(Rational.of(Limits.EXPONENT)) > 0) {
      throw new LimitExceededException("an exponent is at most " + Limits.EXPONENT);
    }
    return constant.value().numerator().intValue();
  }

  @Override
  protected Expression constant(Rational value, int offset) {
    return new Constant(value);
  }

  @Override
  protected boolean isDeclared(String name) {
    return scope.containsKey(name);
  }

  @Override
  protected Expression named() {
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
    String guess = Spelling.forUnknownName(name, scope.keySet());
    return lexer.token() == Token.OPEN && guess.isEmpty()
        ? "; a polynomial has no functions, so give this value a variable and an equation"
        : guess;
  }
}
