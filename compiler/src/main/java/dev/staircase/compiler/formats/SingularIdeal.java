package dev.staircase.compiler.formats;

import dev.staircase.compiler.formats.EquationList.Style;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The generators of an ideal as Singular takes and prints them, short monomials included. */
final class SingularIdeal {
  private static final Pattern DECLARATION =
      Pattern.compile(">?\\h*+ideal\\s++" + DeclaredNames.NAME + "\\s*+=");
  private static final Pattern CONSTRUCTOR = Pattern.compile("ideal\\h*+(?=\\()");
  private static final Pattern LABEL =
      Pattern.compile("(?m)(?:^|\\G)\\h*+(" + DeclaredNames.NAME + ")\\[\\d++]=(?![\\s=])");
  private static final Pattern AFTER_END = Pattern.compile(";[\\s\\h]*+([^\\s\\h;])");

  /** One token to Singular: a coefficient, then letters and their exponents. */
  private static final Pattern MONOMIAL =
      Pattern.compile(
          "(?<![\\p{L}\\p{Nd}_.])(?<coefficient>\\d++(?:/\\d++)?)?+(?<letters>\\p{L}"
              + DeclaredNames.NAME_PART
              + "*+)?+(?<raised>(?=\\h*+(?:\\^|\\*\\*)))?");

  private static final Pattern POWER = Pattern.compile("(\\p{L})([2-9]\\d*+|1\\d++)?+");
  private static final Pattern LONG_FORM = Pattern.compile("[*^=²³]");
  private static final Pattern SPACED_SIGN = Pattern.compile("[^\\s\\h]\\h++[-+]");
  private static final Pattern SCIENTIFIC = Pattern.compile("[\\d/]++[eE]\\d");
  private static final Pattern INNER_EXPONENT = Pattern.compile("\\p{L}\\d++\\p{L}");

  private SingularIdeal() {}

  /** The generators, if the text shows that it comes from Singular. */
  static Optional<List<Snippet>> pasted(Snippet written, DeclaredNames names) {
    Snippet text = written.from(written.skipSpaces(written.start()));
    Matcher declaration = text.matcher(DECLARATION);
    if (!names.contains("ideal")) {
      if (declaration.lookingAt()) {
        return Optional.of(generators(text.from(declaration.end()), names));
      } else if (text.matcher(CONSTRUCTOR).lookingAt()) {
        return Optional.of(generators(text, names));
      }
    }
    Matcher label = text.matcher(LABEL);
    if (label.lookingAt() && !names.contains(label.group(1))) {
      String ideal = label.group(1);
      Snippet list =
          Rewriter.replaceAll(text, LABEL, it -> it.group(1).equals(ideal) ? " , " : null);
      return Optional.of(generators(list, names));
    }
    if (isShortForm(text, names)) {
      Snippet list = inLongForm(written, names);
      return Optional.of(
          EquationList.split(list, EquationList.hasSeparators(list) ? Style.PRINTED : Style.TYPED));
    }
    return Optional.empty();
  }

  /** By itself, x2 is more likely a name that was not declared; in x2+y2-1 or x2y it is not. */
  private static boolean isShortForm(Snippet text, DeclaredNames names) {
    if (!names.areSingleLetters()
        || text.matcher(LONG_FORM).find()
        || (text.matcher(SPACED_SIGN).find() && !text.matcher(INNER_EXPONENT).find())) {
      return false;
    }
    Set<String> monomials = new HashSet<>();
    boolean hasExponent = false;
    for (Matcher word = text.matcher(MONOMIAL); word.find(); ) {
      String letters = word.group("letters");
      String product = letters == null ? null : product(letters, names);
      if (product != null
          && !product.equals(letters)
          && !SCIENTIFIC.matcher(word.group()).lookingAt()) {
        monomials.add(product);
        hasExponent |= product.contains("^");
        if (hasExponent && (monomials.size() > 1 || product.contains("*"))) {
          return true;
        }
      }
    }
    return false;
  }

  /** What follows {@code ideal i =}. */
  static List<Snippet> generators(Snippet written, DeclaredNames names) {
    Matcher more = written.matcher(AFTER_END);
    if (more.find()) {
      throw written.errorAt(
          more.start(1), "expected nothing after the ideal; a script must start with its ring");
    }
    Snippet list = written.from(written.skipSpaces(written.start()));
    Matcher constructor = list.matcher(CONSTRUCTOR);
    BracketPair arguments =
        BracketPair.at(list, constructor.lookingAt() ? constructor.end() : list.start());
    if (arguments != null && arguments.endsText()) {
      list = arguments.inside();
    }
    return EquationList.split(inLongForm(list, names), Style.PRINTED);
  }

  static Snippet inLongForm(Snippet text, DeclaredNames names) {
    Statements.refuseTowers(text);
    return Rewriter.replaceAll(text, MONOMIAL, monomial -> inLongForm(text, monomial, names));
  }

  private static @Nullable String inLongForm(Snippet text, Matcher monomial, DeclaredNames names) {
    String coefficient = monomial.group("coefficient");
    String letters = monomial.group("letters");
    String product = letters == null || !names.areSingleLetters() ? null : product(letters, names);
    boolean isCompound =
        coefficient == null
            ? product != null && !product.equals(letters)
            : product != null || coefficient.contains("/");
    if (!isCompound) {
      return null;
    }
    char before =
        monomial.start() > text.start() ? text.source().charAt(monomial.start() - 1) : ' ';
    if (monomial.group("raised") != null || (product != null && (before == '/' || before == '^'))) {
      throw text.errorAt(
          monomial.start(),
          "to Singular, "
              + Spelling.quote(monomial.group())
              + " is one operand; write it with '*' or parentheses");
    }
    return product == null ? null : coefficient == null ? product : coefficient + "*" + product;
  }

  /** {@code x^2*y} for {@code x2y}; null for a word that is no such monomial. */
  private static @Nullable String product(String word, DeclaredNames names) {
    if (word.length() > 1 && names.contains(word)) {
      return null;
    }
    StringJoiner product = new StringJoiner("*");
    Matcher power = POWER.matcher(word);
    for (int at = 0; at < word.length(); at = power.end()) {
      if (!power.region(at, word.length()).lookingAt()
          || !names.isVariableOrParameter(power.group(1))) {
        return null;
      }
      product.add(power.group(2) == null ? power.group(1) : power.group(1) + "^" + power.group(2));
    }
    return product.toString();
  }
}
