package dev.staircase.solver.plan;

import dev.staircase.solver.plan.TableReader.Section;
import dev.staircase.solver.tape.Tape;
import org.jspecify.annotations.Nullable;

/** A tape that is decoded at its first use, which for generated code may never come. */
public final class LazyTape {
  private final Section section;
  private @Nullable Tape tape;

  LazyTape(TableReader tables) {
    section = tables.nextSection();
  }

  public Tape get() {
    Tape known = tape;
    if (known == null) {
      known = section.open().nextTape(false);
      tape = known;
    }
    return known;
  }
}
