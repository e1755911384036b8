package dev.staircase.cli.report;

import dev.staircase.compiler.elimination.EliminationStep;
import dev.staircase.compiler.elimination.Multiple;
import dev.staircase.compiler.formula.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The two pictures of a solver: what it eliminates, and how accurate it turned out. */
final class SolverPictures {
  private static final double SIZE = 400;
  private static final double MARGIN = 28;
  private static final int LOWEST_POWER = -17;
  private static final int MOST_RULED_COLUMNS = 80;
  private static final int MOST_TICKS = 10;

  private SolverPictures() {}

  /** For each reducer and each row, the columns in which it is not zero. */
  static List<BitSet> patterns(EliminationStep step) {
    List<Monomial> columns =
        Stream.of(step.reducers().stream().map(Multiple::lead).toList(), step.pivots(), step.tail())
            .flatMap(List::stream)
            .toList();
    List<BitSet> patterns = new ArrayList<>();
    for (Multiple row : Stream.concat(step.reducers().stream(), step.rows().stream()).toList()) {
      Set<Monomial> monomials = new HashSet<>(row.monomials());
      if (row.relation().isRule()) {
        monomials.add(row.lead());
      }
      BitSet pattern = new BitSet();
      for (int j = 0; j < columns.size(); j++) {
        pattern.set(j, monomials.contains(columns.get(j)));
      }
      patterns.add(pattern);
    }
    return patterns;
  }

  /** One unit of the picture an entry, and one rectangle for each run of entries in a row. */
  static Element sparsity(List<BitSet> rows, int columns) {
    Svg svg = new Svg(0, 0, Math.max(columns, 1), Math.max(rows.size(), 1), "template");
    svg.box("ideal sharp", 0, 0, columns, rows.size());
    StringBuilder runs = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      BitSet entries = rows.get(row);
      for (int start = entries.nextSetBit(0); start >= 0; ) {
        int end = entries.nextClearBit(start);
        runs.append("M" + start + " " + row + "H" + end + "v1H" + start + "z");
        start = entries.nextSetBit(end);
      }
    }
    svg.path("standard sharp", runs);
    if (columns <= MOST_RULED_COLUMNS) {
      IntStream.range(1, columns).forEach(x -> svg.line("rule", x, 0, x, rows.size()));
      IntStream.range(1, rows.size()).forEach(y -> svg.line("rule", 0, y, columns, y));
    }
    return svg.element();
  }

  /** A bar for each power of ten. The lowest also takes the errors that are zero. */
  static Element histogram(double[] errors) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    Arrays.stream(errors)
        .filter(Double::isFinite)
        .mapToInt(error -> (int) Math.max(Math.floor(Math.log10(error)), LOWEST_POWER))
        .forEach(power -> counts.merge(power, 1, Integer::sum));
    double height = SIZE / 2;
    Svg svg = new Svg(-MARGIN, -MARGIN, SIZE + 2 * MARGIN, height + 2 * MARGIN, "errors");
    if (!counts.isEmpty()) {
      int first = counts.firstKey() - 1;
      int bins = counts.lastKey() + 2 - first;
      double step = SIZE / bins;
      double scale = height / Collections.max(counts.values());
      counts.forEach(
          (power, count) -> {
            double x = (power - first) * step;
            svg.box("standard", x, height - count * scale, step, count * scale);
            svg.label("tick", x + step / 2, height - count * scale - MARGIN / 3, count.toString());
          });
      for (int edge = 0; edge <= bins; edge += 1 + bins / MOST_TICKS) {
        svg.label("tick", edge * step, height + MARGIN / 2, "1e" + (first + edge));
      }
    }
    svg.line("axis", 0, height, SIZE, height);
    return svg.element();
  }
}
