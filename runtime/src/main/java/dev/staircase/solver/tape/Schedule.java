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
    final int[] code;
    final double[] factors;
    final List<Step> readers = new ArrayList<>();
    int awaited;

    Step(int shape, int[] code, double[] factors) {
      this.shape = shape;
      this.code = code;
      this.factors = factors;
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
    int terms = tape.code[at + 1];
    int[] operands = tape.operands(at);
    int size = terms <= 0 ? 0 : (terms - 1) % GROUP + 1;
    Step step =
        step(
            terms <= 0 ? terms : size,
            target,
            at + 2,
            size,
            terms <= 0 ? operands : Arrays.copyOf(operands, 2 * size),
            null);
    for (int term = size; term < terms; term += GROUP) {
      step =
          step(
              Interpreter.ADD_FOUR,
              target,
              at + 2 + 3 * term,
              GROUP,
              Arrays.copyOfRange(operands, 2 * term, 2 * (term + GROUP)),
              step);
    }
    writers[tape.code[at]] = step;
  }

  /** Takes where the step's terms, or its function, stand on the tape. */
  private Step step(
      int shape, int target, int at, int terms, int[] operands, @Nullable Step before) {
    int head = shape == Tape.FUNCTION ? 2 : 1;
    Step step = new Step(shape, new int[head + operands.length], new double[terms]);
    step.code[head - 1] = shape == Tape.FUNCTION ? tape.code[at] : 0;
    step.code[0] = target;
    for (int i = 0; i < terms; i++) {
      step.factors[i] = tape.constants[tape.code[at + 3 * i]];
    }
    for (int i = 0; i < operands.length; i++) {
      Step writer = writers[operands[i]];
      step.code[head + i] = writer == null ? operands[i] : writer.code[0];
      step.await(writer);
    }
    step.await(before);
    offer(step);
    stepCount++;
    return step;
  }

  private void offer(Step step) {
    if (step.awaited == 0) {
      ready.get(step.shape - Tape.FUNCTION).add(step);
    }
  }

  private Interpreter order() {
    int[] runs = new int[2 * stepCount];
    int[] code = new int[tape.code.length];
    double[] factors = new double[tape.code.length / 3];
    int run = 0;
    int at = 0;
    int term = 0;
    for (ArrayDeque<Step> steps = mostReady(); !steps.isEmpty(); steps = mostReady(), run += 2) {
      while (!steps.isEmpty()) {
        Step step = steps.remove();
        runs[run] = step.shape;
        runs[run + 1]++;
        System.arraycopy(step.code, 0, code, at, step.code.length);
        System.arraycopy(step.factors, 0, factors, term, step.factors.length);
        at += step.code.length;
        term += step.factors.length;
        for (Step reader : step.readers) {
          reader.awaited--;
          offer(reader);
        }
      }
    }
    return new Interpreter(slotCount, Arrays.copyOf(runs, run), code, factors, tape.strict);
  }

  private ArrayDeque<Step> mostReady() {
    ArrayDeque<Step> most = ready.get(0);
    for (ArrayDeque<Step> steps : ready) {
      most = steps.size() > most.size() ? steps : most;
    }
    return most;
  }
}
