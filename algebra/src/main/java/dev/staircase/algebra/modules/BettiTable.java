package dev.staircase.algebra.modules;

import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The graded Betti numbers: how many generators of each degree a minimal resolution has. */
public final class BettiTable {
  /** A longer run of empty rows is left out, so that huge degrees still print. */
  private static final int MAX_EMPTY_ROWS = 100;

  private final List<List<Integer>> degrees;

  BettiTable(List<List<Integer>> degrees) {
    this.degrees = degrees.stream().map(module -> module.stream().sorted().toList()).toList();
  }

  /** The number of generators of F_i that have this degree. */
  public int get(int i, int degree) {
    return i < 0 || i >= degrees.size() ? 0 : Collections.frequency(degrees.get(i), degree);
  }

  /** The Castelnuovo-Mumford regularity: the last row of the table. */
  public int regularity() {
    SortedSet<Integer> rows = occupiedRows();
    if (rows.isEmpty()) {
      throw new UndefinedOperationException("the zero module has no regularity");
    }
    return rows.last();
  }

  private SortedSet<Integer> occupiedRows() {
    SortedSet<Integer> rows = new TreeSet<>();
    for (int i = 0; i < degrees.size(); i++) {
      for (int degree : degrees.get(i)) {
        rows.add(degree - i);
      }
    }
    return rows;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof BettiTable that && degrees.equals(that.degrees);
  }

  @Override
  public int hashCode() {
    return degrees.hashCode();
  }

  /** As Macaulay2 prints it: column i and row j count the generators of F_i in degree i + j. */
  @Override
  public String toString() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("", String::valueOf));
    lines.add(line("total:", i -> String.valueOf(degrees.get(i).size())));
    SortedSet<Integer> rows = occupiedRows();
    for (int row : rows) {
      SortedSet<Integer> above = rows.headSet(row);
      boolean near = !above.isEmpty() && row - above.last() <= MAX_EMPTY_ROWS;
      IntStream.rangeClosed(near ? above.last() + 1 : row, row)
          .forEach(j -> lines.add(line(j + ":", i -> cell(get(i, i + j)))));
    }
    int[] widths =
        IntStream.rangeClosed(0, degrees.size())
            .map(k -> lines.stream().mapToInt(line -> line.get(k).length()).max().orElseThrow())
            .toArray();
    return lines.stream().map(line -> aligned(line, widths)).collect(Collectors.joining("\n"));
  }

  private static String cell(int count) {
    return count == 0 ? "." : String.valueOf(count);
  }

  private List<String> line(String label, IntFunction<String> cells) {
    return IntStream.range(-1, degrees.size())
        .mapToObj(i -> i < 0 ? label : cells.apply(i))
        .toList();
  }

  private static String aligned(List<String> line, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(k -> " ".repeat(widths[k] - line.get(k).length()) + line.get(k))
        .collect(Collectors.joining(" "));
  }
}
