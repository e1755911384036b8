package dev.staircase.processor.solver.plan;

import dev.staircase.field.Rational;
import dev.staircase.processor.solver.elimination.LearntAction;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import dev.staircase.solver.plan.Plan;
import dev.staircase.solver.plan.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes numbers and tapes as the runtime's {@code TableReader} and {@code Tape} describe them. */
final class TableWriter {
  private final StringBuilder text = new StringBuilder();

  TableWriter number(long value) {
    long folded = (value << 1) ^ (value >> 63);
    for (; folded >>> Plan.DIGIT_BITS != 0; folded >>>= Plan.DIGIT_BITS) {
      text.append((char) (Plan.EARLY_DIGIT + (folded & ((1 << Plan.DIGIT_BITS) - 1))));
    }
    text.append((char) (Plan.LAST_DIGIT + folded));
    return this;
  }

  TableWriter numbers(int[] values) {
    number(values.length);
    Arrays.stream(values).forEach(this::number);
    return this;
  }

  TableWriter rows(List<int[]> rows) {
    number(rows.size());
    rows.forEach(this::numbers);
    return this;
  }

  TableWriter doubles(double[] values) {
    number(values.length);
    Arrays.stream(values).forEach(value -> number(Long.reverse(Double.doubleToLongBits(value))));
    return this;
  }

  TableWriter flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Each as the difference from the one before, which is short for neighbouring columns. */
  TableWriter differences(int[] values) {
    return numbers(
        IntStream.range(0, values.length)
            .map(i -> values[i] - (i == 0 ? 0 : values[i - 1]))
            .toArray());
  }

  /** Text or tables after their length, so that a reader can skip them. */
  TableWriter section(String content) {
    return number(content.length()).append(content);
  }

  TableWriter sections(List<String> contents) {
    number(contents.size());
    contents.forEach(this::section);
    return this;
  }

  TableWriter action(LearntAction action) {
    return doubles(action.weights().stream().mapToDouble(Rational::doubleValue).toArray())
        .flag(action.squared());
  }

  TableWriter tape(Program program) {
    Graph graph = program.graph();
    int[] slots = program.slots();
    Map<Rational, Integer> constants = new HashMap<>();
    program.constants().forEach(constant -> constants.put(constant, constants.size()));
    List<Integer> code = new ArrayList<>();
    for (int step : program.steps()) {
      code.add(slots[step]);
      if (graph.node(step) instanceof Graph.Unary unary) {
        code.addAll(List.of(opcode(unary.function()), slots[unary.operand()]));
      } else if (graph.node(step) instanceof Graph.Sum sum) {
        code.add(sum.terms().size());
        for (Value.Term term : sum.terms()) {
          int constant = Objects.requireNonNull(constants.get(term.factor()));
          code.addAll(List.of(constant, slots[term.left()], slots[term.right()]));
        }
      }
    }
    return number(program.firstInputs())
        .number(program.inputs().length - program.firstInputs())
        .number(program.slotCount())
        .doubles(program.constants().stream().mapToDouble(Program::toDouble).toArray())
        .numbers(code.stream().mapToInt(word -> word).toArray())
        .numbers(Arrays.stream(program.outputs()).map(node -> slots[node]).toArray());
  }

  private static int opcode(Graph.Function function) {
    return switch (function) {
      case ABSOLUTE -> Tape.ABSOLUTE;
      case RECIPROCAL -> Tape.RECIPROCAL;
      case SQUARE_ROOT -> Tape.SQUARE_ROOT;
    };
  }

  private TableWriter append(String written) {
    text.append(written);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
