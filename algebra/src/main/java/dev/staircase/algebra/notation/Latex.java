package dev.staircase.algebra.notation;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.text.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a formula, as a polynomial or an exact number prints it, into LaTeX for use between dollar
 * signs.
 */
public final class Latex {
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*(?:\\[[\\d,]+])*|\\d+(?:\\.\\d+)?|\\S");
  private static final Pattern INDEXED = Pattern.compile("(.+?)(?:_?(\\d+)|((?:\\[[\\d,]+])+))");
  private static final Set<String> GREEK =
      Set.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
              .split(" "));

  /** The text of a factor, and that without its outermost parentheses. */
  private record Factor(String text, String bare) {
    Factor(String text) {
      this(text, text);
    }
  }

  private final String formula;
  private final Deque<String> tokens;

  private Latex(String formula) {
    this.formula = formula;
    tokens = new ArrayDeque<>(TOKEN.matcher(formula).results().map(MatchResult::group).toList());
  }

  /** Takes the text of the object. */
  public static String of(Object formula) {
    Latex reader = new Latex(formula.toString());
    String latex = reader.sum();
    if (!reader.tokens.isEmpty()) {
      throw reader.malformed();
    }
    return latex;
  }

  private boolean accepts(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private String sum() {
    StringBuilder sum = new StringBuilder(accepts("-") ? "-" : "").append(product());
    for (String sign = tokens.peek(); accepts("+") || accepts("-"); sign = tokens.peek()) {
      sum.append(' ').append(sign).append(' ').append(product());
    }
    return sum.toString();
  }

  private String product() {
    Factor product = power();
    while (true) {
      if (accepts("*")) {
        String next = power().text;
        product =
            new Factor(
                product.text + (Character.isDigit(next.charAt(0)) ? " \\cdot " : " ") + next);
      } else if (accepts("/")) {
        product = new Factor("\\frac{" + product.bare + "}{" + power().bare + "}");
      } else {
        return product.text;
      }
    }
  }

  private Factor power() {
    Factor base = factor();
    return accepts("^") ? new Factor(base.text + "^{" + factor().bare + "}") : base;
  }

  private Factor factor() {
    String token = Objects.requireNonNullElse(tokens.poll(), ")");
    if (token.equals("(")) {
      String inner = arguments();
      return new Factor("\\left(" + inner + "\\right)", inner);
    } else if (Character.isDigit(token.charAt(0))) {
      return new Factor(token);
    } else if (!Character.isLetter(token.codePointAt(0)) && !token.startsWith("_")) {
      throw malformed();
    } else if (!accepts("(")) {
      return new Factor(name(token));
    }
    String inner = arguments();
    return new Factor(
        token.equals("sqrt")
            ? "\\sqrt{" + inner + "}"
            : (token.equals("acos") ? "\\arccos" : "\\operatorname{" + escaped(token) + "}")
                + "\\left("
                + inner
                + "\\right)");
  }

  private String arguments() {
    StringJoiner arguments = new StringJoiner(", ");
    do {
      arguments.add(sum());
    } while (accepts(","));
    if (!accepts(")")) {
      throw malformed();
    }
    return arguments.toString();
  }

  /** A number or an index at its end becomes a subscript. */
  private static String name(String name) {
    Matcher indexed = INDEXED.matcher(name);
    if (indexed.matches()) {
      return word(indexed.group(1))
          + "_{"
          + (indexed.group(2) != null
              ? indexed.group(2)
              : indexed.group(3).replace("][", ",").replaceAll("[\\[\\]]", ""))
          + "}";
    }
    return word(name);
  }

  private static String word(String word) {
    return GREEK.contains(word)
        ? "\\" + word
        : word.length() == 1 && !word.equals("_") ? word : "\\mathit{" + escaped(word) + "}";
  }

  private static String escaped(String word) {
    return word.replace("_", "\\_");
  }

  private InvalidArgumentException malformed() {
    return new InvalidArgumentException(Spelling.quote(formula) + " is no formula");
  }
}
