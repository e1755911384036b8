package dev.staircase.cli.command;

import dev.staircase.compiler.formats.HandNotation;
import dev.staircase.compiler.formats.PolyFile;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.formats.TextDecoder;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Snippet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Equations with no declarations, as typed in a shell. Their names show what the unknowns are. */
public final class BareEquations {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{Nd}_]*+(?:\\[\\d++(?:,\\d++)*+])*+";

  /** Comments and numbers are matched only to be passed over, with the e of an exponent. */
  private static final Pattern WORD =
      Pattern.compile(
          "#.*|\\d++\\.?\\d*+(?:[eE][-+]?\\d++)?|(?<name>" + NAME + ")(?<call>\\h*+\\()?");

  private static final Pattern COUNTER = Pattern.compile("\\b(for)\\s++(\\S++)\\s++(in)\\b");
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final int PADDED_DIGITS = 10;

  private BareEquations() {}

  /**
   * Reads the equations, or a whole system file if the text starts as one.
   *
   * @param variables a list as in a system file, which makes all other names parameters; or null,
   *     for all names that are no parameters, in alphabetical order
   * @param constants names that are neither, such as the letters of the field
   */
  public static SystemText cut(
      String name,
      String text,
      @Nullable String variables,
      List<String> parameters,
      List<String> constants) {
    if (variables == null && text.contains("variables:")) {
      return SystemFile.cut(name, text);
    }
    Snippet equations = Snippet.ofFile(name, TextDecoder.withLineFeeds(text));
    List<String> declared = new ArrayList<>(variables == null ? parameters : names(variables));
    declared.addAll(constants);
    List<String> others = new ArrayList<>(names(withoutPi(text, declared)));
    others.removeIf(HandNotation::isReserved);
    others.removeAll(constants);
    if (variables == null) {
      others.removeAll(parameters);
      if (others.isEmpty()) {
        throw equations.error("there is no unknown in these equations");
      }
      return PolyFile.ofEquations(
          equations, list(Key.VARIABLES, others), list(Key.PARAMETERS, parameters));
    }
    List<String> unknowns = names(variables);
    others.removeIf(it -> unknowns.contains(it) || unknowns.contains(it.split("\\[", -1)[0]));
    return PolyFile.ofEquations(
        equations, list(Key.VARIABLES, List.of(variables)), list(Key.PARAMETERS, others));
  }

  /**
   * Sorted, with x2 before x10. A name before a parenthesis does not count: sinh(x) must be an
   * unknown function, and not the product of two unknowns.
   */
  public static List<String> names(String text) {
    Set<String> names = new HashSet<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String name = word.group("name");
      if (name != null
          && word.group("call") == null
          && !(name.contains("[")
              && HandNotation.isReserved(name.substring(0, name.indexOf('['))))) {
        names.add(name);
      }
    }
    names.remove("pi");
    for (Matcher loop = COUNTER.matcher(text); loop.find(); ) {
      names.removeAll(List.of(loop.group(1), loop.group(2), loop.group(3)));
    }
    List<String> sorted = new ArrayList<>(names);
    sorted.sort(
        Comparator.comparing(BareEquations::padded).thenComparing(Comparator.naturalOrder()));
    return sorted;
  }

  /** The letter is the constant, also within a word, unless that word is declared. */
  private static String withoutPi(String text, List<String> declared) {
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              String written = word.group();
              boolean isDeclared =
                  declared.contains(written) || declared.contains(written.split("\\[", -1)[0]);
              return Matcher.quoteReplacement(
                  isDeclared ? written : written.replace("\u03c0", " "));
            });
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(
            it -> "0".repeat(Math.max(0, PADDED_DIGITS - it.group().length())) + it.group());
  }

  private static Snippet list(Key key, List<String> names) {
    return Snippet.of(key.attribute(), -1, String.join(", ", names));
  }
}
