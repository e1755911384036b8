package dev.staircase.cli.table;

import java.util.BitSet;
import java.util.Optional;

/** The rows of a table whose values cannot be read. */
final class Faults {
  private final BitSet lines = new BitSet();
  private String firstReason = "";

  /** Rows are added from the top down. */
  void add(SheetRow row, String reason) {
    firstReason = lines.isEmpty() ? reason : firstReason;
    lines.set(row.line());
  }

  boolean include(int line) {
    return lines.get(line);
  }

  /** The first fault, and the lines of the others. */
  Optional<String> about(String file) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String first = file + ":" + lines.nextSetBit(0) + ": " + firstReason;
    return Optional.of(
        lines.cardinality() == 1
            ? first
            : "%s; %s cannot be read either"
                .formatted(first, Warnings.named(lines.stream().skip(1).boxed().toList())));
  }
}
