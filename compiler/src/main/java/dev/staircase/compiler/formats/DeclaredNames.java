package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Snippet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names of a declaration, without their indices, as far as they show before it is read. They
 * hide the words of other programs, and tell a formula from a remark.
 */
final class DeclaredNames {
  static final String NAME_PART = "[\\p{L}\\p{Nd}\\p{Mn}_₀-₉]";

  /** A whole word: never the tail of one, nor the exponent of a number. */
  static final String NAME = "(?<!" + NAME_PART + ")[\\p{L}_]" + NAME_PART + "*+";

  private static final Pattern LISTED = Pattern.compile("(" + NAME + ")(\\[)?");
  private static final Pattern DEFINED =
      Pattern.compile("(" + NAME + ")(?:\\([^()=]*+\\)|(\\[)?[\\d\\h,\\[\\]]*+)\\s*+=");

  private final Map<String, Key> keys = new HashMap<>();
  private final Set<String> plain = new HashSet<>();
  private final Set<String> bound = new HashSet<>();
  private boolean singleLetters = true;

  /** Takes the names from those pieces that are variables, parameters or definitions. */
  DeclaredNames(List<Snippet> pieces) {
    pieces.forEach(this::add);
  }

  void add(Snippet piece) {
    Stream<String> binding =
        piece.is(Key.FIELD)
            ? Stream.of(piece.text())
            : piece.is(Key.DEFINITIONS)
                ? piece.matcher(DEFINED).results().map(MatchResult::group)
                : Stream.empty();
    binding.flatMap(it -> LISTED.matcher(it).results()).forEach(it -> bound.add(it.group(1)));
    for (Key key : List.of(Key.VARIABLES, Key.PARAMETERS, Key.DEFINITIONS)) {
      if (piece.is(key)) {
        for (Matcher name = piece.matcher(key == Key.DEFINITIONS ? DEFINED : LISTED);
            name.find(); ) {
          keys.putIfAbsent(name.group(1), key);
          if (name.group(2) == null) {
            plain.add(name.group(1));
          }
          singleLetters &= key == Key.DEFINITIONS || name.group().length() == 1;
        }
      }
    }
  }

  boolean contains(String word) {
    return keys.containsKey(word);
  }

  /** Whether the word is a letter of the field, or an argument of a defined function. */
  boolean isBound(String word) {
    return bound.contains(word);
  }

  boolean isVariable(String word) {
    return keys.get(word) == Key.VARIABLES;
  }

  boolean isVariableOrParameter(String word) {
    return isVariable(word) || keys.get(word) == Key.PARAMETERS;
  }

  /** Whether the word is declared with indices only, as x is in {@code x[1], x[2]}. */
  boolean needsIndex(String word) {
    return contains(word) && !plain.contains(word);
  }

  /** Whether each variable and parameter is one letter. */
  boolean areSingleLetters() {
    return singleLetters;
  }
}
