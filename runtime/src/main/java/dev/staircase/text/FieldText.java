package dev.staircase.text;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.SyntaxException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.Lexer.Token;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a field: {@code QQ}, {@code GF(32003)}, {@code GF(2^255 - 19)} or a characteristic, and
 * after it any extension.
 */
public final class FieldText {
  private FieldText() {}

  public static Field parse(String text) {
    return parse(text, List.of());
  }

  /** No letter of the field may be one of the taken names. */
  public static Field parse(String text, Collection<String> taken) {
    return parse(new Lexer(text, 0, text.length(), true), taken);
  }

  /** The lexer has the tokens of a model, which include square brackets. */
  public static Field parse(Lexer lexer, Collection<String> taken) {
    Field prime =
        switch (lexer.spelling().toUpperCase(Locale.ROOT)) {
          case "QQ", "Q", "ℚ", "0" -> {
            lexer.advance();
            yield Field.QQ;
          }
          case "GF" -> {
            lexer.advance();
            boolean open = lexer.accept(Token.OPEN);
            Field inside = primeField(lexer, taken);
            if (open) {
              lexer.expect(Token.CLOSE, "')' after the prime");
            }
            yield inside;
          }
          default -> {
            if (lexer.token() != Token.NUMBER) {
              throw lexer.expected("QQ, or GF(p) with a prime p");
            }
            yield primeField(lexer, taken);
          }
        };
    Field field = new ExtensionText(lexer, prime, taken).read();
    lexer.expectEnd();
    return field;
  }

  private static Field primeField(Lexer lexer, Collection<String> taken) {
    int offset = lexer.start();
    if (lexer.token() != Token.NUMBER) {
      throw lexer.expected("a prime");
    }
    Constants constants = new Constants(Field.QQ, new Allowance());
    // Without names, every expression folds to a constant.
    Rational modulus = ((Constant) new ExpressionParser(lexer, Map.of(), constants).sum()).value();
    if (!modulus.isInteger()) {
      throw new SyntaxException("the modulus must be a whole number", offset);
    }
    try {
      return Field.modulo(modulus.numerator());
    } catch (InvalidArgumentException e) {
      throw new SyntaxException(
          "the modulus "
              + modulus
              + " is not a prime"
              + ExtensionText.advice(modulus.numerator(), taken),
          offset);
    }
  }
}
