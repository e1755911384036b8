package dev.staircase.processor.ring;

import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A layout as text. */
public final class LayoutPicture {
  private LayoutPicture() {}

  /**
   * A line a word, such as {@code | degree:16 | -z:16 | -y:16 | -x:16 |}. A minus compares
   * reversed.
   */
  public static List<String> of(Layout layout, List<String> variables) {
    List<Map<Integer, String>> words = new ArrayList<>();
    while (words.size() < layout.words()) {
      words.add(new TreeMap<>(Comparator.reverseOrder()));
    }
    List<Block> blocks = layout.order().blocks();
    int variable = 0;
    for (int b = 0; b < blocks.size(); b++) {
      Kind kind = blocks.get(b).kind();
      if (kind.isGraded()) {
        words.get(layout.degreeWord(b)).put(layout.degreeShift(b), "degree");
      }
      for (int i = 0; i < blocks.get(b).size(); i++, variable++) {
        words
            .get(layout.variableWord(variable))
            .put(
                layout.variableShift(variable),
                (kind == Kind.GREVLEX ? "-" : "") + variables.get(variable));
      }
    }
    String bar = ":" + layout.bits() + " |";
    return words.stream()
        .map(fields -> "| " + String.join(bar + " ", fields.values()) + bar)
        .toList();
  }
}
