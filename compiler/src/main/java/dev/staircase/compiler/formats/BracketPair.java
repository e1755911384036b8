package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Snippet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pair of brackets of any shape.
 *
 * @param commas the offsets of those that stand in no inner pair
 */
record BracketPair(Snippet text, int open, int close, List<Integer> commas) {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Pattern TERMINATORS = Pattern.compile("[\\s\\h,;]*+");

  /** The pair that opens at this offset; null if none does, or if it is never closed. */
  static @Nullable BracketPair at(Snippet text, int open) {
    int shape = open < text.end() ? OPENERS.indexOf(text.source().charAt(open)) : -1;
    List<Integer> commas = new ArrayList<>();
    int depth = 0;
    for (int i = open; shape >= 0 && i < text.end(); i++) {
      char c = text.source().charAt(i);
      if (OPENERS.indexOf(c) >= 0) {
        depth++;
      } else if (c == ',' && depth == 1) {
        commas.add(i);
      } else if (CLOSERS.indexOf(c) >= 0 && --depth == 0) {
        return c == CLOSERS.charAt(shape) ? new BracketPair(text, open, i, commas) : null;
      }
    }
    return null;
  }

  static BracketPair closed(Snippet text, int open) {
    BracketPair pair = at(text, open);
    if (pair == null) {
      throw text.errorAt(
          open, "this '" + text.source().charAt(open) + "', or a bracket within, is never closed");
    }
    return pair;
  }

  Snippet inside() {
    return text.part(open + 1, close);
  }

  /** What the commas separate. */
  List<Snippet> items() {
    List<Snippet> items = new ArrayList<>();
    int start = open + 1;
    for (int comma : commas) {
      items.add(text.part(start, comma));
      start = comma + 1;
    }
    items.add(text.part(start, close));
    return items;
  }

  boolean endsText() {
    return text.from(text.skipSpaces(close + 1)).matcher(TERMINATORS).matches();
  }
}
