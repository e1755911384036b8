package dev.staircase.maven.report;

import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Element;

/** The fields of a packed monomial: a row for each word, from its highest bits to its lowest. */
final class LayoutTable {
  private LayoutTable() {}

  static Element of(Layout layout, List<String> variables) {
    Map<Integer, Map<Integer, String>> words = new TreeMap<>();
    List<Block> blocks = layout.order().blocks();
    for (int b = 0, variable = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      if (block.kind().isGraded()) {
        word(words, layout.degreeWord(b)).put(layout.degreeShift(b), "degree");
      }
      String sign = block.kind() == Kind.GREVLEX ? "−" : "";
      for (int i = 0; i < block.size(); i++, variable++) {
        word(words, layout.variableWord(variable))
            .put(layout.variableShift(variable), sign + variables.get(variable));
      }
    }
    Element table = new Element("table").addClass("layout");
    for (Map<Integer, String> fields : words.values()) {
      Element row = table.appendElement("tr");
      fields.values().forEach(field -> row.appendElement("td").text(field));
    }
    return table;
  }

  private static Map<Integer, String> word(Map<Integer, Map<Integer, String>> words, int index) {
    return words.computeIfAbsent(index, unused -> new TreeMap<>(Comparator.reverseOrder()));
  }
}
