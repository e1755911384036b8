package dev.staircase.cli.table;

import java.util.List;

/** One instance of a table, and all the cells of its row. */
public record Entry(Values values, List<String> cells) {
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
