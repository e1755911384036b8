package dev.staircase.text;

import dev.staircase.error.SyntaxException;
import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Moduli;
import dev.staircase.field.Field;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.text.Lexer.Token;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** Reads what follows QQ or GF(p) in a field: {@code [g]/(g^2 + 1)} or {@code (m, n)}. */
final class ExtensionText {
  private static final int REMEMBERED = 32;

  /** A modulus is checked, and tables are built, once for all rings that share a field. */
  private static final Map<String, Field> KNOWN = new ConcurrentHashMap<>();

  private final Lexer lexer;
  private final Field prime;
  private final Collection<String> taken;

  ExtensionText(Lexer lexer, Field prime, Collection<String> taken) {
    this.lexer = lexer;
    this.prime = prime;
    this.taken = taken;
  }

  /** The extension, or the prime field if none follows. */
  Field read() {
    Field field =
        lexer.accept(Token.OPEN_SQUARE)
            ? algebraic()
            : lexer.accept(Token.OPEN) ? functions() : prime;
    if (lexer.token() == Token.OPEN || lexer.token() == Token.OPEN_SQUARE) {
      throw lexer.error("only QQ and GF(p) can be extended, and " + field + " is neither");
    }
    return field;
  }

  private Field functions() {
    Set<String> letters = new LinkedHashSet<>();
    do {
      int offset = lexer.start();
      String letter = unused(VariableNames.read(lexer) + indices(), offset);
      if (!letters.add(letter)) {
        throw new SyntaxException(
            "the name " + Spelling.quote(letter) + " is declared twice", offset);
      }
      FunctionField.checkCount(letters.size());
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.CLOSE, "',' or ')' after a letter");
    return new FunctionField(prime, List.copyOf(letters));
  }

  private String indices() {
    StringBuilder text = new StringBuilder();
    while (lexer.accept(Token.OPEN_SQUARE)) {
      StringJoiner index = new StringJoiner(",", "[", "]");
      do {
        if (!lexer.spelling().matches("\\d+")) {
          throw lexer.error("an index is a whole number, as in x[1]");
        }
        index.add(lexer.spelling());
        lexer.advance();
      } while (lexer.accept(Token.COMMA));
      lexer.expect(Token.CLOSE_SQUARE, "']' to close the index");
      text.append(index);
    }
    return text.toString();
  }

  private String unused(String letter, int offset) {
    if (taken.contains(letter)) {
      throw new SyntaxException(
          Spelling.quote(letter) + " names a variable or a parameter too; rename one of them",
          offset);
    }
    return letter;
  }

  private Field algebraic() {
    int offset = lexer.start();
    String letter = unused(VariableNames.read(lexer), offset);
    lexer.expect(Token.CLOSE_SQUARE, "']' after the one generator");
    String example =
        ", as in " + prime + "[" + letter + "]/(" + letter + "^2 + " + letter + " + 1)";
    lexer.expect(Token.DIVIDE, "'/' and the generator's polynomial" + example);
    lexer.expect(Token.OPEN, "the generator's polynomial in parentheses" + example);
    int start = lexer.start();
    Ring line = Moduli.line(prime, letter);
    Expression written =
        new ExpressionParser(
                lexer,
                Map.of(letter, new Expression.Name(letter)),
                new Constants(prime, new Allowance()))
            .sum();
    new SizeEstimate(line.variables(), prime).admit(written);
    Terms modulus = line.monic(new Expander(line).polynomial(written));
    checkSize(modulus, start);
    lexer.expect(Token.CLOSE, "')' after the generator's polynomial");
    String spelling = spelling(line, modulus);
    Field known = KNOWN.get(spelling);
    if (known != null) {
      return known;
    }
    Terms factor = Moduli.factor(line, modulus);
    if (!factor.equals(modulus)) {
      throw new SyntaxException(
          String.format(
              "this is no field: %s is reducible over %s, with the factor %s",
              PolynomialText.print(line, modulus), prime, PolynomialText.print(line, factor)),
          start);
    }
    Field field = AlgebraicField.of(prime, letter, Moduli.coefficients(modulus), spelling);
    if (KNOWN.size() >= REMEMBERED) {
      KNOWN.clear();
    }
    KNOWN.put(spelling, field);
    return field;
  }

  private void checkSize(Terms modulus, int offset) {
    if (modulus.isConstant()) {
      throw new SyntaxException("the generator's polynomial is a constant in " + prime, offset);
    }
    if (modulus.weightedDegree() > maxDegree(prime)) {
      throw new SyntaxException(
          "over " + prime + " a generator's polynomial has a degree of at most " + maxDegree(prime),
          offset);
    }
    if (prime.isRational()
        && Arrays.stream(modulus.numerators())
            .anyMatch(it -> it.bitLength() > Limits.MODULUS_COEFFICIENT_BITS)) {
      throw new SyntaxException(
          "without denominators, a generator's polynomial has coefficients of at most "
              + Limits.MODULUS_COEFFICIENT_BITS
              + " bits",
          offset);
    }
  }

  private static int maxDegree(Field prime) {
    return prime.isRational()
        ? Limits.NUMBER_FIELD_DEGREE
        : Math.min(
            Limits.FINITE_FIELD_DEGREE,
            Math.max(2, Limits.FINITE_FIELD_BITS / prime.characteristic().bitLength()));
  }

  private static String spelling(Ring line, Terms modulus) {
    return line.field()
        + "["
        + line.variables().get(0)
        + "]/("
        + PolynomialText.print(line, modulus)
        + ")";
  }

  /** For a number that is no prime: how to write the field of that size, if there is one. */
  static String advice(BigInteger size, Collection<String> taken) {
    for (int degree = size.signum() > 0 ? size.bitLength() : 0; degree > 1; degree--) {
      BigInteger root = root(size, degree);
      if (root.pow(degree).equals(size) && root.isProbablePrime(100)) {
        Field prime = Field.modulo(root);
        if (degree > maxDegree(prime)) {
          return "; an extension of " + prime + " has a degree of at most " + maxDegree(prime);
        }
        String letter = "g";
        while (taken.contains(letter)) {
          letter += "g";
        }
        return "; for the field of that size, write "
            + spelling(Moduli.line(prime, letter), Moduli.irreducible(prime, letter, degree));
      }
    }
    return "";
  }

  /** Rounded down. */
  private static BigInteger root(BigInteger number, int degree) {
    BigInteger root = BigInteger.ZERO;
    for (int bit = number.bitLength() / degree; bit >= 0; bit--) {
      root = root.setBit(bit).pow(degree).compareTo(number) <= 0 ? root.setBit(bit) : root;
    }
    return root;
  }
}
