package dev.staircase.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user should know about the rows of a table, with the lines of one kind told at once. */
final class Warnings {
  private static final int LINES_NAMED = 20;

  private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

  void add(SheetRow row, String remark) {
    lines.computeIfAbsent(remark, unused -> new ArrayList<>()).add(row.line());
  }

  List<String> about(String file) {
    return lines.entrySet().stream()
        .map(it -> file + ": " + named(it.getValue()) + ": " + it.getKey())
        .toList();
  }

  static String named(List<Integer> lines) {
    return (lines.size() == 1 ? "line " : "lines ")
        + lines.stream().limit(LINES_NAMED).map(Object::toString).collect(joining(", "))
        + (lines.size() > LINES_NAMED ? " and " + (lines.size() - LINES_NAMED) + " more" : "");
  }
}
