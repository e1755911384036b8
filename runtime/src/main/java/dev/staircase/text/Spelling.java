package dev.staircase.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses what a word that is not known was meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 40;

  private Spelling() {}

  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** The end of a message: "; did you mean 'r'?", or nothing if no known word is close. */
  public static String suggestion(String word, Collection<String> known) {
    int tolerance = 1 + word.length() / 5;
    if (word.length() > Limits.NAME_LENGTH) {
      return "";
    }
    String lowerCase = word.toLowerCase(Locale.ROOT);
    record NearName(String name, int distance) {}
    return known.stream()
        .limit(2L * Limits.VARIABLES)
        .filter(name -> Math.abs(name.length() - word.length()) <= tolerance)
        .map(name -> new NearName(name, distance(lowerCase, name.toLowerCase(Locale.ROOT))))
        .filter(it -> it.distance() <= tolerance && it.distance() < word.length())
        .min(Comparator.comparingInt(NearName::distance))
        .map(it -> "; did you mean " + quote(it.name()) + "?")
        .orElse("");
  }

  /** The end of the message on a name in a formula that is not declared. */
  public static String forUnknownName(String name, Collection<String> known) {
    if (name.equals("I") && !known.contains("i")) {
      return "; if this is the imaginary unit, ask for complex solutions, or declare the field QQ[I]/(I^2 + 1)";
    }
    return asProduct(name, known)
        .map(product -> "; for a product write " + quote(product))
        .orElseGet(() -> suggestion(name, known));
  }

  /** The word as a product of known names, such as {@code x*y} for {@code xy}. */
  private static Optional<String> asProduct(String word, Collection<String> known) {
    if (word.length() > Limits.NAME_LENGTH) {
      return Optional.empty();
    }
    List<String> factors = new ArrayList<>();
    int start = 0;
    while (start < word.length()) {
      int end = word.length();
      while (end > start && !known.contains(word.substring(start, end))) {
        end--;
      }
      if (end == start) {
        return Optional.empty();
      }
      factors.add(word.substring(start, end));
      start = end;
    }
    return Optional.of(String.join("*", factors));
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()];
  }
}
