package dev.staircase.cli.table;

import java.util.List;

/**
 * One instance of a table, and all the cells of its row.
 *
 * @param line where the row starts, counted from 1
 * @param values if the row cannot be read, they throw the reason when they are asked for
 */
public record Entry(int line, Values values, List<String> cells) {
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
