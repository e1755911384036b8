package dev.staircase.text;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.text.Lexer.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What may name a variable: letters of any script, digits and underscores, then indices. */
public final class VariableNames {
  private VariableNames() {}

  /** Throws unless there is at least one name, and all are valid and distinct. */
  public static void check(List<String> names) {
    if (names.isEmpty()) {
      throw new InvalidArgumentException("a ring needs at least one variable");
    }
    checkCount(names.size());
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!isValid(name)) {
        throw new InvalidArgumentException(
            quote(name) + " is not a name; write one such as x, y2, θ or x[1]");
      }
      if (!seen.add(name)) {
        throw new InvalidArgumentException("the name " + quote(name) + " is declared twice");
      }
    }
  }

  public static void checkCount(int count) {
    if (count > Limits.VARIABLES) {
      throw new LimitExceededException(
          "there may be at most " + Limits.VARIABLES + " variables, and as many parameters");
    }
  }

  /** Reads the name under the cursor. */
  public static String read(Lexer lexer) {
    if (lexer.token() != Token.NAME) {
      throw lexer.expected("a name such as x, y2 or x[1]");
    }
    String name = lexer.spelling();
    if (name.length() > Limits.NAME_LENGTH) {
      throw new LimitExceededException("a name has at most " + Limits.NAME_LENGTH + " characters");
    }
    lexer.advance();
    return name;
  }

  private static boolean isValid(String name) {
    try {
      return read(new Lexer(name)).equals(name);
    } catch (SyntaxException e) {
      return false;
    }
  }
}
