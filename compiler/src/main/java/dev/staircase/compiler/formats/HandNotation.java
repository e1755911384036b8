package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Lexer;
import dev.staircase.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Respells functions, constants, roots, degrees and bars as people write and paste them. A declared
 * name keeps its meaning.
 */
public final class HandNotation {
  private static final Map<String, String> FUNCTIONS = functions();
  private static final List<String> PI = List.of("pi", "Pi", "PI");

  /** The language has none of these, but nobody means an unknown by them. */
  private static final Pattern OTHER_WORD =
      Pattern.compile("(?i)(?:a|ar|arc)?(?:sinh|cosh|tanh|coth|cot|csc)|log2|log10|cbrt|Infinity");

  private static final String NUMBER = "\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?+";
  private static final String INDEXED =
      "[\\p{L}_]" + DeclaredNames.NAME_PART + "*+(?:\\[[^\\[\\]]*+])?";
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}_])[\\p{L}_]" + DeclaredNames.NAME_PART + "*+");
  private static final Pattern POWER =
      Pattern.compile(
          "\\h*+(?:(?:\\^|\\*\\*)\\h*+(?<plain>\\d++)|(?<raised>[\u00b2\u00b3]))?\\h*+");
  private static final Pattern ARGUMENT =
      Pattern.compile("(?:" + NUMBER + ")?" + INDEXED + "\u00b0?|" + NUMBER + "\u00b0?");
  private static final Pattern AFTER_ARGUMENT =
      Pattern.compile("\\h*+(?:[-+=<>!~,;)\\]}|\n]|\\z|\\*?\\h*+(?:sin|cos|tan)\\b)");
  private static final Pattern ROOT =
      Pattern.compile(
          "\u221a\\h*+(?:(?<operand>"
              + NUMBER
              + "|"
              + INDEXED
              + ")(?<joined>[\\p{L}(.\u00b2\u00b3]|\\h*+(?:\\^|\\*\\*))?)?");
  private static final Pattern DEGREES =
      Pattern.compile("(?<![\\p{L}\\d_.])(" + NUMBER + "|" + INDEXED + ")?\\h*+\u00b0|\u00b0");
  private static final Pattern COUNTER = Pattern.compile("\\bfor\\s++(\\S++)\\s++in\\b");
  private static final Pattern TILDE = Pattern.compile("(?<![=<>])~(?!=)");

  private HandNotation() {}

  private static Map<String, String> functions() {
    Map<String, String> names = new HashMap<>(Map.of("ln", "log", "Ln", "log"));
    for (String name : List.of("sin", "cos", "tan", "sqrt", "abs", "exp", "log")) {
      names.put(name, name);
      names.put(Character.toUpperCase(name.charAt(0)) + name.substring(1), name);
    }
    for (String name : List.of("Sin", "Cos", "Tan")) {
      String lower = name.toLowerCase(Locale.ROOT);
      Stream.of("a" + lower, "arc" + lower, "Arc" + name).forEach(it -> names.put(it, "a" + lower));
    }
    return Map.copyOf(names);
  }

  /** Whether a word, unless it is declared, is a function or a constant. */
  public static boolean isReserved(String word) {
    return FUNCTIONS.containsKey(word) || PI.contains(word) || OTHER_WORD.matcher(word).matches();
  }

  static Snippet respell(Snippet written, DeclaredNames names) {
    Set<String> counters =
        written.source().contains("for")
            ? written.matcher(COUNTER).results().map(it -> it.group(1)).collect(Collectors.toSet())
            : Set.of();
    Predicate<String> isDeclared =
        word -> names.contains(word) || names.isBound(word) || counters.contains(word);
    Snippet text =
        Notation.replace(
            written,
            "\u03c0",
            WORD,
            it ->
                isDeclared.test(it.group()) || !it.group().contains("\u03c0")
                    ? null
                    : it.group().replace("\u03c0", " \u03c0 ").strip());
    text = Notation.replace(text, "~", TILDE, it -> "=");
    Snippet called = calls(isDeclared.test("abs") ? text : bars(text), isDeclared);
    Snippet rooted =
        isDeclared.test("sqrt")
            ? called
            : Notation.replace(called, "\u221a", ROOT, it -> root(it, called));
    return PI.stream()
        .filter(isDeclared.negate())
        .findFirst()
        .map(
            pi ->
                Notation.replace(
                    rooted,
                    "\u00b0",
                    DEGREES,
                    it -> (it.group(1) == null ? "*(" : "(" + it.group(1) + "*") + pi + "/180)"))
        .orElse(rooted);
  }

  private static String root(Matcher sign, Snippet text) {
    if (sign.group("joined") != null) {
      throw text.errorAt(sign.start(), "put what stands under this root in parentheses");
    }
    boolean followsName =
        sign.start() > text.start()
            && Character.isLetterOrDigit(text.source().charAt(sign.start() - 1));
    return (followsName ? " sqrt" : "sqrt")
        + (sign.group("operand") == null ? "" : "(" + sign.group("operand") + ")");
  }

  /** A bar closes the innermost one if it follows a value, and else it opens. */
  private static Snippet bars(Snippet text) {
    if (!text.source().contains("|")) {
      return text;
    }
    Rewriter plain = new Rewriter(text);
    Deque<Integer> open = new ArrayDeque<>();
    boolean afterValue = false;
    for (int at = text.start(); at < text.end(); at++) {
      char c = text.source().charAt(at);
      if (c == '|' && afterValue && !open.isEmpty()) {
        open.pop();
        plain.replace(at, at + 1, ")");
      } else if (c == '|') {
        open.push(at);
        plain.replace(
            at,
            at + 1,
            afterValue && !Lexer.isSpace(text.source().charAt(at - 1)) ? " abs(" : "abs(");
        afterValue = false;
      } else if (!Lexer.isSpace(c)) {
        afterValue = "+-*/^=<>,;([{\u2212\u221a".indexOf(c) < 0;
      }
    }
    if (!open.isEmpty()) {
      throw text.errorAt(open.pop(), "this '|' is never closed");
    }
    return plain.finish();
  }

  /** One edit of the text, which may lie after that of an inner call. */
  private record Edit(int from, int to, String text) {}

  private static Snippet calls(Snippet text, Predicate<String> isDeclared) {
    if (FUNCTIONS.keySet().stream().noneMatch(text.source()::contains)) {
      return text;
    }
    List<Edit> edits = new ArrayList<>();
    for (Matcher word = text.matcher(WORD); word.find(); ) {
      String function = FUNCTIONS.get(word.group());
      if (function != null && !isDeclared.test(word.group()) && !isDeclared.test(function)) {
        addCall(text, word, function, edits);
      }
    }
    Rewriter plain = new Rewriter(text);
    edits.stream()
        .sorted(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to))
        .forEach(it -> plain.replace(it.from, it.to, it.text));
    return edits.isEmpty() ? text : plain.finish();
  }

  private static void addCall(Snippet text, Matcher word, String function, List<Edit> edits) {
    Matcher power = text.from(word.end()).matcher(POWER);
    power.lookingAt();
    String exponent =
        power.group("raised") != null
            ? Normalizer.normalize(power.group("raised"), Normalizer.Form.NFKC)
            : power.group("plain");
    int start = power.end();
    boolean isRound = text.source().startsWith("(", start);
    if (isRound && exponent == null && function.equals(word.group()) && !function.equals("atan")) {
      return;
    }
    String opening = (function.equals("atan") ? "atan2" : function) + "(";
    String closing =
        (function.equals("atan") ? ", 1)" : ")") + (exponent == null ? "" : "^" + exponent + " ");
    if (isRound || text.source().startsWith("[", start)) {
      BracketPair pair = BracketPair.closed(text, start);
      if (!pair.commas().isEmpty()) {
        throw text.errorAt(
            word.start(),
            Spelling.quote(word.group())
                + " takes one value"
                + (function.equals("atan") ? "; for two, write atan2(y, x)" : ""));
      }
      edits.add(new Edit(word.start(), start + 1, opening));
      edits.add(new Edit(pair.close(), pair.close() + 1, closing));
      return;
    }
    Matcher argument = text.from(start).matcher(ARGUMENT);
    if (!argument.lookingAt()
        || FUNCTIONS.containsKey(argument.group())
        || !text.from(argument.end()).matcher(AFTER_ARGUMENT).lookingAt()) {
      throw text.errorAt(
          word.start(),
          "put what %s applies to in parentheses, as in %s(x)"
              .formatted(Spelling.quote(word.group()), function));
    }
    edits.add(new Edit(word.start(), start, opening));
    edits.add(new Edit(argument.end(), argument.end(), closing));
  }
}
