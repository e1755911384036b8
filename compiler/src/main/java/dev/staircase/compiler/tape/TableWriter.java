package dev.staircase.compiler.tape;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes numbers and tapes as the runtime's {@code TableReader} and {@code Tape} describe them. */
public final class TableWriter {
  /** A stretch of the tables, and what it holds. */
  public record Part(String caption, String text) {}

  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private String caption = "";

  public static String join(List<Part> parts) {
    return parts.stream().map(Part::text).collect(Collectors.joining());
  }

  /** Starts a part, for a reader of the generated class. */
  public TableWriter part(String holds) {
    if (!text.isEmpty()) {
      parts.add(new Part(caption, text.toString()));
    }
    text.setLength(0);
    caption = holds;
    return this;
  }

  public List<Part> parts() {
    return List.copyOf(part("").parts);
  }

  public TableWriter number(long value) {
    long folded = (value << 1) ^ (value >> 63);
    for (; folded >>> TemplatePlan.DIGIT_BITS != 0; folded >>>= TemplatePlan.DIGIT_BITS) {
      text.append(
          (char) (TemplatePlan.EARLY_DIGIT + (folded & ((1 << TemplatePlan.DIGIT_BITS) - 1))));
    }
    text.append((char) (TemplatePlan.LAST_DIGIT + folded));
    return this;
  }

  public TableWriter numbers(int[] values) {
    number(values.length);
    Arrays.stream(values).forEach(this::number);
    return this;
  }

  public TableWriter rows(List<int[]> rows) {
    number(rows.size());
    rows.forEach(this::numbers);
    return this;
  }

  public TableWriter doubles(double[] values) {
    number(values.length);
    Arrays.stream(values).forEach(value -> number(Long.reverse(Double.doubleToLongBits(value))));
    return this;
  }

  public TableWriter rationals(List<Rational> values) {
    number(values.size());
    values.forEach(it -> section(it.numerator().toString()).section(it.denominator().toString()));
    return this;
  }

  public TableWriter flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Each as the difference from the one before, which is short for neighbouring columns. */
  public TableWriter differences(int[] values) {
    return numbers(
        IntStream.range(0, values.length)
            .map(i -> values[i] - (i == 0 ? 0 : values[i - 1]))
            .toArray());
  }

  /** Text or tables after their length, so that a reader can skip them. */
  public TableWriter section(String content) {
    number(content.length());
    text.append(content);
    return this;
  }

  public TableWriter tape(Program program) {
    for (Rational constant : program.constants()) {
      double size = Math.abs(constant.doubleValue());
      if (!constant.isZero() && !(Double.MIN_NORMAL <= size && size <= Double.MAX_VALUE)) {
        throw new LimitExceededException(
            "a constant in the equations is outside the range of double; rescale the equation");
      }
    }
    Tape tape = program.tape();
    return number(tape.firstInputs)
        .number(tape.secondInputs)
        .number(tape.slotCount)
        .doubles(tape.constants)
        .numbers(tape.code)
        .numbers(tape.outputs);
  }

  @Override
  public String toString() {
    return join(parts) + text;
  }
}
