package dev.staircase.compiler.tape;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Fusion.Product;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns formulas into one program, or into routines that share their slots. A routine may read what
 * earlier ones computed, and the first computes all that depends on no unknown.
 *
 * <p>Inputs, results and what another routine reads keep their slots. Any other slot is used again
 * as soon as its value is dead, which keeps the work in the cache.
 */
public final class Assembler {
  private static final class Value {
    final Node node;
    List<Product> terms = List.of();
    final List<Value> operands = new ArrayList<>();
    int routine = Integer.MAX_VALUE;
    boolean lasts;
    int readsLeft;
    int slot;

    Value(Node node) {
      this.node = node;
    }
  }

  private final Graph graph;
  private final List<List<Node>> results;

  /** By the numbers of the nodes. */
  private final @Nullable Value[] values;

  private final Map<Integer, String> names = new HashMap<>();
  private final List<List<Value>> schedule = new ArrayList<>();
  private int slotCount = 1;

  /** Takes the results of each routine. */
  public Assembler(Graph graph, List<Node> inputs, List<List<Node>> results) {
    this.graph = graph;
    this.results = results;
    values = new Value[graph.size()];
    inputs.forEach(input -> keep(value(input)));
    results.forEach(unused -> schedule.add(new ArrayList<>()));
    chooseInstructions();
    Deque<Integer> free = new ArrayDeque<>();
    schedule.forEach(routine -> routine.forEach(value -> allocate(value, free)));
  }

  private Value value(Node node) {
    Value value = values[node.id()];
    if (value == null) {
      value = new Value(node);
      values[node.id()] = value;
    }
    return value;
  }

  private void keep(Value value) {
    value.lasts = true;
    value.slot = slotCount++;
    names.put(value.slot, nameOf(value.node));
  }

  private String nameOf(Node node) {
    String name = graph.nameOf(node);
    String operand = node.is(Operation.ABS) ? graph.nameOf(node.first()) : "";
    return name.isEmpty() && !operand.isEmpty() ? "abs_" + operand : name;
  }

  /** From the results down, so that all uses of a value are known when its turn comes. */
  private void chooseInstructions() {
    List<Node> all = results.stream().flatMap(List::stream).toList();
    List<Node> nodes = Graph.reach(all);
    Fusion fusion = new Fusion(graph, all, nodes, results.size() > 1);
    for (int routine = 0; routine < results.size(); routine++) {
      for (Node result : results.get(routine)) {
        need(value(result), routine).lasts = true;
      }
    }
    Collections.reverse(nodes);
    for (Node node : nodes) {
      Value value = values[node.id()];
      assert !node.isInput() || (value != null && value.slot > 0) : "not an input: " + node.name();
      if (value != null
          && !node.isInput()
          && !(node.isConstant() && node.value().equals(Rational.ONE))) {
        value.terms = fusion.terms(node);
        schedule.get(value.routine).add(value);
        for (Product term : value.terms) {
          read(value, term.left());
          read(value, term.right());
        }
      }
    }
    schedule.forEach(Collections::reverse);
  }

  private static Value need(Value value, int routine) {
    int own = value.node.varies() ? routine : 0;
    value.lasts |= own != routine || (value.routine != Integer.MAX_VALUE && value.routine != own);
    value.routine = Math.min(value.routine, own);
    return value;
  }

  private void read(Value reader, @Nullable Node node) {
    if (node != null) {
      Value operand = need(value(node), reader.routine);
      operand.readsLeft++;
      reader.operands.add(operand);
    }
  }

  private void allocate(Value value, Deque<Integer> free) {
    if (value.lasts) {
      keep(value);
    } else {
      value.slot = free.isEmpty() ? slotCount++ : free.pop();
    }
    for (Value operand : value.operands) {
      if (--operand.readsLeft == 0 && !operand.lasts && operand.slot != Program.ONE) {
        free.push(operand.slot);
      }
    }
  }

  /** Where an input or a result stands. */
  public int slot(@Nullable Node node) {
    return node == null ? Program.ONE : Objects.requireNonNull(values[node.id()]).slot;
  }

  /** A routine that finds its inputs in their slots. Its outputs are all values that last. */
  public Program routine(int index) {
    return program(
        index,
        0,
        0,
        schedule.get(index).stream().filter(it -> it.lasts).map(it -> it.node).toList());
  }

  @SuppressWarnings("EnumOrdinal") // Tapes hold the ordinals.
  Program program(int routine, int firstInputs, int secondInputs, List<Node> outputs) {
    Map<Rational, Integer> constants = new LinkedHashMap<>();
    IntStream.Builder code = IntStream.builder();
    for (Value value : schedule.get(routine)) {
      int opcode = opcode(value);
      code.add(value.slot).add(opcode);
      for (Product term : value.terms) {
        if (opcode >= 0 || opcode == Tape.FUNCTION) {
          code.add(
              opcode >= 0
                  ? constants.computeIfAbsent(term.factor(), unused -> constants.size())
                  : value.node.operation().ordinal());
          code.add(slot(term.left())).add(slot(term.right()));
        } else {
          code.add(slot(term.left()));
        }
      }
    }
    double[] rounded = constants.keySet().stream().mapToDouble(Rational::doubleValue).toArray();
    int[] places = outputs.stream().mapToInt(this::slot).toArray();
    return new Program(
        new Tape(
            firstInputs, secondInputs, slotCount, rounded, code.build().toArray(), places, true),
        List.copyOf(constants.keySet()),
        schedule.get(routine).stream().map(it -> nameOf(it.node)).toList(),
        names,
        schedule.get(routine).stream().mapToInt(it -> it.terms.size()).sum());
  }

  private static int opcode(Value value) {
    if (!Fusion.isFunction(value.node)) {
      return value.terms.size();
    }
    return switch (value.node.operation()) {
      case ABS -> Tape.ABSOLUTE;
      case INVERT -> Tape.RECIPROCAL;
      default -> value.terms.get(0).right() == null ? Tape.SQUARE_ROOT : Tape.FUNCTION;
    };
  }
}
