package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What follows {@code ring r =} in Singular: {@code (0, a), (x, y(1..3)), (dp(2), lp(2))}. */
final class SingularRing {
  private static final Pattern RANGE =
      Pattern.compile(
          "\\s*+(\\p{L}\\w{0,%s})\\(\\s*+(\\d{1,9})\\s*+\\.\\.\\s*+(\\d{1,9})\\s*+\\)\\s*+"
              .formatted(Limits.NAME_LENGTH));
  private static final Pattern CHARACTERISTIC = Pattern.compile("\\d++|QQ");
  private static final Pattern WORD = Pattern.compile("(,\\s*+)?(\\p{L}++)(\\s*+,)?");
  private static final Map<String, String> ORDERS =
      Map.of("dp", "grevlex", "Dp", "grlex", "lp", "lex", "wp", "weighted", "Wp", "weightedlex");

  private SingularRing() {}

  static List<Snippet> cut(Snippet declaration) {
    int start = declaration.start();
    int end = declaration.end();
    Snippet ring =
        new Rewriter(declaration).replace(start, start, "(").replace(end, end, ")").finish();
    List<Snippet> parts = BracketPair.closed(ring, 0).items();
    if (parts.size() != 3) {
      throw declaration.errorAt(
          declaration.skipSpaces(start),
          "expected a characteristic, variables and an order, as in 0, (x, y), dp");
    }
    List<Snippet> coefficients = items(parts.get(0));
    Snippet field = coefficients.get(0);
    if (!CHARACTERISTIC.matcher(field.text()).matches()) {
      throw field.errorAt(
          field.skipSpaces(field.start()), "expected the characteristic, 0 or a prime");
    }
    List<Snippet> pieces = new ArrayList<>(List.of(field.as(Key.FIELD), order(parts.get(2))));
    names(coefficients.subList(1, coefficients.size()))
        .forEach(it -> pieces.add(it.as(Key.PARAMETERS)));
    names(items(parts.get(1))).forEach(it -> pieces.add(it.as(Key.VARIABLES)));
    return pieces;
  }

  private static List<Snippet> items(Snippet part) {
    BracketPair list = BracketPair.at(part, part.skipSpaces(part.start()));
    return list != null && list.endsText() ? list.items() : List.of(part);
  }

  private static List<Snippet> names(List<Snippet> items) {
    List<Snippet> names = new ArrayList<>();
    for (Snippet item : items) {
      Matcher range = item.matcher(RANGE);
      if (!range.matches()) {
        names.add(Notation.ofNames(new Rewriter(item).finish()));
        continue;
      }
      Snippet word = item.from(range.start(1));
      int first = Integer.parseInt(range.group(2));
      int last = Integer.parseInt(range.group(3));
      // One name past the limit is enough to be refused.
      for (int i = 0; i <= Math.abs(last - first) && names.size() <= Limits.VARIABLES; i++) {
        String name = range.group(1) + "[" + (first < last ? first + i : first - i) + "]";
        names.add(new Rewriter(word).replace(word.start(), word.end(), name).finish());
      }
    }
    return names;
  }

  private static Snippet order(Snippet part) {
    BracketPair list = BracketPair.at(part, part.skipSpaces(part.start()));
    Snippet blocks = list != null && list.endsText() ? list.inside() : part;
    return Rewriter.replaceAll(blocks, WORD, word -> block(blocks, word)).as(Key.ORDER);
  }

  /** The blocks c and C order the components of a module, of which an ideal has one. */
  private static String block(Snippet blocks, Matcher word) {
    String before = word.group(1) == null ? "" : ",";
    String after = word.group(3) == null ? "" : ",";
    if (word.group(2).equalsIgnoreCase("c")) {
      return before.isEmpty() ? "" : after;
    }
    String order = ORDERS.get(word.group(2));
    if (order == null) {
      throw blocks.errorAt(word.start(2), "of Singular's orders, dp, Dp, lp, wp and Wp are read");
    }
    return before + order + after;
  }
}
