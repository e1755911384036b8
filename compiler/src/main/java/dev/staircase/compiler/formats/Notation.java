package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Respells the numbers, names and equations of other programs in the one grammar. */
final class Notation {
  private static final Pattern CONTINUATION =
      Pattern.compile("\\\\\\h*+\n(?:(?<=\\d\\\\\n)\\h++(?=\\d))?");
  private static final Pattern CLOSING_COLON = Pattern.compile(":(?=\\h*+(?:\n|\\z))");
  private static final Pattern ROUND_INDEX =
      Pattern.compile("(" + DeclaredNames.NAME + ")((?:\\(\\d++(?:,\\d++)*+\\))++)");

  private static final Pattern SHAPE =
      Pattern.compile("(?:vector|matrix|rotation|pose)\\([\\d,]++\\)\\h*+[\\p{L}_]");

  private Notation() {}

  /** The text has no comments, and is all of its source. */
  static Snippet ofFormulas(Snippet written, DeclaredNames names) {
    Snippet text = replace(written, "\\", CONTINUATION, match -> "");
    text = replace(text, ":", CLOSING_COLON, match -> ";");
    text = MathematicaNotation.respell(text, names);
    text =
        replace(text, "(", ROUND_INDEX, it -> names.needsIndex(it.group(1)) ? squared(it) : null);
    return SymPyNotation.respell(text, names);
  }

  /** A list of names, which may stand in brackets. */
  static Snippet ofNames(Snippet written) {
    Snippet named = MathematicaNotation.respellNames(written);
    Snippet text = replace(named, "(", ROUND_INDEX, it -> isShape(it, named) ? null : squared(it));
    BracketPair list = BracketPair.at(text, text.skipSpaces(text.start()));
    return list != null && list.endsText() ? list.inside() : text;
  }

  private static boolean isShape(Matcher name, Snippet list) {
    return list.from(name.start()).matcher(SHAPE).lookingAt();
  }

  /** Singular's {@code x(1)} as {@code x[1]}. */
  private static String squared(Matcher name) {
    return name.group().replace('(', '[').replace(')', ']');
  }

  /** Each match holds the sign, so that a long text without it is spared the search. */
  static Snippet replace(
      Snippet text, String sign, Pattern pattern, Function<Matcher, @Nullable String> edit) {
    return text.source().contains(sign) ? Rewriter.replaceAll(text, pattern, edit) : text;
  }
}
