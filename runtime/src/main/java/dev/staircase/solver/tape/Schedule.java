package dev.staircase.solver.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orders the steps of a tape for the {@link Interpreter}, by list scheduling: it takes the shape of
 * which most steps are ready, and keeps to it while any is. A value that a later one would
 * overwrite gets a slot of its own, so that only true dependencies bind the order.
 */
final class Schedule {
  private static final int GROUP = 4;
  private static final int SHAPES = Interpreter.ADD_FOUR - Tape.FUNCTION + 1;

  private static final class Step {
    final int shape;
    final long[] code;
    final List<Step> readers = new ArrayList<>();
    int awaited;

    Step(int shape, int target, int terms) {
      this.shape = shape;
      code = new long[1 + 2 * terms];
      code[0] = target;
    }

    void await(@Nullable Step earlier) {
      if (earlier != null) {
        earlier.readers.add(this);
        awaited++;
      }
    }
  }

  private final Tape tape;

  /** For each slot of the tape, the step that has written its present value, if one has. */
  private final @Nullable Step[] writers;

  private final List<ArrayDeque<Step>> ready = new ArrayList<>();
  private int slotCount;
  private int stepCount;
  private int length;

  private Schedule(Tape tape) {
    this.tape = tape;
    writers = new Step[tape.slotCount];
    slotCount = tape.slotCount;
    for (int shape = 0; shape < SHAPES; shape++) {
      ready.add(new ArrayDeque<>());
    }
  }

  static Interpreter of(Tape tape) {
    Schedule schedule = new Schedule(tape);
    int[] lastWrites = new int[tape.slotCount];
    for (int at = 0; at < tape.code.length; at = tape.next(at)) {
      lastWrites[tape.code[at]] = at;
    }
    for (int at = 0; at < tape.code.length; at = tape.next(at)) {
      schedule.cut(at, lastWrites[tape.code[at]] == at ? tape.code[at] : schedule.slotCount++);
    }
    return schedule.order();
  }

  private void cut(int at, int target) {
    int[] code = tape.code;
    int terms = code[at + 1];
    int size = terms <= 0 ? 1 : (terms - 1) % GROUP + 1;
    Step step = new Step(terms <= 0 ? terms : size, target, size);
    if (terms == Tape.FUNCTION) {
      read(step, 0, code[at + 3], code[at + 4], code[at + 2]);
    } else if (terms < 0) {
      read(step, 0, code[at + 2], code[at + 2], 0);
    }
    for (int term = 0, place = 0; term < terms; term++, place++) {
      if (place == size) {
        Step rest = new Step(Interpreter.ADD_FOUR, target, GROUP);
        rest.await(add(step));
        step = rest;
        size = GROUP;
        place = 0;
      }
      int from = at + 2 + 3 * term;
      read(
          step,
          place,
          code[from + 1],
          code[from + 2],
          Double.doubleToRawLongBits(tape.constants[code[from]]));
    }
    writers[code[at]] = add(step);
  }

  private void read(Step step, int term, int left, int right, long constant) {
    step.code[1 + 2 * term] = home(left, step) | home(right, step) << 32;
    step.code[2 + 2 * term] = constant;
  }

  /** Where the present value of a slot stands. The reader must wait for it. */
  private long home(int slot, Step reader) {
    Step writer = writers[slot];
    reader.await(writer);
    return writer == null ? slot : writer.code[0];
  }

  private Step add(Step step) {
    offer(step);
    stepCount++;
    length += step.code.length;
    return step;
  }

  private void offer(Step step) {
    if (step.awaited == 0) {
      ready.get(step.shape - Tape.FUNCTION).add(step);
    }
  }

  private Interpreter order() {
    int[] runs = new int[2 * stepCount];
    long[] code = new long[length];
    int run = 0;
    int at = 0;
    for (ArrayDeque<Step> steps = mostReady(); !steps.isEmpty(); steps = mostReady(), run += 2) {
      while (!steps.isEmpty()) {
        Step step = steps.remove();
        runs[run] = step.shape;

        System.arraycopy(step.code, 0, code, at, step.code.length);

        at += step.code.length;
        runs[run + 1] = at;
        for (Step reader : step.readers) {
          reader.awaited--;
          offer(reader);
        }
      }
    }
    assert at == length : "every step has its turn";
    return new Interpreter(slotCount, Arrays.copyOf(runs, run), code, tape.strict);
  }

  private ArrayDeque<Step> mostReady() {
    ArrayDeque<Step> most = ready.get(0);
    for (ArrayDeque<Step> steps : ready) {
      most = steps.size() > most.size() ? steps : most;
    }
    return most;
  }
}
