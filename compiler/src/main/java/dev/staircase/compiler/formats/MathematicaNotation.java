package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Spelling;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Mathematica's InputForm spells in a way of its own. */
final class MathematicaNotation {
  private static final Pattern CHARACTER = Pattern.compile("\\\\\\[(Capital)?([A-Za-z]++)]");
  private static final Pattern SUBSCRIPT =
      Pattern.compile("\\bSubscript\\[\\s*+(" + DeclaredNames.NAME + ")\\s*+,([\\d\\s,]++)]");
  private static final Pattern PRECISION = Pattern.compile("(?<=[\\d.])``?[\\d.]*+");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("(?<![\\p{L}\\d_.])(\\d++\\.?\\d*+|\\.\\d++)\\*\\^([-+]?\\d++)(?![.\\d])");
  private static final Pattern AND = Pattern.compile("&&");
  private static final Pattern CALL =
      Pattern.compile("(" + DeclaredNames.NAME + ")\\[(?:\\s*+(-?\\d++)\\s*+,\\s*+(\\d++)\\s*+])?");
  private static final Pattern PROMPT = Pattern.compile("In|Out");
  private static final Pattern BUILT_IN = Pattern.compile("[A-Z][a-z][A-Za-z]++");

  private MathematicaNotation() {}

  static Snippet respellNames(Snippet written) {
    Snippet text = Notation.replace(written, "\\[", CHARACTER, MathematicaNotation::character);
    return Notation.replace(
        text,
        "Subscript",
        SUBSCRIPT,
        it -> it.group(1) + "[" + it.group(2).replaceAll("\\s", "") + "]");
  }

  static Snippet respell(Snippet written, DeclaredNames names) {
    Snippet text = Notation.replace(respellNames(written), "`", PRECISION, match -> "");
    text =
        Notation.replace(
            text, "*^", SCIENTIFIC, it -> "(" + it.group(1) + "*10^" + it.group(2) + ")");
    Snippet listed = Notation.replace(text, "&&", AND, match -> " , ");
    return Notation.replace(listed, "[", CALL, call -> call(listed, call, names));
  }

  private static @Nullable String call(Snippet text, Matcher call, DeclaredNames names) {
    String head = call.group(1);
    if (names.contains(head)
        || PROMPT.matcher(head).matches()
        || !BUILT_IN.matcher(head).matches()) {
      return null;
    }
    if (head.equals("Rational") && call.group(2) != null) {
      return "(" + call.group(2) + "/" + call.group(3) + ")";
    }
    throw text.errorAt(
        call.start(),
        "unknown name " + Spelling.quote(head) + "; the language has no such function");
  }

  private static @Nullable String character(Matcher named) {
    String name = named.group(2).toUpperCase(Locale.ROOT);
    if (name.equals("EQUAL")) {
      return "==";
    }
    String letter = named.group(1) == null ? "GREEK SMALL LETTER " : "GREEK CAPITAL LETTER ";
    try {
      return Character.toString(Character.codePointOf(letter + name.replace("LAMBDA", "LAMDA")));
    } catch (IllegalArgumentException notGreek) {
      return null;
    }
  }
}
