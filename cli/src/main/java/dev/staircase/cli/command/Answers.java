package dev.staircase.cli.command;

import dev.staircase.cli.table.Values;
import java.util.List;
import java.util.function.Supplier;

/** A way to solve the instances of one system. */
interface Answers {
  Answer of(Values values);

  /** How many instances are best solved together. */
  default int blockSize() {
    return 1;
  }

  /** Takes up a block, and returns the rest of the work, which may run on another thread. */
  default Supplier<List<Answer>> prepare(List<Values> block) {
    return () -> block.stream().map(this::of).toList();
  }
}
