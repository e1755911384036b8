package dev.staircase.linear;

import java.util.ArrayList;
import java.util.List;

/** Rows with the coefficients that they point into. */
record Rows(List<Row> list, Coefficients values) {
  static List<Pivot> flatten(Rows[] batches) {
    List<Pivot> all = new ArrayList<>();
    for (Rows batch : batches) {
      batch.list().forEach(row -> all.add(new Pivot(row, batch.values())));
    }
    return all;
  }
}
