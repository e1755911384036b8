package dev.staircase.processor.solver.plan;

import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import dev.staircase.processor.solver.template.Shift;
import dev.staircase.processor.solver.template.Template;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes numbers and tapes as the runtime's {@code TableReader} and {@code Tape} describe them. */
final class TableWriter {
  private static final int ABSOLUTE = -1;
  private static final int RECIPROCAL = -2;

  private final StringBuilder text = new StringBuilder();

  TableWriter number(long value) {
    long folded = (value << 1) ^ (value >> 63);
    for (; folded >>> 5 != 0; folded >>>= 5) {
      text.append((char) (']' + (folded & 31)));
    }
    text.append((char) ('0' + folded));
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

  /** A slot is used again as soon as its value is dead, which keeps vector lanes in the cache. */
  TableWriter tape(Program program) {
    Graph graph = program.graph();
    int[] inputs = program.inputs();
    int[] slots = new int[graph.size()];
    for (int i = 0; i < inputs.length; i++) {
      slots[inputs[i]] = 1 + i;
    }
    int[] lastUse = program.lastUses();
    for (int output : program.outputs()) {
      lastUse[output] = Integer.MAX_VALUE;
    }
    int slotCount = 1 + inputs.length;
    Deque<Integer> free = new ArrayDeque<>();
    Map<Double, Integer> constants = new LinkedHashMap<>(Map.of(1.0, 0));
    constants.put(-1.0, 1);
    List<Integer> code = new ArrayList<>();
    for (int step : program.steps()) {
      slots[step] = free.isEmpty() ? slotCount++ : free.pop();
      code.add(slots[step]);
      if (graph.node(step) instanceof Graph.Unary unary) {
        code.addAll(List.of(unary.absolute() ? ABSOLUTE : RECIPROCAL, slots[unary.operand()]));
      } else if (graph.node(step) instanceof Graph.Sum sum) {
        code.add(sum.terms().size());
        for (Value.Term term : sum.terms()) {
          int constant =
              constants.computeIfAbsent(Program.toDouble(term.factor()), c -> constants.size());
          code.addAll(List.of(constant, slots[term.left()], slots[term.right()]));
        }
      }
      for (int operand : graph.operands(step)) {
        if (lastUse[operand] == step && slots[operand] > inputs.length) {
          free.push(slots[operand]);
          lastUse[operand] = 0;
        }
      }
    }
    return number(program.firstInputs())
        .number(inputs.length - program.firstInputs())
        .number(slotCount)
        .doubles(constants.keySet().stream().mapToDouble(c -> c).toArray())
        .numbers(code.stream().mapToInt(word -> word).toArray())
        .numbers(Arrays.stream(program.outputs()).map(node -> slots[node]).toArray());
  }

  TableWriter template(Template template) {
    int[] starts = new int[template.equations().size() + 1];
    for (int e = 0; e + 1 < starts.length; e++) {
      starts[e + 1] = starts[e] + template.equations().get(e).terms().size();
    }
    return numbers(starts)
        .numbers(template.rows().stream().mapToInt(Shift::equation).toArray())
        .rows(template.rowColumns())
        .numbers(template.steps().stream().mapToInt(Template.Step::reach).toArray())
        .number(template.excess())
        .number(template.goal().reducible().size())
        .number(template.goal().basis().size())
        .number(template.columns().size() - template.width());
  }

  TableWriter append(String written) {
    text.append(written);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
