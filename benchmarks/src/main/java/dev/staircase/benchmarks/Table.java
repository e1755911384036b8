package dev.staircase.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table row by row, and the geometric mean of each column at the end. */
public final class Table {
  private final List<double[]> rows = new ArrayList<>();

  public Table(List<String> headings) {
    System.out.println("| " + String.join(" | ", headings) + " |");
    System.out.println("|---" + "|--:".repeat(headings.size() - 1) + "|");
  }

  /** Prints a row. A value that is not a number stands for a peer that ran out of time. */
  public void add(String name, double... values) {
    rows.add(values);
    print(name, values);
  }

  public void printGeometricMeans() {
    double[] means = new double[rows.get(0).length];
    Arrays.setAll(
        means,
        column ->
            Math.exp(
                rows.stream().mapToDouble(row -> Math.log(row[column])).average().orElseThrow()));
    print("geometric mean", means);
  }

  private static void print(String name, double[] values) {
    StringBuilder line = new StringBuilder("| " + name + " |");
    for (double value : values) {
      line.append(
          Double.isNaN(value)
              ? " timeout |"
              : String.format(Locale.ROOT, value >= 1000 ? " %.0f |" : " %.3g |", value));
    }
    System.out.println(line);
  }
}
